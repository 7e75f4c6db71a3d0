using System.Globalization;
using System.Xml.Linq;
using PanelSdk.Formats;

namespace PanelSdk.Tests.Sheets;

public class RegionPlotTests
{
    [Fact]
    public void The_plotted_regions_are_what_the_datasheets_rule_allows()
    {
        foreach (var panel in PanelCatalog.All)
        {
            foreach (var (mode, plot) in panel.Modes.Zip(SheetPage.Body(panel).All("figure", "plot")))
            {
                var (atTypical, atAny) = (Columns(plot, "typical-rate"), Columns(plot, "any-rate"));
                var (lines, rate) = (mode.Vertical.Total, mode.FrameRateHz);
                for (var h = (int)mode.Horizontal.Total.Min! - 1; h <= mode.Horizontal.Total.Max + 1; h++)
                {
                    // If any frame rate is legal, so is the least that both the frame rate and the clock allow.
                    bool AtAny(int v) =>
                        PlainTimingRule.Allows(
                            mode,
                            Math.Max(
                                rate?.Min ?? 0,
                                Math.Round(mode.ClockHz.Min!.Value / (h * v), 12, MidpointRounding.ToPositiveInfinity)
                            ),
                            h,
                            v
                        );
                    AssertColumn(atTypical, h, lines, v =>
                        PlainTimingRule.Allows(mode, (decimal)mode.Typical.FrameRateHz, h, v)
                    );
                    AssertColumn(atAny, h, lines, AtAny);
                }
            }
        }
    }

    [Theory]
    [InlineData("clock: { min: 20, typ: 33, max: 50, unit: MHz }, h-total: { typ: 1056 }, v-total: { typ: 525 }")]
    [InlineData(
        "clock: { typ: 33, unit: MHz }, frame-rate: { typ: 60, unit: Hz }, h-total: { typ: 1056 }, v-total: { typ: 525 }"
    )]
    [InlineData(
        "clock: { min: 1, typ: 33, max: 9000, unit: MHz }, h-total: { min: 801, typ: 1056, max: 65535 }, v-total: { min: 481, typ: 525, max: 65535 }"
    )]
    [InlineData("clock: 33.264 MHz, frame-rate: 60 Hz, h-total: 1056, v-total: 525")]
    public void Open_huge_and_fixed_ranges_give_a_small_plot_with_the_typical_point(string limits)
    {
        var panel = SheetPage.Spec(
            $"format: 1\nmodel: A\nmodes:\n  Wvga: {{ h-active: 800, v-active: 480, {limits} }}"
        );

        var plot = SheetPage.Body(panel).All("figure", "plot").Single();

        var (fewest, most) = Columns(plot, "typical-rate")[1056];
        Assert.InRange(525, fewest, most);
        Assert.InRange(
            double.Parse(plot.All("circle", "point").Single().Attribute("cx")!.Value, CultureInfo.InvariantCulture),
            0,
            420
        );
        Assert.InRange(PanelSheet.Render(panel).Length, 1, 50_000);
    }

    private static void AssertColumn(
        Dictionary<int, (int Min, int Max)> plotted,
        int h,
        Limit lines,
        Func<int, bool> isLegal
    )
    {
        if (plotted.TryGetValue(h, out var column))
        {
            Assert.Equal(
                [false, true, true, false],
                new[] { column.Min - 1, column.Min, column.Max, column.Max + 1 }.Select(isLegal)
            );
        }
        else
        {
            Assert.DoesNotContain(Enumerable.Range((int)lines.Min!, (int)(lines.Max! - lines.Min) + 1), v =>
                isLegal(v)
            );
        }
    }

    /// <summary>The lowest and the highest line count that a region's path passes at each line length.</summary>
    private static Dictionary<int, (int Min, int Max)> Columns(XElement plot, string region)
    {
        Dictionary<int, (int Min, int Max)> columns = [];
        foreach (
            var shape in plot.All("path", region)
                .Single()
                .Attribute("d")!
                .Value.Split(['M', 'Z'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            var corners = shape
                .Split(' ')
                .Select(corner =>
                    corner.Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture)).ToArray()
                )
                .ToList();
            foreach (var (from, to) in corners.Zip(corners.Skip(1)))
            {
                for (var h = Math.Min(from[0], to[0]); h <= Math.Max(from[0], to[0]); h++)
                {
                    var v = h == to[0] ? to[1] : from[1] + ((to[1] - from[1]) * (h - from[0]) / (to[0] - from[0]));
                    columns[h] = columns.TryGetValue(h, out var known)
                        ? (Math.Min(known.Min, v), Math.Max(known.Max, v))
                        : (v, v);
                }
            }
        }

        return columns;
    }
}
