using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Turns the faults of a site into diagnostics: one a mistake, with its advice and its fixes.</summary>
internal static class Verdict
{
    // A fix is verified against every combination of the values that arrive.
    private const int MostValuesWithFixes = 64;

    /// <param name="site">The place to judge.</param>
    /// <param name="values">The member that holds it.</param>
    /// <param name="isInMarkup">Whether the code was generated from the user's Razor file, which a fix cannot edit.</param>
    public static IEnumerable<Diagnostic> At(Site site, Evaluator values, bool isInMarkup)
    {
        foreach (var fault in RuleList.FaultsAt(site, values))
        {
            var (call, finding) = (fault.Call, fault.Finding);
            var isError = fault.IsCertain && (!isInMarkup || call.Enforcement == Enforcement.Throws);
            if (!isError && site.IsExpectedToThrow)
            {
                continue;
            }

            // A part of an unknown timing has no value to repair.
            var isKnown = finding.Slot is not { } slot || finding.Values[slot] is not null;
            var mistake = isKnown ? call.Recognize(finding.Values, finding.IsRange ? finding.Slot : null) : null;
            var repairs = isKnown ? new Repairs(call, finding, values) : null;
            var violation = finding.Violation with { Advice = Advice(fault, mistake, repairs?.Nearest) };
            var fixes = FixList.ToProperties(
                repairs is not null && HasFixes(fault) && !isInMarkup ? repairs.Fixes(mistake?.Repair) : []
            );
            yield return isError
                ? Diagnostic.Create(call.ErrorFor(finding), fault.Place, fixes, violation.Message)
                : Diagnostic.Create(
                    Descriptors.IllegalValueArrives,
                    fault.Place,
                    Origins.LocationsOf(fault),
                    fixes,
                    Origins.Describe(fault, violation.Message)
                );

            if (mistake is { CoversCall: true } && call.HasOneValueEach)
            {
                break;
            }
        }
    }

    /// <summary>A literal in place of a table's row or a helper's parameter would change what the code is for.</summary>
    private static bool HasFixes(Fault fault) =>
        fault.Route is null
        && fault.Values.All(value => value.Provenance < Provenance.Table)
        && fault.Call.Slots.All(slot => slot.Possible.Count <= MostValuesWithFixes);

    /// <summary>The hint for a usual mistake and, unless that mistake has its own repair, the nearest legal values.</summary>
    private static string? Advice(Fault fault, Mistake? mistake, double?[]? nearest)
    {
        if (mistake?.Repair is not null || nearest is null)
        {
            return mistake?.Hint;
        }

        var nearestLegal = $"Nearest legal: {fault.Call.Describe(nearest, fault.Finding.Values)}.";
        return mistake is null ? nearestLegal : $"{mistake.Hint} {nearestLegal}";
    }
}
