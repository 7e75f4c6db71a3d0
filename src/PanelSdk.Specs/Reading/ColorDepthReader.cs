namespace PanelSdk.Specs;

/// <summary>Reads a link's colour depth, which sheets give for a colour, for a pixel, or as a pixel format.</summary>
internal static class ColorDepthReader
{
    private static readonly char[] Punctuation = [' ', '-', '_', ':', '/', ',', '(', ')'];

    // Below 6 bits a colour, a depth is known only for the whole pixel: no link or export has a setting for it.
    private static readonly KnownDepth[] Known =
    [
        new(new(PerColor: null, PerPixel: 3), "RGB111"),
        new(new(PerColor: null, PerPixel: 8), "RGB332", "8bpp"),
        new(new(PerColor: null, PerPixel: 12), "RGB444", "12bpp"),
        new(new(PerColor: null, PerPixel: 15), "RGB555", "15bit", "15bpp"),
        new(new(PerColor: 6, PerPixel: 16), "RGB565", "RGB16", "16bit", "16bpp"),
        new(
            new(PerColor: 6, PerPixel: 18),
            "RGB666",
            "RGB666packed",
            "RGB18",
            "18",
            "18bit",
            "18bpp",
            "6",
            "6bit",
            "6bpc"
        ),
        new(new(PerColor: 6, PerPixel: 24), "RGB666loose", "RGB666looselypacked"),
        new(new(PerColor: 8, PerPixel: 24), "RGB888", "RGB24", "24", "24bit", "24bpp", "8", "8bit", "8bpc"),
        new(new(PerColor: 10, PerPixel: 30), "RGB101010", "RGB30", "30", "30bit", "30bpp", "10", "10bit", "10bpc"),
    ];

    public static ColorDepth? Read(Field? field)
    {
        if (field?.Name() is not { } typed)
        {
            return null;
        }

        var bare = Bare(typed);
        if (Array.Find(Known, known => known.Spellings.Any(spelling => Bare(spelling) == bare)) is { } found)
        {
            return found.Depth;
        }

        field.Report(
            SpecFault.Value,
            $"{UserText.Quote(typed)} is not a choice for {field.QuotedKey}. Write the bits of a colour (6, 8 or 10), "
                + "of a pixel (16-bit, 18-bit, 24-bit or 30-bit), or a format such as RGB444, RGB565, RGB666 or RGB888."
        );
        return null;
    }

    /// <summary>One spelling for <c>RGB 5-6-5</c> and <c>rgb565</c>, and one for <c>24 bits</c> and <c>24-bit RGB</c>.</summary>
    private static string Bare(string spelling)
    {
        var bare = string.Concat(spelling.Split(Punctuation)).ToUpperInvariant().Replace("BITS", "BIT");
        return bare.Contains("BIT") ? bare.Replace("RGB", "") : bare;
    }

    internal sealed record ColorDepth(int? PerColor, int PerPixel);

    private sealed record KnownDepth(ColorDepth Depth, params string[] Spellings);
}
