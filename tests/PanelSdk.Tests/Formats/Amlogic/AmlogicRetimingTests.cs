using System.Globalization;
using PanelSdk.Panels;
using static PanelSdk.Tests.ExportBench;

namespace PanelSdk.Tests;

/// <summary>Works out what Amlogic's driver sends at each of its frame rates, from the exported cells alone.</summary>
public sealed class AmlogicRetimingTests
{
    private const int WithinRanges = 3;
    private const int Fixed = 255;

    private static readonly (long Frames, long Seconds)[] Rates =
    [
        (48_000, 1001),
        (48, 1),
        (50, 1),
        (60_000, 1001),
        (60, 1),
        (96_000, 1001),
        (96, 1),
        (100, 1),
        (120_000, 1001),
        (120, 1),
    ];

    private static IEnumerable<(PanelSpec Panel, ModeSpec Mode)> BuiltInModes =>
        PanelCatalog
            .All.Where(panel => panel.Interface is PanelInterface.Lvds or PanelInterface.VByOne)
            .SelectMany(panel => panel.Modes, (panel, mode) => (panel, mode));

    [Fact]
    public void Every_rate_that_the_driver_reaches_is_inside_the_sheet()
    {
        var retimedCount = 0;
        foreach (var (panel, mode) in BuiltInModes)
        {
            var node = Node.Of(panel, mode);
            if (node.Clock[0] == Fixed)
            {
                continue;
            }

            Assert.Equal(WithinRanges, node.Clock[0]);
            var highestHertz = Math.Max(60, Math.Floor(mode.Typical.FrameRateHz));
            foreach (var rate in Rates.Where(rate => rate.Frames / rate.Seconds <= highestHertz))
            {
                var sent = node.Retime(rate.Frames, rate.Seconds);
                Assert.True(IsLegal(panel, mode, sent), $"{mode} at {rate}: {sent}");
                retimedCount++;
            }
        }

        Assert.True(retimedCount > 0);
    }

    [Fact]
    public void A_mode_that_would_reach_140_MHz_a_lane_is_fixed()
    {
        var node = Node.Of(V420DK1_KS1.Spec, V420DK1_KS1.Uhd30.Spec);

        Assert.InRange(node.Retime(60, 1).ClockHz / 4, 140_000_000, 145_000_000);
        Assert.Equal(Fixed, node.Clock[0]);
    }

    [Fact]
    public void The_least_totals_hold_the_sync_the_back_porch_and_a_front_porch() => Assert.All(BuiltInModes, pair =>
        {
            var node = Node.Of(pair.Panel, pair.Mode);
            Assert.InRange(node.Range[0], node.Basic[0] + node.Sync[0] + node.Sync[1] + 1, node.Basic[2]);
            Assert.InRange(node.Range[2], node.Basic[1] + node.Sync[3] + node.Sync[4] + 1, node.Basic[3]);
            Assert.Equal(0, node.Range[0] % pair.Mode.PixelsPerClock);
        });

    private static bool IsLegal(PanelSpec panel, ModeSpec own, (long ClockHz, long Pixels, long Lines) sent)
    {
        var lanes = own.PixelsPerClock;
        var alike = panel.Modes.Where(mode => mode.PixelsPerClock == lanes && mode.HActivePixels == own.HActivePixels);
        return sent.Pixels % lanes == 0
            && alike.Any(mode =>
                mode.TryFromClock((double)sent.ClockHz / lanes, (int)sent.Pixels / lanes, (int)sent.Lines, out _, out _)
            );
    }

    private sealed record Node(long[] Basic, long[] Range, long[] Sync, long[] Clock)
    {
        public static Node Of(PanelSpec panel, ModeSpec mode)
        {
            var text = Export(panel, mode.Typical, "amlogic");
            return new(Cells("basic_setting"), Cells("range_setting"), Cells("lcd_timing"), Cells("clk_attr"));

            long[] Cells(string name) =>
                [
                    .. AmlogicExportTests
                        .Cells(text, name)
                        .Split(' ')
                        .Select(cell => long.Parse(cell, CultureInfo.InvariantCulture)),
                ];
        }

        /// <summary>The arithmetic of adjust type 3, in the driver's whole numbers.</summary>
        public (long ClockHz, long Pixels, long Lines) Retime(long frames, long seconds)
        {
            long Other(long total) => ((Clock[3] * seconds * 100 / (total * frames)) + 99) / 100;

            var pixels = Basic[2];
            var lines = Other(pixels);
            if (lines > Range[3])
            {
                lines = Range[3];
                pixels = Math.Min(Other(lines), Range[1]);
            }
            else if (lines < Range[2])
            {
                lines = Range[2];
                pixels = Math.Max(Other(lines), Range[0]);
            }

            return (frames * pixels * lines / seconds, pixels, lines);
        }
    }
}
