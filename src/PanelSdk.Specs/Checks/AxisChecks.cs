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
        var path = $"{modePath}.{axis.Total.Key}";
        axis = axis with { Total = CombineRows(axis, typicalPorchSum, path, context) };
        if (!CheckTotalFits(axis.Total, path, context) || !CheckBackPorch(axis.BackPorch, modePath, context))
        {
            return null;
        }

        var narrowed = axis.Rules is null
            ? axis
            : PorchRuleChecks.Narrow(axis, horizontal, $"{modePath}.rules", context);
        return narrowed is not null && CheckTotalIsInOrder(narrowed.Total, path, context) ? narrowed : null;
    }

    /// <summary>The total with the strictest bounds that its own row, the blanking and the porches give.</summary>
    private static Limit CombineRows(AxisSpec axis, decimal? typicalPorchSum, string path, ReadContext context)
    {
        var total = axis.Total;
        var blank = axis.Blank;
        var typicalBlank = blank?.Typ ?? typicalPorchSum;
        var min = CheckBound(axis, "min", total.Min, blank?.Min, path, context);
        var typ = CheckBound(axis, "typ", total.Typ, typicalBlank, path, context);
        var max = CheckBound(axis, "max", total.Max, blank?.Max, path, context);

        decimal?[] porchMinimums = [axis.FrontPorch?.Min, axis.Sync?.Min, axis.BackPorch?.Min];
        var leastPorches = porchMinimums.Any(least => least is not null) ? porchMinimums.Sum() : null;
        var mostPorches = axis.FrontPorch?.Max + axis.Sync?.Max + axis.BackPorch?.Max;
        decimal?[] lowerBounds = [min, axis.Active + blank?.Min, axis.Active + leastPorches];
        decimal?[] upperBounds = [max, axis.Active + blank?.Max, axis.Active + mostPorches];
        return total with
        {
            Min = lowerBounds.Max(),
            Typ = typ ?? (axis.Active + typicalBlank),
            Max = upperBounds.Min(),
        };
    }

    /// <summary>The printed bound. Null if it is impossible, and so is better left out of the later checks.</summary>
    private static decimal? CheckBound(
        AxisSpec axis,
        string bound,
        decimal? printed,
        decimal? blanking,
        string totalPath,
        ReadContext context
    )
    {
        if (printed is not { } value)
        {
            return null;
        }

        var path = $"{totalPath}.{bound}";
        var subject = $"The {bound} of '{axis.Total.Key}'";
        var valueText = Numbers.Text(value, axis.Total.Unit);
        var sum = blanking is { } blank ? DescribeSum(axis.Active, blank) : null;
        if (value < axis.Active)
        {
            var activeText = Numbers.Text((decimal)axis.Active, axis.Total.Unit);
            var sumClause = sum is null ? "" : $"; {sum}";
            context.Report(
                SpecFault.Contradiction,
                path,
                $"{subject}, {valueText}, is below the active size of {activeText}{sumClause}. "
                    + "Correct it or 'pixels-per-clock', and record an erratum if the sheet is wrong."
            );
            return null;
        }

        var differsFromSum = blanking is not null && value != axis.Active + blanking;
        if (differsFromSum && !context.Notes.Explains(ExplainedCheck.BlankSum, path))
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"{subject} is {valueText}, but {sum}. "
                    + $"Correct one or, if the sheet prints both, record an erratum at '{path}' with 'explains: blank-sum'."
            );
        }

        return value;
    }

    private static string DescribeSum(int active, decimal blank) =>
        $"active plus blank is {Numbers.Text(active)} + {Numbers.Text(blank)} = {Numbers.Text(active + blank)}";

    private static bool CheckTotalFits(Limit total, string path, ReadContext context)
    {
        if (!total.StatedValues().Any(value => value > TimingRegion.LargestTotal))
        {
            return true;
        }

        var what = $"{total.Unit.Symbol()} in '{total.Key}'";
        context.Report(SpecFault.TooLarge, path, FileLimits.Message(what, TimingRegion.LargestTotal));
        return false;
    }

    private static bool CheckBackPorch(Limit? backPorch, string modePath, ReadContext context)
    {
        if (backPorch is { Max: < 0 } or { Typ: < 0 })
        {
            context.Report(
                SpecFault.Contradiction,
                $"{modePath}.{backPorch.Key}",
                "The back porch is shorter than the sync pulse that it is said to hold. Check 'sync-in-back-porch'."
            );
            return false;
        }

        return true;
    }

    private static bool CheckTotalIsInOrder(Limit total, string path, ReadContext context)
    {
        if (total.Min > total.Max || total.Min > total.Typ || total.Typ > total.Max)
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"The total, blanking and porches of '{total.Key}' contradict each other: together they give {total}. "
                    + "Check them against the datasheet."
            );
            return false;
        }

        return true;
    }
}
