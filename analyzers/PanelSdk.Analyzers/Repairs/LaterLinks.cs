using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Follows a repaired timing into the calls of <c>With</c> on it.</summary>
/// <remarks>Those inherited nothing while it was illegal, so a fix can expose a fault there.</remarks>
internal sealed class LaterLinks(Evaluator evaluator)
{
    private const int LongestChain = 60;

    /// <summary>The smallest changes that keep the later links legal. Null if there are none to be had.</summary>
    public List<LinkChange>? Changes(TimingRule call, double?[] values, int depth = 0)
    {
        var changes = new List<LinkChange>();
        if (depth >= LongestChain)
        {
            return changes;
        }

        var inherited = call.Known(values).Parts;
        foreach (var link in LinksOn(call.Operation))
        {
            // A link that is illegal already has its own diagnostic and its own fixes.
            if (Findings.In(link, link.Slots).Count > 0)
            {
                continue;
            }

            var before = ValuesOf(link, inherited);
            if (MadeLegal(link, before) is not { } after || Changes(link, after, depth + 1) is not { } further)
            {
                return null;
            }

            if (!after.SequenceEqual(before))
            {
                changes.Add(new(link, before, after));
            }

            changes.AddRange(further);
        }

        return changes;
    }

    private static double?[] ValuesOf(TimingRule link, double?[] inherited) =>
        [.. link.Slots.Select((slot, index) => slot.Argument is null ? inherited[index] : slot.Single)];

    /// <summary>The values themselves if they are legal, or else the nearest that the link's own arguments can give.</summary>
    private static double?[]? MadeLegal(TimingRule link, double?[] values)
    {
        if (IsLegalWith(link, values))
        {
            return values;
        }

        bool[] mayChange = [.. link.Slots.Select(slot => slot is { Argument: not null, Single: not null })];
        var nearest = link.Nearest(values, mayChange);
        return nearest is not null && IsLegalWith(link, nearest) ? nearest : null;
    }

    private static bool IsLegalWith(TimingRule link, double?[] values)
    {
        var slots = link.Slots.Select((slot, index) => WithValue(slot, values[index])).ToList();
        return Findings.In(link, slots).Count == 0;
    }

    /// <summary>A slot with several possible values keeps them all.</summary>
    private static Slot WithValue(Slot slot, double? value)
    {
        if (slot.Possible is not [var only])
        {
            return slot;
        }

        return slot with
        {
            Possible = [only with { Value = value }],
        };
    }

    private IEnumerable<TimingRule> LinksOn(IOperation timing)
    {
        switch (timing.Parent)
        {
            case IInvocationOperation { TargetMethod.Name: "With" } call:
                var link = TimingRule.For(call, call.TargetMethod, evaluator);
                return link is null ? [] : [link];
            case IConversionOperation { OperatorMethod: null } conversion:
                return LinksOn(conversion);
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator }:
                return Locals
                    .UsesOf(declarator.Symbol, timing)
                    .Where(use => StillHolds(use, timing))
                    .SelectMany(LinksOn);
            default:
                return [];
        }
    }

    private bool StillHolds(ILocalReferenceOperation use, IOperation timing) =>
        use.Syntax.SpanStart > timing.Syntax.Span.End && evaluator.OnlyValueOf(use) is not null;
}

/// <summary>New values for a later call of <c>With</c>.</summary>
internal sealed record LinkChange(TimingRule Link, double?[] Before, double?[] After);
