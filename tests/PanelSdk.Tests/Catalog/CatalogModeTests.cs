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

    [Fact]
    public void CatalogHas18Modes() => Assert.Equal(18, Modes.Count());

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
