namespace PanelSdk;

// A timing that is given by the porches of one axis or both.
public sealed partial class TimingReview
{
    /// <summary>The horizontal porches that were given, also if they are illegal.</summary>
    internal Porches? GivenHPorches { get; private init; }

    internal Porches? GivenVPorches { get; private init; }

    /// <summary>Reviews the totals that the porches make, and then the porches. A legal timing keeps them.</summary>
    /// <param name="modes">The modes to choose from.</param>
    /// <param name="horizontal">The porches in clocks, or null if they are not given.</param>
    /// <param name="vertical">The porches in lines, or null if they are not given.</param>
    /// <param name="reviewTotals">Reviews a mode with the totals. That of an axis without porches is null.</param>
    internal static TimingReview ByPorches(
        IEnumerable<ModeSpec> modes,
        Porches? horizontal,
        Porches? vertical,
        Func<ModeSpec, int?, int?, TimingReview> reviewTotals
    ) => BestIn(modes, mode =>
        {
            int? hTotalClocks = horizontal is { } clocks ? PorchRules.Horizontal(mode).TotalOf(clocks) : null;
            int? vTotalLines = vertical is { } lines ? PorchRules.Vertical(mode).TotalOf(lines) : null;
            return reviewTotals(mode, hTotalClocks, vTotalLines).AndPorches(horizontal, vertical);
        });

    private TimingReview AndPorches(Porches? horizontal, Porches? vertical)
    {
        List<Violation> violations =
        [
            .. PorchViolations(Mode.Horizontal, horizontal, isHorizontal: true),
            .. PorchViolations(Mode.Vertical, vertical, isHorizontal: false),
            .. Violations,
        ];
        var timing =
            Timing is { } legal && violations.Count == 0
                ? new PanelTiming(Mode, Values, horizontal ?? legal.HPorches, vertical ?? legal.VPorches)
                : null;

        var review = new TimingReview(Mode, Values, timing, violations.ToValueList())
        {
            GivenHPorches = horizontal,
            GivenVPorches = vertical,
        };
        review.AddGivenPorches(Mode.Horizontal, horizontal, isHorizontal: true);
        review.AddGivenPorches(Mode.Vertical, vertical, isHorizontal: false);
        return review;
    }

    /// <summary>Without that of the total, which the review of the totals has.</summary>
    private IEnumerable<Violation> PorchViolations(AxisSpec axis, Porches? porches, bool isHorizontal)
    {
        if (porches is not { } given)
        {
            return [];
        }

        var rules = new PorchRules(Mode.ToString(), axis, isHorizontal);
        return rules.Check(given).Where(violation => violation.Limit?.Key != axis.Total.Key);
    }

    private void AddGivenPorches(AxisSpec axis, Porches? porches, bool isHorizontal)
    {
        if (porches is { } given)
        {
            AddPorchMargins(axis, given);
            _notJudged.AddRange(UnlimitedValues.OfPorches(axis, isHorizontal));
        }
    }
}
