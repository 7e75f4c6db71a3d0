namespace PanelSdk.Specs;

/// <summary>Turns a delay in frames, lines or clocks into a time that is safe in every mode.</summary>
internal static class CountedDelay
{
    // Far past the longest delay that a spec may have, and far below what a decimal holds.
    private const double MostTicks = 1e15;

    // A product of doubles can be a hair off a whole tick, which must not round it a tick further.
    private const int DecimalsOfTickKept = 4;

    /// <summary>Null, with an error, if no one time keeps the count in every timing.</summary>
    public static Limit? InMilliseconds(Limit count, CountDuration duration, string path, ReadContext context)
    {
        var isByPanel = count.TakenBy == DelayTaker.Panel;

        // The host must keep inside the count at any timing. The panel may take any time that the count can come to.
        var min = isByPanel ? AtFastest(count.Min) : AtSlowest(count.Min);
        var max = isByPanel ? AtSlowest(count.Max) : AtFastest(count.Max);
        if (min > max)
        {
            context.Report(
                SpecFault.Contradiction,
                path,
                $"No one time is {LimitText.Range(count)} in every timing of the panel: the slowest needs "
                    + $"{Text(min.Value)}, and the fastest allows {Text(max!.Value)}. If a longer wait does no harm, "
                    + $"give '{count.Key}' only 'min'. Otherwise give it in ms, for the timing that you use."
            );
            return null;
        }

        var typical = AtSlowest(count.Typ);
        var hasValue = (min ?? typical ?? max) is not null;
        return count with
        {
            Name = CSharpNames.Limit(count.Key, PanelUnit.Milliseconds),
            Unit = PanelUnit.Milliseconds,
            Min = min,
            Typ = typical > max ? max : typical,
            Max = max,
            PrintedCount = BoundsOf(count),
            Note = hasValue ? $"{Origin(count, duration)} {count.Note}".TrimEnd() : count.Note,
        };

        decimal? AtSlowest(decimal? number) => Time(number, duration.LongestMilliseconds, Math.Ceiling);

        decimal? AtFastest(decimal? number) => Time(number, duration.ShortestMilliseconds, Math.Floor);
    }

    private static decimal? Time(decimal? number, double millisecondsEach, Func<double, double> round)
    {
        if (number is not { } known)
        {
            return null;
        }

        var ticks = Numbers.ToDouble(known) * millisecondsEach * TimeSpan.TicksPerMillisecond;
        var boundedTicks = Math.Max(-MostTicks, Math.Min(ticks, MostTicks));
        var wholeTicks = (long)round(Math.Round(boundedTicks, DecimalsOfTickKept));
        return Numbers.Trim(DelayRules.Milliseconds(new TimeSpan(wholeTicks)));
    }

    private static Limit BoundsOf(Limit count) =>
        new(
            count.Name,
            count.Key,
            count.Unit,
            count.Min,
            count.Typ,
            count.Max,
            count.MinIsExclusive,
            count.MaxIsExclusive
        );

    private static string Origin(Limit count, CountDuration duration)
    {
        var maxIsAtFastest = count.Max is not null && count.TakenBy != DelayTaker.Panel;
        var restsOnTypical = duration.LongestIsTypical || (maxIsAtFastest && duration.ShortestIsTypical);
        var basis = restsOnTypical
            ? "worked out with typical values where a mode has no limit, so it may not hold at another timing"
            : "worked out to hold at every legal timing";
        return $"The datasheet says {count}. The time is ours, {basis}.";
    }

    private static string Text(decimal milliseconds) => Numbers.Text(milliseconds, PanelUnit.Milliseconds);
}
