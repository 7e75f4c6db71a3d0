using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A timing being made: by its constructor, <c>With</c>, <c>FromClock</c>, <c>FromPorches</c> or <c>ModeSpec.Create</c>.</summary>
internal sealed class TimingRule : CheckedCall
{
    private readonly ModeClass _mode;
    private readonly ProjectFacts _project;
    private readonly TimingForm _form;

    private TimingRule(
        IOperation call,
        ModeClass mode,
        TimingForm form,
        ProjectFacts project,
        IReadOnlyList<Slot> slots
    )
        : base(call, slots)
    {
        _mode = mode;
        _form = form;
        _project = project;
    }

    public static TimingRule? For(IOperation call, IMethodSymbol method, Evaluator values)
    {
        var arguments = ArgumentsOf(call);
        var receiver = (call as IInvocationOperation)?.Instance;
        var isCreate = SdkValues.IsCreateOfModeSpec(method);
        var mode = isCreate ? values.Single(receiver) as ModeClass : values.Project.ModeOf(method.ContainingType);
        if (
            mode is null
            || TimingForm.Of(method.Name, arguments.Length, mode.Mode) is not { } form
            || arguments.Any(argument => argument.Parameter is null)
        )
        {
            return null;
        }

        // Create takes what the constructor takes, and the limits are on the constructor.
        var limited = isCreate
            ? mode.Timing.InstanceConstructors.First(constructor => constructor.Parameters.Length == arguments.Length)
            : method;
        var timings = receiver is null
            ? null
            : values.Of(receiver).Select(possible => possible.Value as KnownTiming).ToList();
        var slots = new List<Slot>();
        foreach (var argument in arguments.OrderBy(argument => argument.Parameter!.Ordinal))
        {
            var slot = slots.Count;
            var within = values.Project.LimitsOn(limited.Parameters[slot]).FirstOrDefault();
            slots.Add(Slot.For(argument, within, values, timings?.Select(timing => timing?.Parts[slot])));
        }

        return new(call, mode, form, values.Project, slots);
    }

    /// <summary>Where <c>With</c> is given null, the value is that of the timing that it is called on.</summary>
    public override IReadOnlyList<Value> ValuesIn(Arrival arrival)
    {
        var given = base.ValuesIn(arrival);
        var receiver = arrival.ValueOf((Operation as IInvocationOperation)?.Instance);
        if (receiver.Content is not KnownTiming timing)
        {
            return given;
        }

        return
        [
            .. given.Select(
                (value, slot) =>
                    value.Content == Value.Null ? receiver with { Content = timing.Parts[slot], Arm = null } : value
            ),
        ];
    }

    public KnownTiming Known(double?[] values) => _form.Known(values);

    public override Violation? CheckRange(int slot, double value) => _form.CheckRange(slot, value);

    public override Violation? CheckTogether(double?[] values) => _form.CheckTogether(values);

    public override double?[]? Nearest(double?[] values, bool[] mayChange) => _form.Nearest(values, mayChange);

    public override string Describe(double?[] nearest, double?[] original) =>
        _form.Describe(nearest) ?? DescribeChanges(nearest, original);

    public override Mistake? Recognize(double?[] values, int? slot) =>
        TimingMistakes.Recognize(this, _mode, _form, _project, values, slot);

    /// <summary>The only argument that is given or known or, failing that, the only one that is not typical.</summary>
    public override int? Blame(double?[] values)
    {
        bool IsGivenAndKnown(int slot) => Slots[slot].Argument is not null && values[slot] is not null;

        bool IsUnusual(int slot) =>
            Slots[slot].Within?.Limit.Typ is not { } typical || Numbers.ToDouble(typical) != values[slot];

        var given = Enumerable.Range(0, Slots.Count).Where(IsGivenAndKnown).ToList();
        if (given is [var only])
        {
            return only;
        }

        return given.FindAll(IsUnusual) is [var unusual] ? unusual : null;
    }
}
