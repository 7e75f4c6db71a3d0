using System.Globalization;
using System.Text.RegularExpressions;
using PanelSdk.Formats;
using PanelSdk.Panels;

namespace PanelSdk.Tests;

public sealed class BlankingTests
{
    [ToolFact("edid-decode")]
    public async Task The_totals_of_every_progressive_CTA_mode_get_its_porches()
    {
        var first = new Dictionary<(int, int, long, long), (Porches, Porches)>();
        foreach (var vic in Enumerable.Range(1, 127).Concat(Enumerable.Range(193, 27)))
        {
            var text = await ExportBench.RunAsync("edid-decode", "--vic", Numbers.Text(vic));
            int[] numbers =
            [
                .. Regex
                    .Matches(text, @"\d+(?=x)|(?<=x)\d+(?= )|(?<=(front|sync|back) +)\d+")
                    .Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture)),
            ];
            if (
                numbers
                is [
                    not (1440 or 2880)
                    and var width,
                    var height,
                    var hFront,
                    var hSync,
                    var hBack,
                    var vFront,
                    var vSync,
                    var vBack,
                ]
            )
            {
                var (h, v) = (new Porches(hFront, hSync, hBack), new Porches(vFront, vSync, vBack));
                first.TryAdd((width, height, h.Sum, v.Sum), (h, v));
                var blanking = ExportBench.Blanking(Timing(width, height, (int)h.Sum, (int)v.Sum));
                Assert.Equal(first[(width, height, h.Sum, v.Sum)], (blanking.HPixels, blanking.VLines));
                Assert.True(blanking.IsCta);
            }
        }

        Assert.InRange(first.Count, 40, 154);
    }

    [Theory]
    [InlineData(160, 38, 40, 40, 80, 4, 5, 29)]
    [InlineData(3, 9, 1, 1, 1, 3, 3, 3)]
    [InlineData(2, 1, 1, 1, 0, 0, 1, 0)]
    public void Other_totals_are_split_by_the_rule(
        int hBlank,
        int vBlank,
        int hFront,
        int hSync,
        int hBack,
        int vFront,
        int vSync,
        int vBack
    ) =>
        Assert.Equal(
            new Blanking(new(hFront, hSync, hBack), new(vFront, vSync, vBack), IsCta: false, IsSplit: true),
            ExportBench.Blanking(Timing(1280, 800, hBlank, vBlank))
        );

    [Fact]
    public void An_axis_without_porches_beside_one_with_them_still_gets_a_sync_pulse()
    {
        var yaml = Regex.Replace(ExampleSpecs.Acme, @"v-front-porch.*", "v-total: 525", RegexOptions.Singleline);
        Assert.Equal(
            new Blanking(new(210, 6, 40), new(4, 5, 36), IsCta: false, IsSplit: true),
            ExportBench.Blanking(ExportBench.Parse(yaml).Modes[1].Typical)
        );
    }

    [Fact]
    public void A_clock_is_rounded_to_the_legal_side_or_refused()
    {
        // 80 MHz a channel is the most, and the nearer step is 162 MHz.
        Assert.True(V500HJ1_PE8.Fhd60.Spec.TryFromClock(80e6, 1150, 1150, out var timing, out _));
        Assert.Equal(156_000_000, ExportBench.VideoMode(timing, 6_000_000).PixelClockHz);
        Assert.Throws<NotSupportedException>(() => ExportBench.VideoMode(timing, 100_000_000));
    }

    private static PanelTiming Timing(int width, int height, int hBlank, int vBlank) =>
        new ModeSpec(
            "Any",
            "Any",
            1,
            new(width, new("H", "h-total", PanelUnit.Clocks)),
            new(height, new("V", "v-total", PanelUnit.Lines)),
            new("ClockHz", "clock", PanelUnit.Hertz, 1, 1e8m, 1e11m)
        ).Create(60, width + hBlank, height + vBlank);
}
