using System.Text;

namespace PanelSdk.Formats;

/// <summary>Writes a DisplayID 1.3 extension block with one timing.</summary>
internal static class DisplayIdWriter
{
    private const byte Version = 0x13;
    private const byte PanelProduct = 2;
    private const byte NoMoreSections = 0;
    private const int FirstYear = 2000;
    private const int AssumedBitsPerColor = 8;

    public static byte[] Write(ExportRequest request, EdidProduct product, EdidLink link, DetailedTiming timing)
    {
        var panel = request.Panel;
        var width = panel.Summary.WidthPixels ?? timing.Width;
        var height = panel.Summary.HeightPixels ?? timing.Height;
        if (width is < 1 or > ushort.MaxValue || height is < 1 or > ushort.MaxValue)
        {
            throw new NotSupportedException(
                $"DisplayID cannot hold a resolution of {width}x{height}: each side is 1 to 65535. Choose another format."
            );
        }

        var aspect = AspectCode(width, height, request.Notes);
        var bits = BitsPerColor(link, request.Notes);
        byte[] blocks =
        [
            .. DataBlock(DisplayIdTag.Product, revision: 0, Product(product)),
            .. DataBlock(DisplayIdTag.Parameters, revision: 0, Parameters(product, width, height, aspect, bits)),
            .. DataBlock(DisplayIdTag.Interface, revision: 0, Interface(link, bits)),
            .. DataBlock(DisplayIdTag.TypeITimings, revision: 1, timing.ToDisplayId()),
        ];
        byte[] section = [Version, (byte)blocks.Length, PanelProduct, NoMoreSections, .. blocks];
        return EdidBlock.Seal([EdidBlock.DisplayIdTag, .. section, EdidBlock.Checksum(section)]);
    }

    /// <summary>Hundredths above 1 of the long side over the short.</summary>
    private static byte AspectCode(int width, int height, List<string> notes)
    {
        var code = EdidBlock.Round(100m * Math.Max(width, height) / Math.Min(width, height)) - 100;
        if (code > byte.MaxValue)
        {
            notes.Add(
                "DisplayID's aspect ratio ends at 3.55, so that is given. The resolution and the size are exact."
            );
            return byte.MaxValue;
        }

        return (byte)code;
    }

    private static int BitsPerColor(EdidLink link, List<string> notes)
    {
        if (link.BitsPerColor is { } bits)
        {
            return bits;
        }

        notes.Add(
            $"DisplayID requires a colour depth, so it says {AssumedBitsPerColor} bits. Give 'link: bits-per-color' in the spec."
        );
        return AssumedBitsPerColor;
    }

    private static byte[] DataBlock(byte tag, byte revision, byte[] payload) =>
        [tag, revision, (byte)payload.Length, .. payload];

    private static byte[] Product(EdidProduct product) =>
        [
            .. Encoding.ASCII.GetBytes(product.Vendor),
            .. new byte[EdidProduct.ProductCodeAndSerialSize],
            EdidProduct.ModelYearWeek,
            EdidProduct.ModelYear - FirstYear,
            (byte)product.Name.Length,
            .. Encoding.ASCII.GetBytes(product.Name),
        ];

    private static byte[] Parameters(EdidProduct product, int width, int height, byte aspect, int bits)
    {
        const byte NoFeatures = 0;
        var overallAndNativeDepth = (byte)((bits - 1) * 0x11);
        return
        [
            .. EdidBlock.Word(EdidBlock.Round(product.WidthMillimeters * 10)),
            .. EdidBlock.Word(EdidBlock.Round(product.HeightMillimeters * 10)),
            .. EdidBlock.Word(width),
            .. EdidBlock.Word(height),
            NoFeatures,
            EdidProduct.Gamma22,
            aspect,
            overallAndNativeDepth,
        ];
    }

    private static byte[] Interface(EdidLink link, int bits)
    {
        const byte NoVersion = 0;
        var type = link.Interface switch
        {
            PanelInterface.Lvds => DisplayIdTag.LvdsLink,
            PanelInterface.Edp => DisplayIdTag.DisplayPortLink,
            _ => DisplayIdTag.ProprietaryLink,
        };
        var links = link.LvdsChannels ?? 1;

        // One flag a depth, from 6 bits up in steps of 2.
        var rgbDepths = (byte)(1 << ((bits - 6) / 2));
        return [(byte)(type | links), NoVersion, rgbDepths, .. new byte[7]];
    }
}
