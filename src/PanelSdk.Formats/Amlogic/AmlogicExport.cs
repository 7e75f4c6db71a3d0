using System.Text;

namespace PanelSdk.Formats;

/// <summary>The panel node that the LCD driver of Amlogic's TV kernels reads.</summary>
internal static class AmlogicExport
{
    // The driver's buffer has 30 bytes, with the terminator.
    private const int LongestNameBytes = 29;

    public static byte[] Write(ExportRequest request)
    {
        var (panel, video) = (request.Panel, request.VideoMode(clockStepHz: 1));
        var link = panel.Interface switch
        {
            PanelInterface.Lvds => "lvds",
            PanelInterface.VByOne => "vbyone",
            _ => throw new NotSupportedException(
                $"The amlogic export is for a spec with 'interface: lvds' or 'interface: v-by-one', and {panel.Model} has neither. Export it as 'dts', 'c' or 'json'."
            ),
        };
        if (Encoding.UTF8.GetByteCount(panel.Model) > LongestNameBytes)
        {
            request.Notes.Add($"The driver keeps only the first {Numbers.Text(LongestNameBytes)} bytes of model_name.");
        }

        request.Notes.Add(
            $"Copy {link}_0 into your board's lcd node, and add its phy_attr and backlight_index. Sync polarities, swaps and spread spectrum are 0, since a spec does not give them."
        );
        var bits = ExportedLink.BitsPerColor(request);
        string[] node =
        [
            $"model_name = {CText.Quoted(panel.Model)};",
            $"interface = \"{link}\";",
            .. BasicSetting(request, video, bits),
            .. RangeSetting(request, video),
            .. Property(
                "lcd_timing",
                Row("h sync, back porch, polarity", video.HPixels.Sync, video.HPixels.Back, 0),
                Row("v sync, back porch, polarity", video.VLines.Sync, video.VLines.Back, 0)
            ),
            .. Property(
                "clk_attr",
                Row("other frame rates: within range_setting", 3),
                Row("spread spectrum", 0),
                Row("the driver sets the PLL", 1),
                ClockRow("pixel clock in Hz", video.PixelClockHz)
            ),
            .. panel.Interface == PanelInterface.Lvds
                ? LvdsAttr(request, video.Timing.Mode, bits)
                : VByOneAttr(request, video.Timing.Mode, bits),
            .. AmlogicPowerExport.Write(request),
        ];
        return CText.File(
            request,
            [
                "/dts-v1/;",
                "",
                "/ {",
                "\tlcd {",
                $"\t\t{link}_0 {{",
                .. node.Select(line => "\t\t\t" + line),
                "\t\t};",
                "\t};",
                "};",
            ]
        );
    }

    /// <summary>A list of cells, with a comment on each row.</summary>
    public static IEnumerable<string> Property(string name, params (string Cells, string Meaning)[] rows) =>
        rows.Select(
                (row, index) => $"\t{row.Cells}{(index == rows.Length - 1 ? ">;" : "")} {CText.Comment(row.Meaning)}"
            )
            .Prepend($"{name} = <");

    // The driver keeps everything but clocks in 16 bits.
    private static (string, string) Row(string meaning, params decimal[] values) =>
        (string.Join(' ', values.Select(value => CText.Cell($"One of '{meaning}'", value, ushort.MaxValue))), meaning);

    private static (string, string) ClockRow(string meaning, params decimal[] values) =>
        (string.Join(' ', values.Select(value => CText.Cell("A pixel clock in Hz", value))), meaning);

    private static IEnumerable<string> BasicSetting(ExportRequest request, VideoMode video, int bits)
    {
        var (width, height) = ExportedLink.SizeMillimeters(request.Panel)
            ?? ExportedLink.Assume<(decimal, decimal)>(
                request,
                (video.HActivePixels, video.VActiveLines),
                "general.active-width and active-height",
                "the size in pixels, for its aspect ratio"
            );
        return Property(
            "basic_setting",
            Row("active pixels, lines", video.HActivePixels, video.VActiveLines),
            Row("total pixels, lines", video.Timing.HTotalPixels, video.Timing.VTotalLines),
            Row("bits per colour", bits),
            Row("screen width, height", width, height)
        );
    }

