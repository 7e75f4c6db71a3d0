namespace PanelSdk;

/// <summary>Tells where the porches' multiples alone rule out a blanking, so that a split need not try thousands of widths.</summary>
internal static class PorchMultiples
{
    /// <summary>False if no multiples make the blanking and meet each sum. True does not promise any.</summary>
    public static bool MayMake(long blank, Porches multiples, IEnumerable<WeightedSum> sums)
    {
        var whole = new WeightedSum(FrontFactor: 1, SyncFactor: 1, BackFactor: 1, Min: blank, Max: blank);
        return MayHold(whole, multiples) && sums.All(sum => MayHoldAt(blank, sum, multiples));
    }

    /// <summary>Each part is also what the other two leave of the blanking, which gives three more forms of the sum.</summary>
    private static bool MayHoldAt(long blank, WeightedSum sum, Porches multiples)
    {
        WeightedSum LessBlankings(int count) =>
            new(
                sum.FrontFactor - count,
                sum.SyncFactor - count,
                sum.BackFactor - count,
                sum.Min - (count * blank),
                sum.Max - (count * blank)
            );

        return MayHold(sum, multiples)
            && MayHold(LessBlankings(sum.FrontFactor), multiples)
            && MayHold(LessBlankings(sum.SyncFactor), multiples)
            && MayHold(LessBlankings(sum.BackFactor), multiples);
    }

    /// <summary>The sum moves in steps, and one of them must lie in its range.</summary>
    private static bool MayHold(WeightedSum sum, Porches multiples)
    {
        var frontStep = Math.Abs((long)sum.FrontFactor * multiples.Front);
        var syncStep = Math.Abs((long)sum.SyncFactor * multiples.Sync);
        var backStep = Math.Abs((long)sum.BackFactor * multiples.Back);
        var step = Divisors.GreatestCommon(frontStep, Divisors.GreatestCommon(syncStep, backStep));
        if (step == 0)
        {
            return sum.Min <= 0 && sum.Max >= 0;
        }

        var pastLastStep = ((sum.Max % step) + step) % step;
        return sum.Max - pastLastStep >= sum.Min;
    }
}
