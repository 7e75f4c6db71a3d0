using System.Text;

namespace PanelSdk.Formats;

/// <summary>Writes the first 128 bytes of an EDID 1.4.</summary>
internal static class BaseBlockWriter
{
    private const int FirstYear = 1990;
    private const byte Version = 1;
    private const byte Revision = 4;

    /// <summary>640x480 at 60 Hz, for when the panel's timing does not fit: the block must have one.</summary>
    public static readonly DetailedTiming StandIn = new(25_180_000, 640, new(16, 96, 48), 480, new(10, 2, 33));

    private static readonly byte[] NoEstablishedTimings = [0, 0, 0];
    private static readonly byte[] NoStandardTimings = [.. Enumerable.Repeat<byte>(1, 16)];
    private static readonly byte[] UnusedDescriptor = [0, 0, 0, EdidBlock.DummyTag, .. new byte[14]];

    public static byte[] Write(
        ExportRequest request,
        EdidProduct product,
        EdidLink link,
        DetailedTiming timing,
        byte extensionCount
    )
    {
        var colors = EdidColors.Of(request.Panel, request.Notes);
        var isStandIn = ReferenceEquals(timing, StandIn);
        var standInMark = isStandIn ? TextDescriptor(EdidBlock.TextTag, EdidBlock.StandInText) : UnusedDescriptor;
        return EdidBlock.Seal([
            .. EdidBlock.Header,
            .. VendorId(product.Vendor),
            .. new byte[EdidProduct.ProductCodeAndSerialSize],
            EdidProduct.ModelYearWeek,
            EdidProduct.ModelYear - FirstYear,
            Version,
            Revision,
            VideoInput(link),
            (byte)EdidBlock.Round(product.WidthMillimeters / 10),
            (byte)EdidBlock.Round(product.HeightMillimeters / 10),
            EdidProduct.Gamma22,
            Features(EdidColors.AreSrgb(colors), isStandIn),
            .. colors,
            .. NoEstablishedTimings,
            .. NoStandardTimings,
            .. timing.ToDescriptor(
                EdidBlock.Round(product.WidthMillimeters),
                EdidBlock.Round(product.HeightMillimeters)
            ),
            .. TextDescriptor(EdidBlock.NameTag, product.Name),
            .. standInMark,
            .. UnusedDescriptor,
            extensionCount,
        ]);
    }

    private static byte[] TextDescriptor(byte tag, string text)
    {
        var field = (text + "\n").PadRight(EdidBlock.TextLength)[..EdidBlock.TextLength];
        return [0, 0, 0, tag, 0, .. Encoding.ASCII.GetBytes(field)];
    }

    /// <summary>Three letters of five bits each, in which A is 1. The high byte comes first.</summary>
    private static byte[] VendorId(string vendor)
    {
        var id = vendor.Aggregate(0, (bits, letter) => (bits << 5) | (letter - '@'));
        return [(byte)(id >> 8), (byte)id];
    }

    private static byte VideoInput(EdidLink link)
    {
        var depthCode = link.BitsPerColor is { } bits ? (bits - 4) / 2 : 0;
        var interfaceCode = link.Interface == PanelInterface.Edp ? EdidBlock.DisplayPortInput : 0;
        return (byte)(EdidBlock.DigitalInput | (depthCode << 4) | interfaceCode);
    }

    private static byte Features(bool isSrgb, bool isStandIn)
    {
        const int SrgbIsDefault = 4;
        const int FirstTimingIsNative = 2;
        var colorFlag = isSrgb ? SrgbIsDefault : 0;
        var timingFlag = isStandIn ? 0 : FirstTimingIsNative;
        return (byte)(colorFlag | timingFlag);
    }
}
