using PanelSdk.Specs;

namespace PanelSdk.Tests;

public class PorchRulesTests
{
    private const string SyncInBackPorch = """
        format: 1
        model: P
        modes:
          M:
            h-active: 800
            v-active: 480
            sync-in-back-porch: true
            clock: { min: 26.4, typ: 33.3, max: 46.8, unit: MHz }
            h-front-porch: { min: 16, typ: 210, max: 354 }
            h-sync: { min: 1, max: 40 }
            h-back-porch: 46
            v-front-porch: { min: 7, typ: 22, max: 147 }
            v-sync: 3
            v-back-porch: 23
        """;

    [Fact]
    public void The_totals_follow_from_the_porches()
    {
        var mode = Mode(ExampleSpecs.Acme, "Wvga");

        Assert.Equal("823 to 1239 clocks, typically 1056 clocks", mode.Horizontal.Total.ToString());
        Assert.Equal("510 to 650 lines, typically 525 lines", mode.Vertical.Total.ToString());
        Assert.Equal(
            (33_300_000d, new Porches(210, 6, 40), new Porches(22, 3, 20)),
            (mode.Typical.ClockHz, mode.Typical.HPorches, mode.Typical.VPorches)
        );
    }

    [Fact]
    public void A_sync_inside_the_back_porch_is_counted_once()
    {
        var mode = Mode(SyncInBackPorch, "M");

        Assert.Equal("862 to 1200 clocks, typically 1056 clocks", mode.Horizontal.Total.ToString());
        Assert.Equal(
            (6, 45, 20),
            (
                (int)mode.Horizontal.BackPorch!.Min!,
                (int)mode.Horizontal.BackPorch.Max!,
                (int)mode.Vertical.BackPorch!.Typ!
            )
        );
        Assert.True(mode.TryFromPorches(33_300_000, new(210, 6, 40), new(22, 3, 20), out _, out _));
        Assert.False(mode.TryFromPorches(33_300_000, new(210, 6, 41), new(22, 3, 20), out _, out var violations));
        Assert.StartsWith(
            "P M needs h-sync + h-back-porch = 46, but h-sync is 6 and h-back-porch is 41. Nearest legal:",
            Assert.Single(violations).Message
        );
    }

    [Fact]
    public void A_rule_means_the_back_porch_as_the_file_gives_it()
    {
        var mode = Mode(SyncInBackPorch + "\n    rules: [h-front-porch - h-back-porch >= 0]", "M");

        Assert.Equal(800 + 46 + 46, mode.Horizontal.Total.Min);
    }

    [Fact]
    public void Every_legal_total_splits_into_legal_porches()
    {
        var mode = Mode(
            ExampleSpecs.Acme + "\n    rules: [h-sync + h-back-porch = 46, h-sync < h-front-porch]",
            "Wvga"
        );

        Assert.Equal("862 to 1200 clocks, typically 1056 clocks", mode.Horizontal.Total.ToString());
        for (var total = 862; total <= 1200; total++)
        {
            Assert.True(mode.TryFromClock(33_300_000, total, 525, out var timing, out _));
            var (front, sync, back) = timing.HPorches!.Value;
            Assert.True(
                800 + front + sync + back == total
                    && sync + back == 46
                    && sync < front
                    && front is >= 16 and <= 354
                    && sync is >= 1 and <= 40
            );
        }
    }

    [Fact]
    public void Each_porch_is_checked_even_where_the_total_is_legal()
    {
        Assert.False(
            Mode(ExampleSpecs.Acme, "Wvga")
                .TryFromPorches(33_300_000, new(175, 41, 40), new(22, 3, int.MaxValue), out _, out var violations)
        );
        Assert.Equal(["hSyncClocks", "vBackPorchLines"], violations.Select(violation => violation.Parameter));
    }

    private static ModeSpec Mode(string text, string name)
    {
        var file = SpecFile.Parse(text, "test.panel.yaml");
        Assert.Empty(file.Errors);
        return file.Spec!.FindMode(name)!;
    }
}
