using System.Globalization;
using PanelSdk.Panels;

namespace PanelSdk.Tests.Catalog;

/// <summary>Expected values come from the datasheets' timing tables, read apart from the spec files.</summary>
public class CatalogModeTests
{
    private static IEnumerable<ModeSpec> Modes => PanelCatalog.All.SelectMany(panel => panel.Modes);

    // The size ends with the lanes. The limits are min/typ/max of MHz, Hz, H total, V total, H blank and V blank.
    // The 3D modes of V420DK1-KS1 print only a typical clock, and take the range of its general clock row.
    [Theory]
    [InlineData(
        "S850DJJ-D02 Uhd50",
        "5.1.1",
        "3840x2160/8",
        "70/74.25/80 47/50/53 530/550/570 2200/2700/2790 50/70/90 40/540/630"
    )]
    [InlineData(
        "S850DJJ-D02 Uhd60",
        "5.1.2",
        "3840x2160/8",
        "70/74.25/80 57/60/63 530/550/570 2200/2250/2790 50/70/90 40/90/630"
    )]
    [InlineData(
        "V420DK1-KS1 Uhd50",
        "6.1.1",
        "3840x2160/8",
        "70/74.25/78 47/50/53 530/550/600 2200/2700/2790 50/70/120 40/540/630"
    )]
    [InlineData(
        "V420DK1-KS1 Uhd60",
        "6.1.2",
        "3840x2160/8",
        "70/74.25/78 57/60/63 530/550/600 2208/2250/2350 50/70/120 48/90/190"
    )]
    [InlineData("V420DK1-KS1 Uhd60Stereo", "6.1.2", "3840x2160/8", "70/74.25/78 60 530/550/600 2250 50/70/120 90")]
    [InlineData(
        "V420DK1-KS1 Fhd50",
        "6.1.3",
        "1920x1080/2",
        "70/74.25/78 47/50/53 1060/1100/1340 1104/1350/1395 100/140/380 24/270/315"
    )]
    [InlineData(
        "V420DK1-KS1 Fhd60",
        "6.1.4",
        "1920x1080/2",
        "70/74.25/78 57/60/63 1060/1100/1340 1104/1125/1395 100/140/380 24/45/315"
    )]
    [InlineData(
        "V420DK1-KS1 Fhd100",
        "6.1.5",
        "1920x1080/4",
        "70/74.25/78 97/100/103 530/550/670 1104/1350/1395 50/70/190 24/270/315"
    )]
    [InlineData(
        "V420DK1-KS1 Fhd120",
        "6.1.6",
        "1920x1080/4",
        "70/74.25/78 117/120/123 530/550/670 1104/1125/1395 50/70/190 24/45/315"
    )]
    [InlineData("V420DK1-KS1 Fhd120Stereo", "6.1.6", "1920x1080/4", "70/74.25/78 120 530/550/670 1125 50/70/190 45")]
    [InlineData(
        "V420DK1-KS1 Uhd24",
        "6.1.7",
        "3840x2160/4",
        "70/74.25/78 23/24/25 1060/1100/1200 2208/2250/2450 80/140/240 48/90/290"
    )]
    [InlineData(
        "V420DK1-KS1 Uhd30",
        "6.1.8",
        "3840x2160/4",
        "70/74.25/78 29/30/31 1060/1100/1200 2208/2250/2350 80/140/240 48/90/190"
    )]
    [InlineData("V420DK1-KS1 Uhd30Stereo", "6.1.8", "3840x2160/4", "70/74.25/78 30 1060/1100/1200 2250 100/140/240 90")]
    [InlineData(
        "V500HJ1-PE8 Fhd50",
        "6.1",
        "1920x1080/2",
        "60/74.25/80 47/50/53 1030/1100/1325 1090/1125/1480 70/140/365 10/45/400"
    )]
    [InlineData(
        "V500HJ1-PE8 Fhd60",
        "6.1",
        "1920x1080/2",
        "60/74.25/80 57/60/63 1030/1100/1325 1090/1125/1480 70/140/365 10/45/400"
    )]
    [InlineData(
        "V850DK1-Q02 Uhd100",
        "5.1.1",
        "3840x2160/16",
        "70/76.95/80 94/100/106 270/285/300 2200/2700/2790 30/45/60 40/540/630"
    )]
    [InlineData(
        "V850DK1-Q02 Uhd120",
        "5.1.2",
        "3840x2160/16",
        "70/76.95/80 114/120/126 270/285/300 2200/2250/2790 30/45/60 40/90/630"
    )]
    [InlineData(
        "V850DK1-Q02 Stereo240",
        "5.1.2",
        "3840x1080/16",
        "70/76.95/80 240 270/285/300 1115/1125/1155 30/45/60 35/45/75"
    )]
    public void ModeHasTheDatasheetsLimits(string name, string section, string size, string limits)
    {
        var mode = Modes.Single(mode => mode.ToString() == name);
        Limit?[] actual =
        [
            mode.ClockHz.In(PanelUnit.Megahertz),
            mode.FrameRateHz,
            mode.Horizontal.Total,
            mode.Vertical.Total,
            mode.Horizontal.Blank,
            mode.Vertical.Blank,
        ];

        Assert.Equal(section, mode.Section);
        Assert.Equal(size, $"{mode.HActivePixels}x{mode.VActiveLines}/{mode.PixelsPerClock}");
        Assert.Equal(limits, string.Join(' ', actual.Select(Row)));
    }