    private static IEnumerable<string> RangeSetting(ExportRequest request, VideoMode video)
    {
        var (mode, perClock) = (video.Timing.Mode, video.Timing.Mode.PixelsPerClock);
        decimal[] Bounds(Limit limit, int scale, decimal own)
        {
            if (limit.Min is null || limit.Max is null)
            {
                request.Notes.Add(
                    $"The spec leaves a bound of {limit.Key} open, so range_setting has the timing's own value there."
                );
            }

            return [(limit.Min * scale) ?? own, (limit.Max * scale) ?? own];
        }

        var clocks = new Porches(
            video.HPixels.Front / perClock,
            video.HPixels.Sync / perClock,
            video.HPixels.Back / perClock
        );
        return Property(
            "range_setting",
            Row(
                "total pixels: least, most",
                Bounds(
                    Totals(mode.Horizontal, PorchRules.Horizontal(mode), clocks),
                    perClock,
                    video.Timing.HTotalPixels
                )
            ),
            Row(
                "total lines: least, most",
                Bounds(Totals(mode.Vertical, PorchRules.Vertical(mode), video.VLines), 1, video.Timing.VTotalLines)
            ),
            ClockRow("pixel clock in Hz: least, most", Bounds(mode.ClockHz, perClock, video.PixelClockHz))
        );
    }

    /// <summary>The node fixes sync and back porch, so another total is legal only as far as the front porch can give.</summary>
    private static Limit Totals(AxisSpec axis, PorchRules rules, Porches porches)
    {
        int Furthest(int step)
        {
            var front = porches.Front;
            while (rules.Check(porches with { Front = front + step }).Count == 0)
            {
                front += step;
            }

            return rules.TotalOf(porches with { Front = front });
        }

        return axis.HasPorches
            ? axis.Total with
            {
                Min = Furthest(-1),
                Max = axis.Total.Max is null ? null : Furthest(1),
            }
            : axis.Total;
    }

    private static IEnumerable<string> LvdsAttr(ExportRequest request, ModeSpec mode, int bits)
    {
        var isVesa = ExportedLink.Mapping(request) == LvdsMapping.Vesa;
        return Property(
            "lvds_attr",
            // 6 bits have one mapping, the first three pairs of JEIDA.
            Row(
                "mapping: 0 JEIDA, 1 VESA, 2 VESA with 10 bits",
                !isVesa || bits == 6 ? 0
                    : bits == 10 ? 2
                    : 1
            ),
            Row("dual port", ExportedLink.IsDualLvds(request, mode) ? 1 : 0),
            Row("swap of P and N, of ports, of lanes", 0, 0, 0)
        );
    }

    private static IEnumerable<string> VByOneAttr(ExportRequest request, ModeSpec mode, int bits)
    {
        var (link, fewestBytes) = (request.Panel.Link, bits > 8 ? 4 : 3);
        var bytes = link.ByteMode
            ?? ExportedLink.Assume(request, fewestBytes, "link.byte-mode", $"{Numbers.Text(fewestBytes)} bytes");
        if (mode.PixelsPerClock is not (1 or 2 or 4 or 8) || link.Areas is not (1 or 2 or 4) || bytes > 4)
        {
            request.Notes.Add(
                $"The link has {Numbers.Text(mode.PixelsPerClock)} lanes, {Numbers.Text(link.Areas)} regions and {Numbers.Text(bytes)} bytes. "
                    + "The driver in khadas/linux takes only 1, 2, 4 or 8 lanes, 1, 2 or 4 regions, and 3 or 4 bytes. Check that yours takes more."
            );
        }

        return Property(
            "vbyone_attr",
            Row("lanes", mode.PixelsPerClock),
            Row("regions", link.Areas),
            Row("byte mode", bytes),
            Row("RGB: 0 18 bits, 2 24 bits, 4 30 bits", bits - 6)
        );
    }
}
