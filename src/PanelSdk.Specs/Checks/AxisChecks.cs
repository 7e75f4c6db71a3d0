namespace PanelSdk.Specs;

/// <summary>Checks an axis's total against its active size, blanking and porches.</summary>
internal static class AxisChecks
{
    /// <summary>The axis with a total that all its rows allow, or null with an error if there is none.</summary>
    public static AxisSpec? Reconcile(
        AxisSpec axis,
        decimal? typicalPorchSum,
        bool horizontal,
        string modePath,
        ReadContext context
    )
    {
        var (total, blank, active) = (axis.Total, axis.Blank, axis.Active);
        var path = $"{modePath}.{total.Key}";
        decimal? Checked(string bound, decimal? printed, decimal? blanking) =>
            Check(axis, bound, printed, blanking, $"{path}.{bound}", context) ? printed : null;

        var typicalBlank = blank?.Typ ?? typicalPorchSum;
        var (min, typ, max) = (
            Checked("min", total.Min, blank?.Min),
            Checked("typ", total.Typ, typicalBlank),
            Checked("max", total.Max, blank?.Max)
        );
        Limit?[] porches = [axis.FrontPorch, axis.Sync, axis.BackPorch];
        var (leastPorches, mostPorches) = (
            porches.Any(porch => porch?.Min is not null) ? porches.Sum(porch => porch?.Min) : null,
            porches[0]?.Max + porches[1]?.Max + porches[2]?.Max
        );
        axis = axis with
        {
            Total = total with
            {
                Min = new[] { min, active + blank?.Min, active + leastPorches }.Max(),
                Typ = typ ?? (active + typicalBlank),
                Max = new[] { max, active + blank?.Max, active + mostPorches }.Min(),
            },
        };

        if (
            axis.Total
            is { Min: > TimingRegion.LargestTotal }
                or { Typ: > TimingRegion.LargestTotal }
                or { Max: > TimingRegion.LargestTotal }
        )
        {
            context.Report(
                SpecFault.TooLarge,
                path,
                FileLimits.Message($"{total.Unit.Symbol()} in '{total.Key}'", TimingRegion.LargestTotal)
            );
            return null;
        }

        if (axis.BackPorch is { Max: < 0 } or { Typ: < 0 })
        {
            context.Report(
                SpecFault.Contradiction,
                $"{modePath}.{axis.BackPorch.Key}",
                "The back porch is shorter than the sync pulse that it is said to hold. Check 'sync-in-back-porch'."
            );
            return null;
        }

        var narrowed = axis.Rules is null ? axis : NarrowByRules(axis, horizontal, $"{modePath}.rules", context);
        if (narrowed?.Total is { } limit && (limit.Min > limit.Max || limit.Min > limit.Typ || limit.Typ > limit.Max))
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"The total, blanking and porches of '{total.Key}' contradict each other: together they give {limit}. Check them against the datasheet."
            );
            return null;
        }

        return narrowed;
    }

    /// <summary>False if the printed bound is impossible, and so is better left out of the later checks.</summary>
    private static bool Check(
        AxisSpec axis,
        string bound,
        decimal? printed,
        decimal? blanking,
        string path,
        ReadContext context
    )
    {
        if (printed is not { } value)
        {
            return true;
        }

        var (key, unit) = (axis.Total.Key, axis.Total.Unit);
        var sum = blanking is { } blank
            ? $"active plus blank is {Numbers.Text(axis.Active)} + {Numbers.Text(blank)} = {Numbers.Text(axis.Active + blank)}"
            : null;
        if (value < axis.Active)
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"The {bound} of '{key}', {Numbers.Text(value, unit)}, is below the active size of {Numbers.Text((decimal)axis.Active, unit)}{(sum is null ? "" : "; " + sum)}. Correct it or 'pixels-per-clock', and record an erratum if the sheet is wrong."
            );
            return false;
        }

        if (
            sum is not null
            && value != axis.Active + blanking
            && !context.Notes.Explains(ExplainedCheck.BlankSum, path)
        )
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"The {bound} of '{key}' is {Numbers.Text(value, unit)}, but {sum}. Correct one or, if the sheet prints both, record an erratum at '{path}' with 'explains: blank-sum'."
            );
        }

        return true;
    }

    /// <summary>Narrows the total to what porches that keep the rules can add up to.</summary>
    private static AxisSpec? NarrowByRules(AxisSpec axis, bool horizontal, string path, ReadContext context)
    {
        var rules = new PorchRules("", axis, horizontal);
        var bounds = TimingRegion.TotalLimit(axis);
        var (first, count) = ((int)bounds.Min!.Value, (int)Math.Max(0, bounds.Max!.Value - bounds.Min.Value + 1));
        var syncWidths = (long)
            Math.Min(rules.Limits[1].Max!.Value - rules.Limits[1].Min!.Value + 1, PorchRules.LargestPorch);
        if (
            !context.Spend(
                "combinations of totals, sync widths and porch rules",
                count * syncWidths * axis.Rules!.Count,
                FileLimits.PorchCombinations,
                context.Places.Nearest(path)
            )
        )
        {
            return null;
        }

        var totals = Enumerable
            .Range(first, count)
            .Where(total => rules.Split(total, rules.Usual) is not null)
            .ToList();
        var typical = rules.Check([(int?)axis.FrontPorch?.Typ, (int?)axis.Sync?.Typ, (int?)axis.BackPorch?.Typ]);
        var problem = totals switch
        {
            [] => "No porches keep the rules and their own limits.",
            [var least, .., var most] when most - least >= totals.Count =>
                "The rules skip some totals between the least and the most, which PanelSdk cannot check.",
            _ when typical.Count > 0 => "The typical porches are illegal: the mode" + typical[0].Cause,
            _ => null,
        };
        if (problem is not null)
        {
            context.Report(SpecFault.Timing, path, $"{problem} Check the rules against the datasheet.");
            return null;
        }

        return axis with
        {
            Total = axis.Total with
            {
                Min = totals[0],
                Max = axis.Total.Max is null && totals[^1] == TimingRegion.LargestTotal ? null : totals[^1],
            },
        };
    }
}
