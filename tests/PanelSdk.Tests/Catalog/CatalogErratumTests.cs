using PanelSdk.Panels;

namespace PanelSdk.Tests.Catalog;

/// <summary>The datasheets' own mistakes, each shown at the value that it touches.</summary>
public class CatalogErratumTests
{
    [Theory]
    [InlineData(typeof(V420DK1_KS1.Uhd24.VTotalLines), "2008", "2208")]
    [InlineData(typeof(V420DK1_KS1.Uhd24.ClockHz), "59.4", "70 to 78")]
    [InlineData(typeof(V420DK1_KS1.Uhd24.HTotalClocks), "1040", "1060")]
    [InlineData(typeof(V420DK1_KS1.Uhd30.HTotalClocks), "1040", "1060")]
    [InlineData(typeof(V420DK1_KS1.Uhd30Stereo.HBlankClocks), "1060 / 1100 / 1200", "100 / 140 / 240")]
    [InlineData(typeof(V420DK1_KS1.Power.T10DipMilliseconds), "T10", "T10Dip")]
    [InlineData(typeof(V420DK1_KS1.Power.T10SwitchMilliseconds), "T10", "T10Switch")]
    [InlineData(typeof(V420DK1_KS1.Power.T5Milliseconds), "least 500 ms", "1500 ms")]
    [InlineData(typeof(V420DK1_KS1.Power.T5StereoMilliseconds), "1500 ms", "for 500 ms")]
    [InlineData(typeof(S850DJJ_D02.Mechanical.DepthMillimeters), "41.6 / 40.6 / 39.6", "39.6 / 40.6 / 41.6")]
    [InlineData(typeof(V850DK1_Q02.Mechanical.WeightGrams), "6000", "5720")]
    [InlineData(typeof(V500HJ1_PE8.Mechanical.WeightGrams), "1989", "1990")]
    [InlineData(typeof(V650DJ5_QS2.AbsoluteMaximum.VddamVolts), "8.097", "11.3")]
    public void LimitShowsItsErratum(Type limitClass, string printed, string used)
    {
        var limit = (Limit)limitClass.GetProperty("Limit")!.GetValue(null)!;
        var panel = (PanelSpec)limitClass.DeclaringType!.DeclaringType!.GetProperty("Spec")!.GetValue(null)!;

        var erratum = Assert.Single(panel.Errata, erratum =>
            erratum.Printed.Contains(printed, StringComparison.Ordinal)
            && erratum.Used.Contains(used, StringComparison.Ordinal)
        );
        Assert.Contains(erratum.ToString(), limit.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void ErratumStaysOffTheLimitsThatItDoesNotTouch()
    {
        Assert.Null(V420DK1_KS1.Uhd30.VTotalLines.Limit.Note);
        Assert.Null(V420DK1_KS1.Uhd30.ClockHz.Limit.Note);
    }

    [Fact]
    public void ColorsKeepBothPrintedFigures()
    {
        var colors = V650DJ5_QS2.Spec.Table(TableKind.General).Facts.Single(fact => fact.Key == "colors");

        Assert.Equal("1.07G (8-bit)", colors.Text);
        Assert.Contains("16.7M", colors.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Typical24HzTimingMeetsTheClockThatThePrintedOneBreaks()
    {
        var typical = V420DK1_KS1.Uhd24.Timing.Typical;

        Assert.False(V420DK1_KS1.Uhd24.Timing.TryCreate(24, 1100, 2250, out _, out _));
        Assert.InRange(typical.FrameRateHz * typical.HTotalClocks * typical.VTotalLines, 70e6, 78e6);
    }
}
