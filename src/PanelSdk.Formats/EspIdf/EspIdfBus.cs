namespace PanelSdk.Formats;

/// <summary>The data lines of an <c>esp_lcd_rgb_panel_config_t</c>, which decide how many clocks a pixel takes.</summary>
internal sealed record EspIdfBus(SourceLink Link, decimal ClocksPerPixel)
{
    private const int MostBitsPerPixel = 32;
    private const string Assumed = "The timing is read as one pixel a clock.";

    private static readonly SourceLink Rgb = new() { Interface = PanelInterface.Rgb };

    public static EspIdfBus Read(FoundStruct timing, InputFile file, List<string> notes)
    {
        var bus =
            timing.Parent is { } config && config.MemberNames.Contains("data_width")
                ? FromConfig(config, notes)
                : FromMacro(timing, file, notes);
        if (bus.ClocksPerPixel != 1)
        {
            notes.Add(
                $"A pixel takes {Numbers.Text(Math.Round(bus.ClocksPerPixel, 3))} clocks, "
                    + "so the clock and the horizontal porches are divided by that."
            );
        }

        return bus;
    }

    private static EspIdfBus FromMacro(FoundStruct timing, InputFile file, List<string> notes)
    {
        if (BoardSource.MacroFor(timing, file, EspIdfExport.ClocksPerPixelMacro) is var (name, value))
        {
            return new(Rgb, BoardNumber.Require(value, name, least: 1, most: MostBitsPerPixel));
        }

        notes.Add($"The file gives no data_width with the timing. {Assumed}");
        return new(Rgb, ClocksPerPixel: 1);
    }

    private static EspIdfBus FromConfig(CValue config, List<string> notes)
    {
        var width = config["data_width"]!;
        if (width.Number is not (8 or 16 or 24))
        {
            var cause = width.Unknown?.Describe("data_width") ?? $"{width.Place}: data_width is not 8, 16 or 24.";
            notes.Add($"{cause} {Assumed}");
            return new(Rgb, ClocksPerPixel: 1);
        }

        var lines = (int)width.Number.Value;
        var bits = BitsPerPixel(config, lines);
        if (bits is null && lines == 8)
        {
            notes.Add($"{width.Place}: the file does not give the bits a pixel on its 8 data lines. {Assumed}");
        }

        var link = (bits ?? lines) switch
        {
            16 => Rgb with { BitsPerPixel = 16 },
            24 => Rgb with { BitsPerColor = 8 },
            _ => Rgb,
        };
        return new(link, bits > lines ? (decimal)bits.Value / lines : 1);
    }

    /// <summary>ESP-IDF 5 has bits_per_pixel, and later versions have colour formats. Null if it is not known.</summary>
    private static int? BitsPerPixel(CValue config, int lines)
    {
        if ((config["out_color_format"] ?? config["in_color_format"]) is { } format)
        {
            return format.Name switch
            {
                "LCD_COLOR_FMT_RGB565" => 16,
                "LCD_COLOR_FMT_RGB888" => 24,
                _ => null,
            };
        }

        return config["bits_per_pixel"] switch
        {
            null or { Number: 0 } => lines,
            { Number: > 0 and <= MostBitsPerPixel and var bits } => (int)bits,
            _ => null,
        };
    }
}
