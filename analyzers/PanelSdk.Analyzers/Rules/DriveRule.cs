using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PanelSdk.Controllers;

namespace PanelSdk.Analyzers;

/// <summary>A timing that is handed to a controller's <c>Drive</c>.</summary>
/// <remarks>A checked call takes numbers. So each timing that can arrive stands as its place in a list.</remarks>
internal sealed class DriveRule : CheckedCall
{
    private readonly ControllerSpec _controller;
    private readonly List<KnownTiming> _timings;
    private readonly Dictionary<int, Violation?> _verdicts = [];

    private DriveRule(IOperation call, ControllerSpec controller, List<KnownTiming> timings, Slot slot)
        : base(call, [slot])
    {
        _controller = controller;
        _timings = timings;
    }

    public static DriveRule? For(IOperation call, IMethodSymbol method, Evaluator values)
    {
        var controller = method.IsStatic
            ? values.Project.ControllerOf(method.ContainingType)
            : values.Single(((IInvocationOperation)call).Instance) as ControllerSpec;
        if (controller is null || ArgumentsOf(call) is not [var argument])
        {
            return null;
        }

        var possible = values.Of(argument.Value);
        List<KnownTiming> timings = [.. possible.Select(each => each.Value).OfType<KnownTiming>().Distinct()];
        var numbered = possible.Select(each => each with { Value = NumberOf(each.Value, timings) });
        return new(
            call,
            controller,
            timings,
            new(DriveCheck.TimingParameter, Within: null, argument.Value, [.. numbered])
        );
    }

    public override IReadOnlyList<Value> ValuesIn(Arrival arrival) =>
        [.. base.ValuesIn(arrival).Select(value => value with { Content = NumberOf(value.Content, _timings) })];

    public override DiagnosticDescriptor ErrorFor(Finding finding) => Descriptors.ControllerCannotSend;

    public override Violation? CheckRange(int slot, double value) => null;

    public override Violation? CheckTogether(double?[] values)
    {
        if (values[0] is not { } number)
        {
            return null;
        }

        var place = (int)number;
        return _verdicts.TryGetValue(place, out var known) ? known : _verdicts[place] = Judge(_timings[place]);
    }

    /// <summary>The message names a setting that suits both. No edit of this call's argument would give it.</summary>
    public override double?[]? Nearest(double?[] values, bool[] mayChange) => null;

    private static double? NumberOf(object? content, List<KnownTiming> timings) =>
        content is KnownTiming timing && timings.IndexOf(timing) is var place and >= 0 ? place : null;

    private Violation? Judge(KnownTiming timing)
    {
        if (timing.Mode is not { } mode)
        {
            return null;
        }

        // On the wrong kind of link every timing of the mode fails, also one that is not known.
        var needs = new PanelNeeds(mode.Mode, mode.Interface, Link: null);
        var message = timing.ToWanted() is { } wanted
            ? Violation.Join(new DriveCheck(_controller, needs, wanted).Violations)
            : string.Join(" ", new LinkFit(_controller, needs).Faults);
        return message.Length == 0 ? null : new(DriveCheck.TimingParameter, limit: null, double.NaN, message);
    }
}
