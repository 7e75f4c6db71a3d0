using PanelSdk.Panels;

namespace PanelSdk.Tests;

// Section 6.1 of the V500HJ1-PE8 sheet allows 47 to 53 Hz or 57 to 63 Hz, at 60 to 80 MHz.
public class TimingReviewTests
{
    private static readonly PanelSpec Panel = V500HJ1_PE8.Spec;

    [Theory]
    [InlineData(50, "Fhd50", true, 3)]
    [InlineData(60, "Fhd60", true, 3)]
    [InlineData(54, "Fhd50", false, -1)]
    [InlineData(56, "Fhd60", false, -1)]
    public void The_mode_that_fits_best_is_chosen(double frameRateHz, string mode, bool isLegal, double marginHz)
    {
        var review = TimingReview.ByFrameRate(Panel.Modes, frameRateHz);

        Assert.Equal(mode, review.Mode.Name);
        Assert.Equal(isLegal, review.IsLegal);
        Assert.Equal(isLegal, review.Violations.Count == 0);
        Assert.Equal(marginHz, review.Margins.Single(row => row.Limit.Name == "FrameRateHz").Margin);
    }

    [Fact]
    public void A_clock_is_reviewed_with_the_typical_totals()
    {
        var review = TimingReview.ByClock(Panel.Modes, 74_250_000);

        Assert.Equal(60, review.Timing!.FrameRateHz);
        Assert.Equal(5_750_000, review.Margins.Single(row => row.Limit.Name == "ClockHz").Margin);
    }

    [Fact]
    public void A_panel_without_modes_is_refused() =>
        Assert.Throws<ArgumentException>("modes", () => TimingReview.ByFrameRate(V650DJ5_QS2.Spec.Modes, 60));
}
