using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>
/// Turns a call's findings into PANEL001 and PANEL002: one diagnostic a mistake, and none for code that may never see the value.
/// </summary>
internal static class Verdict
{
    public static void Report(CheckedCall call, CodeBlock block)
    {
        // Nearly every call has one value an argument, and is legal.
        if (call.HasOneValueEach && call.IsLegal([.. call.Slots.Select(slot => slot.Single)]))
        {
            return;
        }

        var findings = Findings.In(call, call.Slots);
        if (findings.Count == 0)
        {
            return;
        }

        var guards = new Guards(call.Operation, block.Values);
        if (guards.IsDead)
        {
            return;
        }

        var proved = findings.Where(finding => IsProved(finding, findings, call, guards));
        var oneForEachPlace = proved.GroupBy(finding => Place(call, finding), (_, same) => same.First()).ToList();
        foreach (var finding in oneForEachPlace)
        {
            var mistake = call.Recognize(finding.Values, finding.IsRange ? finding.Slot : null);
            var repairs = new Repairs(call, finding, findings, block.Values);
            block.Report(ToDiagnostic(call, finding, mistake, repairs));
            if (mistake is { CoversCall: true } && call.HasOneValueEach)
            {
                break;
            }
        }
    }

    /// <summary>Whether no guard may stop the values that make up the fault.</summary>
    private static bool IsProved(Finding finding, List<Finding> all, CheckedCall call, Guards guards)
    {
        bool MayBeStopped(int slot, Possibility possible)
        {
            // Where every arm is illegal, it does not matter which one is taken.
            var isEveryArmIllegal = call.Slots[slot].Possible.All(arm => Findings.IsBlamed(arm, slot, all));
            return guards.MayStop(isEveryArmIllegal ? possible with { Choices = [] } : possible);
        }

        if (finding.IsRange)
        {
            return !MayBeStopped(finding.Slot!.Value, finding.Blamed!);
        }

        for (var slot = 0; slot < call.Slots.Count; slot++)
        {
            var involved = slot == finding.Slot ? [finding.Blamed!] : call.Slots[slot].Possible;
            if (involved.Any(possible => possible.Value is not null && MayBeStopped(slot, possible)))
            {
                return false;
            }
        }

        return true;
    }

    private static Location Place(CheckedCall call, Finding finding)
    {
        if (finding.Blamed is { } blamed && call.Slots[finding.Slot!.Value].Argument is not null)
        {
            return blamed.Site.Syntax.GetLocation();
        }

        // In a chain of With calls, only the link at fault is marked.
        var whole = call.Operation.Syntax;
        if (
            whole is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
            && access.Name.Identifier.ValueText == "With"
        )
        {
            return Location.Create(whole.SyntaxTree, TextSpan.FromBounds(access.Name.SpanStart, whole.Span.End));
        }

        return whole.GetLocation();
    }

    private static Diagnostic ToDiagnostic(CheckedCall call, Finding finding, Mistake? mistake, Repairs repairs)
    {
        var descriptor = finding.IsRange ? Descriptors.OutOfRange : Descriptors.IllegalCombination;
        var violation = finding.Violation with { Advice = Advice(call, finding, mistake, repairs.Nearest) };
        var fixes = FixList.ToProperties(repairs.Fixes(mistake?.Repair));
        return Diagnostic.Create(descriptor, Place(call, finding), fixes, violation.Message);
    }

    /// <summary>The hint for a usual mistake and, unless that mistake has its own repair, the nearest legal values.</summary>
    private static string? Advice(CheckedCall call, Finding finding, Mistake? mistake, double?[]? nearest)
    {
        if (mistake?.Repair is not null || nearest is null)
        {
            return mistake?.Hint;
        }

        var nearestLegal = $"Nearest legal: {call.Describe(nearest, finding.Values)}.";
        return mistake is null ? nearestLegal : $"{mistake.Hint} {nearestLegal}";
    }
}
