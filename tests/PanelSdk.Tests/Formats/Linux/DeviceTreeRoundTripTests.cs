using PanelSdk.Formats;

namespace PanelSdk.Tests;

public sealed class DeviceTreeRoundTripTests
{
    [Theory]
    [InlineData("dts")]
    [InlineData("amlogic")]
    public void AnExportImportsAsTheSameTimingAndFailsNoSetting(string format)
    {
        var modes = PanelCatalog
            .All.Where(panel => panel.Interface is PanelInterface.Lvds or PanelInterface.VByOne)
            .SelectMany(panel => panel.Modes, (panel, mode) => (panel, mode))
            .ToList();
        Assert.NotEmpty(modes);
        Assert.All(modes, pair =>
        {
            var (panel, mode) = pair;
            var imported = Importers.Read(
                new("exported.dts", PanelExport.Export(panel, mode.Typical, format).Content.ToArray(), null)
            );

            var timing = Assert.Single(imported.Timings);
            Assert.Equal((mode.HActivePixels, mode.VActiveLines), (timing.Horizontal.Active, timing.Vertical.Active));
            Assert.Equal(mode.Typical.HTotalClocks * mode.PixelsPerClock, timing.Horizontal.TypicalTotal);
            Assert.Equal(mode.Typical.VTotalLines, timing.Vertical.TypicalTotal);
            Assert.Equal(mode.Typical.PixelClockHz, (double)timing.PixelClockHz.Typ!, tolerance: 1000);
            Assert.DoesNotContain(imported.ToSetup().Check(panel).Findings, found =>
                found.Verdict == PanelVerdict.Fail
            );
        });
    }
}
