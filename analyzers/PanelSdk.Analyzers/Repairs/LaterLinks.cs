using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Follows a repaired timing into the calls of <c>With</c> on it. Those inherited nothing while it was illegal, so a fix can expose a fault there.</summary>
internal sealed class LaterLinks(Evaluator evaluator)
{
    private const int LongestChain = 60;

    /// <summary>The smallest changes that keep the later links legal. Null if there are none to be had.</summary>
    public List<LinkChange>? Changes(TimingRule call, double?[] values, int depth = 0)
    {
        var changes = new List<LinkChange>();
        var known = call.Known(values);
        double?[] inherited = [known.FrameRateHz, known.HTotalClocks, known.VTotalLines];

        // A link that is illegal already has its own diagnostic and its own fixes.
        foreach (
            var link in LinksOn(call.Operation)
                .Where(link => depth < LongestChain && Findings.In(link, link.Slots).Count == 0)
        )
        {
            List<Slot> Slots(double?[] given) =>
                [
                    .. link.Slots.Select(
                        (slot, index) =>
                            slot.Possible is [var only]
                                ? slot with
                                {
                                    Possible = [only with { Value = given[index] }],
                                }
                                : slot
                    ),
                ];

            double?[] before =
            [
                .. link.Slots.Select((slot, index) => slot.Argument is null ? inherited[index] : slot.Single),
            ];
            var after =
                Findings.In(link, Slots(before)).Count == 0
                    ? before
                    : link.Nearest(
                        before,
                        [.. link.Slots.Select(slot => slot is { Argument: not null, Single: not null })]
                    );
            if (
                after is null
                || Findings.In(link, Slots(after)).Count > 0
                || Changes(link, after, depth + 1) is not { } further
            )
            {
                return null;
            }

            changes.AddRange(after.SequenceEqual(before) ? further : further.Prepend(new(link, before, after)));
        }

        return changes;
    }

    private IEnumerable<TimingRule> LinksOn(IOperation timing) =>
        timing.Parent switch
        {
            IInvocationOperation { TargetMethod.Name: "With" } call
                when TimingRule.For(call, call.TargetMethod, call.Arguments, evaluator) is { } link => [link],
            IConversionOperation { OperatorMethod: null } conversion => LinksOn(conversion),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => Locals
                .UsesOf(declarator.Symbol, timing)
                .Where(use => use.Syntax.SpanStart > timing.Syntax.Span.End && evaluator.SourceOf(use) is not null)
                .SelectMany(LinksOn),
            _ => [],
        };
}

/// <summary>New values for a later call of <c>With</c>.</summary>
internal sealed record LinkChange(TimingRule Link, double?[] Before, double?[] After);
