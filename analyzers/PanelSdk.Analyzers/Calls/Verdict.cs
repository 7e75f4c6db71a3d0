using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Turns a call's findings into PANEL001 and PANEL002: one diagnostic a mistake, and none for code that may never see the value.</summary>
internal static class Verdict
{
    public static void Report(CheckedCall call, CodeBlock block)
    {
        // Nearly every call has one value an argument, and is legal.
        if (
            call.Slots.All(slot => slot.Possible.Count == 1)
            && call.IsLegal([.. call.Slots.Select(slot => slot.Single)])
        )
        {
            return;
        }

        var findings = Findings.In(call, call.Slots);
        if (findings.Count == 0 || new Guards(call.Operation, block.Values) is not { IsDead: false } guards)
        {
            return;
        }

        var proved = findings
            .Where(finding => IsProved(finding, findings, call, guards))
            .GroupBy(finding => Place(call, finding), (_, same) => same.First())
            .ToList();
        foreach (var finding in proved)
        {
            var mistake = call.Recognize(finding.Values, finding.IsRange ? finding.Slot : null);
            var repairs = new Repairs(call, finding, findings, block.Values);
            var advice =
                mistake?.Repair is not null || repairs.Nearest is not { } nearest
                    ? null
                    : $"Nearest legal: {call.Describe(nearest, finding.Values)}.";
            var message = (
                finding.Violation with
                {
                    Advice = string.Join(" ", new[] { mistake?.Hint, advice }.OfType<string>()) is { Length: > 0 } text
                        ? text
                        : null,
                }
            ).Message;
            block.Report(
                Diagnostic.Create(
                    finding.IsRange ? Descriptors.OutOfRange : Descriptors.IllegalCombination,
                    Place(call, finding),
                    FixList.ToProperties(repairs.Fixes(mistake?.Repair)),
                    message
                )
            );
            if (mistake is { CoversCall: true } && call.Slots.All(slot => slot.Possible.Count == 1))
            {
                break;
            }
        }
    }

    private static bool IsProved(Finding finding, List<Finding> all, CheckedCall call, Guards guards)
    {
        // Where every arm is illegal, it does not matter which one is taken.
        bool MayBeStopped(int slot, Possibility possible) =>
            guards.MayStop(
                call.Slots[slot].Possible.All(arm => all.Any(other => other.Slot == slot && other.Blamed == arm))
                    ? possible with
                    {
                        Choices = [],
                    }
                    : possible
            );

        return finding.IsRange
            ? !MayBeStopped(finding.Slot!.Value, finding.Blamed!)
            : !call
                .Slots.Where(
                    (slot, index) =>
                        (index == finding.Slot ? [finding.Blamed!] : slot.Possible).Any(possible =>
                            possible.Value is not null && MayBeStopped(index, possible)
                        )
                )
                .Any();
    }

    private static Location Place(CheckedCall call, Finding finding) =>
        (finding.Blamed?.Site.Syntax, call.Operation.Syntax) switch
        {
            ({ } site, _) when call.Slots[finding.Slot!.Value].Argument is not null => site.GetLocation(),
            (
                _,
                InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "With" } access
                } chained
            ) => Location.Create(chained.SyntaxTree, TextSpan.FromBounds(access.Name.SpanStart, chained.Span.End)),
            (_, var whole) => whole.GetLocation(),
        };
}