    // The limits are min/typ/max of MHz, H total and V total.
    // N156HGE-LG1 prints its line as 2020/2226/2782 pixels, two to a clock.
    [Theory]
    [InlineData("AT070TN92 Wvga", "800x480/1", "26.4/33.3/46.8 862/1056/1200 510/525/650")]
    [InlineData("N116BGE-EA2 Hd60", "1366x768/1", "72.6/76.42/80.24 1506/1592/1716 788/800/868")]
    [InlineData("N156HGE-LG1 Fhd", "1920x1080/2", "72.46/76.27/80.08 1010/1113/1391 1087/1142/1427")]
    public void ModeWithoutFrameRateBoundsHasTheDatasheetsLimits(string name, string size, string limits)
    {
        var mode = Modes.Single(mode => mode.ToString() == name);
        Limit[] actual = [mode.ClockHz.In(PanelUnit.Megahertz), mode.Horizontal.Total, mode.Vertical.Total];

        Assert.Equal(size, $"{mode.HActivePixels}x{mode.VActiveLines}/{mode.PixelsPerClock}");
        Assert.Equal(limits, string.Join(' ', actual.Select(Row)));
        Assert.Null(mode.FrameRateHz?.Min ?? mode.FrameRateHz?.Max);
    }

    // The sheet's blanking, 46 clocks and 23 lines, includes the sync pulse.
    [Fact]
    public void RgbPorchesAreTheDatasheets()
    {
        var (horizontal, vertical) = (AT070TN92.Wvga.Spec.Horizontal, AT070TN92.Wvga.Spec.Vertical);

        Assert.Equal(("16/210/354", "7/22/147"), (Row(horizontal.FrontPorch), Row(vertical.FrontPorch)));
        Assert.Equal(
            (1m, 40m, 1m, 20m),
            (horizontal.Sync!.Min, horizontal.Sync.Max, vertical.Sync!.Min, vertical.Sync.Max)
        );
        Assert.Equal((6m, 45m), (horizontal.BackPorch!.Min, horizontal.BackPorch.Max));
        Assert.Equal((3m, 22m), (vertical.BackPorch!.Min, vertical.BackPorch.Max));
    }

    // The EDID of N156HGE-LG1 has 90 and 60 pixels, two to a clock.
    [Theory]
    [InlineData("N116BGE-EA2 Hd60", 136, 30, 8, 12)]
    [InlineData("N156HGE-LG1 Fhd", 45, 30, 6, 9)]
    public void TypicalPorchesAreThoseOfTheSheetsEdid(string name, int hFront, int hSync, int vFront, int vSync)
    {
        var mode = Modes.Single(mode => mode.ToString() == name);
        Limit?[] actual =
        [
            mode.Horizontal.FrontPorch,
            mode.Horizontal.Sync,
            mode.Vertical.FrontPorch,
            mode.Vertical.Sync,
        ];

        Assert.Equal([hFront, hSync, vFront, vSync], actual.Select(limit => limit?.Typ));
    }

    [Theory]
    [InlineData("AT070TN92 Wvga", null, SamplingEdge.Falling)]
    [InlineData("N116BGE-EA2 Hd60", null, null)]
    [InlineData("N156HGE-LG1 Fhd", SyncSignals.De, null)]
    public void SyncsAreActiveLowAndDeActiveHigh(string name, SyncSignals? sync, SamplingEdge? edge) =>
        Assert.Equal(
            new Signaling
            {
                Sync = sync,
                HSyncPolarity = ActiveLevel.Low,
                VSyncPolarity = ActiveLevel.Low,
                DePolarity = ActiveLevel.High,
                ClockEdge = edge,
            },
            Modes.Single(mode => mode.ToString() == name).Signaling
        );

    [Fact]
    public void OnlyTwoSheetsSayDeOnly() =>
        Assert.Equal(
            ["N156HGE-LG1 Fhd De", "V500HJ1-PE8 Fhd50 De", "V500HJ1-PE8 Fhd60 De"],
            Modes.Where(mode => mode.Signaling.Sync is not null).Select(mode => $"{mode} {mode.Signaling.Sync}")
        );

    [Fact]
    public void CatalogHas21Modes() => Assert.Equal(21, Modes.Count());

    [Fact]
    public void OnlyOneSheetLimitsTheLineRate() =>
        Assert.Equal(
            ["S850DJJ-D02 Uhd50 122800/135000/140000", "S850DJJ-D02 Uhd60 122800/135000/140000"],
            Modes.Where(mode => mode.LineRateHz is not null).Select(mode => $"{mode} {Row(mode.LineRateHz)}")
        );

    [Fact]
    public void ConstantsAreTheDatasheets()
    {
        Assert.Equal((1480, 80_000_000L), (V500HJ1_PE8.Fhd60.VTotalLines.Max, V500HJ1_PE8.Fhd60.ClockHz.Max));
        Assert.Equal((1115, 76_950_000L), (V850DK1_Q02.Stereo240.VTotalLines.Min, V850DK1_Q02.Stereo240.ClockHz.Typ));
        Assert.Equal((670, 97.0), (V420DK1_KS1.Fhd100.HTotalClocks.Max, V420DK1_KS1.Fhd100.FrameRateHz.Min));
        Assert.Equal((2700, 480), (S850DJJ_D02.Uhd50.VTotalLines.Typ, S850DJJ_D02.Uhd50.HActiveClocks));
    }

    private static string Row(Limit? limit) =>
        string.Join(
            '/',
            new[] { limit?.Min, limit?.Typ, limit?.Max }
                .Distinct()
                .Select(value => value?.ToString("0.##", CultureInfo.InvariantCulture))
        );
}
