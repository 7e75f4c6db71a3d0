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
        : base(call, slots) => (_mode, _form, _project) = (mode, form, project);

    public static TimingRule? For(
        IOperation call,
        IMethodSymbol method,
        ImmutableArray<IArgumentOperation> arguments,
        Evaluator values
    )
    {
        if (
            values.Project.ModeOf(method.ContainingType) is not { } mode
            || TimingForm.Of(method.Name, arguments.Length, mode.Mode) is not { } form
            || arguments.Any(argument => argument.Parameter is null)
        )
        {
            return null;
        }

        var from = values.Single((call as IInvocationOperation)?.Instance) as KnownTiming;
        double?[] inherited = [from?.FrameRateHz, from?.HTotalClocks, from?.VTotalLines];
        return new(
            call,
            mode,
            form,
            values.Project,
            [
                .. arguments
                    .OrderBy(argument => argument.Parameter!.Ordinal)
                    .Select((argument, index) => Slot.For(argument, values, inherited.ElementAtOrDefault(index))),
            ]
        );
    }

    /// <summary>What is known of an expression that is a timing or a part of one. An illegal one is unknown: it has its own diagnostic.</summary>
    public static object? Evaluate(IOperation operation, Evaluator values)
    {
        if (
            operation is IPropertyReferenceOperation { Instance: { } instance } part
            && values.Project.ModeOf(instance.Type) is not null
            && values.Single(instance) is KnownTiming known
        )
        {
            return part.Property.Name switch
            {
                nameof(known.FrameRateHz) => known.FrameRateHz,
                nameof(known.HTotalClocks) => (decimal?)known.HTotalClocks,
                nameof(known.VTotalLines) => (object?)(decimal?)known.VTotalLines,
                _ => null,
            };
        }

        if (values.Project.ModeOf(operation.Type) is not { } mode)
        {
            return null;
        }

        var rule = operation switch
        {
            IInvocationOperation call => For(call, call.TargetMethod, call.Arguments, values),
            IObjectCreationOperation { Constructor: { } constructor } creation => For(
                creation,
                constructor,
                creation.Arguments,
                values
            ),
            _ => null,
        };
        var isTypical =
            operation is IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true }
            || (
                operation is IPropertyReferenceOperation { Property: { Name: "Typical" } property }
                && values.Project.ModeOf(property.ContainingType) is not null
            );
        if (isTypical)
        {
            return TimingCheck.Typical(mode.Mode) is var (rate, h, v) ? new KnownTiming(rate, h, v) : null;
        }

        double?[]? given = rule is null ? null : [.. rule.Slots.Select(slot => slot.Single)];
        return given is not null && rule!.IsLegal(given) ? rule._form.Known(given) : null;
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
        var given = Enumerable
            .Range(0, Slots.Count)
            .Where(slot => Slots[slot].Argument is not null && values[slot] is not null)
            .ToList();
        var unusual = given
            .Where(slot =>
                Slots[slot].Within?.Limit.Typ is not { } typical || Numbers.ToDouble(typical) != values[slot]
            )
            .ToList();
        return given is [var only] ? only
            : unusual is [var odd] ? odd
            : null;
    }
}
