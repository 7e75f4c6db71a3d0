using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A timing being made: by its constructor, <c>With</c>, <c>FromClock</c> or <c>FromPorches</c>.</summary>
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

    public static TimingRule? For(
        IOperation call,
        IMethodSymbol method,
        ImmutableArray<IArgumentOperation> arguments,
        Evaluator values
    )
    {
        if (values.Project.ModeOf(method.ContainingType) is not { } mode)
        {
            return null;
        }

        var form = TimingForm.Of(method.Name, arguments.Length, mode.Mode);
        if (form is null || arguments.Any(argument => argument.Parameter is null))
        {
            return null;
        }

        var receiver = values.Single((call as IInvocationOperation)?.Instance) as KnownTiming;
        double?[] inherited = [receiver?.FrameRateHz, receiver?.HTotalClocks, receiver?.VTotalLines];
        var inParameterOrder = arguments.OrderBy(argument => argument.Parameter!.Ordinal);
        var slots = inParameterOrder.Select(
            (argument, slot) => Slot.For(argument, values, inherited.ElementAtOrDefault(slot))
        );
        return new(call, mode, form, values.Project, [.. slots]);
    }

    /// <summary>What is known of an expression that is a timing or a part of one.</summary>
    /// <remarks>An illegal one is unknown: it has its own diagnostic.</remarks>
    public static object? Evaluate(IOperation operation, Evaluator values)
    {
        if (operation is IPropertyReferenceOperation part && TimingOf(part.Instance, values) is { } known)
        {
            return PartOf(known, part.Property.Name);
        }

        if (values.Project.ModeOf(operation.Type) is not { } mode)
        {
            return null;
        }

        if (IsTypical(operation, values.Project))
        {
            return TimingCheck.Typical(mode.Mode) is var (rate, h, v) ? new KnownTiming(rate, h, v) : null;
        }

        if (For(operation, values) is not { } rule)
        {
            return null;
        }

        double?[] given = [.. rule.Slots.Select(slot => slot.Single)];
        return rule.IsLegal(given) ? rule.Known(given) : null;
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

    private static KnownTiming? TimingOf(IOperation? instance, Evaluator values) =>
        values.Project.ModeOf(instance?.Type) is null ? null : values.Single(instance) as KnownTiming;

    private static object? PartOf(KnownTiming timing, string property) =>
        property switch
        {
            nameof(timing.FrameRateHz) => timing.FrameRateHz,
            nameof(timing.HTotalClocks) => (decimal?)timing.HTotalClocks,
            nameof(timing.VTotalLines) => (object?)(decimal?)timing.VTotalLines,
            _ => null,
        };

    private static bool IsTypical(IOperation timing, ProjectFacts project) =>
        timing switch
        {
            IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true } => true,
            IPropertyReferenceOperation { Property: { Name: "Typical" } property } => project.ModeOf(
                property.ContainingType
            )
                is not null,
            _ => false,
        };

    private static TimingRule? For(IOperation operation, Evaluator values) =>
        operation switch
        {
            IInvocationOperation call => For(call, call.TargetMethod, call.Arguments, values),
            IObjectCreationOperation { Constructor: { } method } call => For(call, method, call.Arguments, values),
            _ => null,
        };
}
