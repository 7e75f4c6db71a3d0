namespace PanelSdk.Formats;

/// <summary>The colour coordinates in the base block.</summary>
internal static class EdidColors
{
    private static readonly string[] ColorKeys =
    [
        "red-x",
        "red-y",
        "green-x",
        "green-y",
        "blue-x",
        "blue-y",
        "white-x",
        "white-y",
    ];
    private static readonly decimal[] Srgb = [0.64m, 0.33m, 0.3m, 0.6m, 0.15m, 0.06m, 0.3127m, 0.329m];

    /// <summary>The panel's own coordinates, or else sRGB's with a note.</summary>
    public static byte[] Of(PanelSpec panel, List<string> notes)
    {
        var optical = panel.Table(TableKind.Optical);
        var given = ColorKeys.Select(key => optical.Find(key)?.Usual).OfType<decimal>();
        var usable = given.Where(value => value is >= 0 and <= 0.999m).ToArray();
        if (usable.Length == ColorKeys.Length)
        {
            return Encode(usable);
        }

        notes.Add(
            "EDID requires colour coordinates, so they are sRGB's. "
                + $"To set them, give all of {string.Join(", ", ColorKeys)} under 'optical' in the spec, each from 0 to 0.999."
        );
        return Encode(Srgb);
    }

    public static bool AreSrgb(byte[] colors) => colors.SequenceEqual(Encode(Srgb));

    /// <summary>Ten bits each: two bytes with the low bits of all eight, then the high bits.</summary>
    private static byte[] Encode(decimal[] coordinates)
    {
        var codes = Array.ConvertAll(coordinates, value => EdidBlock.Round(value * 1024));
        var highBits = codes.Select(code => (byte)(code >> 2));
        return [LowBits(codes[..4]), LowBits(codes[4..]), .. highBits];
    }

    private static byte LowBits(int[] fourCodes) =>
        (byte)fourCodes.Aggregate(0, (bits, code) => (bits << 2) | (code & 3));
}
