using PanelSdk.Wire;

namespace PanelSdk.Tests.Wire;

/// <summary>Small links, made by changing a built-in spec.</summary>
internal static class Links
{
    public static PanelSpec LvdsPanel => PanelCatalog.Find("V500HJ1-PE8")!;

    public static PanelSpec VByOnePanel => PanelCatalog.Find("V850DK1-Q02")!;

    public static LvdsFormat Lvds(int bits, LvdsMapping? mapping, int channels = 1, int clocks = 5) =>
        new(
            LvdsPanel with
            {
                Link = LvdsPanel.Link with { BitsPerColor = bits },
            },
            Mode(LvdsPanel, channels, clocks),
            mapping
        );

    public static VByOneFormat VByOne(int? bits, int? bytes, int lanes = 1, int areas = 1, int clocks = 5) =>
        new(
            VByOnePanel with
            {
                Link = VByOnePanel.Link with { BitsPerColor = bits, ByteMode = bytes, Areas = areas },
            },
            Mode(VByOnePanel, lanes, clocks)
        );

    public static byte[] Packed(this WireFormat format, Pixel[] pixels)
    {
        var wire = new byte[format.ByteCount(pixels.Length / format.WidthPixels)];
        format.Pack(pixels, wire);
        return wire;
    }

    public static Pixel[] Unpacked(this WireFormat format, byte[] wire)
    {
        var pixels = new Pixel[wire.Length / format.BytesPerClock];
        format.Unpack(wire, pixels);
        return pixels;
    }

    /// <summary>A line in which only one bit is on, named as in a datasheet: <c>G3</c>.</summary>
    public static Pixel[] LineOf(this WireFormat format, string bit, int bitsPerColor)
    {
        var level = 1 << (bit[1] - '0' + 10 - bitsPerColor);
        return
        [
            .. Enumerable.Repeat(
                new Pixel(bit[0] == 'R' ? level : 0, bit[0] == 'G' ? level : 0, bit[0] == 'B' ? level : 0),
                format.WidthPixels
            ),
        ];
    }

    private static ModeSpec Mode(PanelSpec panel, int lanes, int clocks) =>
        panel.Modes[0] with
        {
            PixelsPerClock = lanes,
            Horizontal = panel.Modes[0].Horizontal with { Active = clocks },
        };
}
