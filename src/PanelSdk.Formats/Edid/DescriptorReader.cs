namespace PanelSdk.Formats;

/// <summary>Reads an 18-byte descriptor: a timing, or else two zero bytes and a tag that says what follows.</summary>
internal static class DescriptorReader
{
    public static void Read(byte[] bytes, bool isVersion14, EdidContents edid)
    {
        if (bytes is not [0, 0, _, var tag, ..])
        {
            ReadTiming(bytes, edid);
            return;
        }

        switch (tag)
        {
            case EdidBlock.NameTag:
                edid.Panel.Model ??= EdidBlock.ReadText(bytes[EdidBlock.TextAt..]);
                break;
            case EdidBlock.RangeTag:
                edid.RangeLimits = ReadRangeLimits(bytes, isVersion14);
                break;
            case 0 or EdidBlock.DummyTag:
                break;
            case EdidBlock.SerialNumberTag:
                edid.Unread.Add("the serial number");
                break;
            case EdidBlock.TextTag:
                edid.Unread.Add("free text");
                break;
            default:
                edid.Unread.Add($"descriptor 0x{tag:X2}");
                break;
        }
    }

    /// <summary>Null for any other descriptor.</summary>
    public static string? FreeText(byte[] bytes) =>
        bytes is [0, 0, _, EdidBlock.TextTag, ..] ? EdidBlock.ReadText(bytes[EdidBlock.TextAt..]) : null;

    private static void ReadTiming(byte[] bytes, EdidContents edid)
    {
        edid.Timings.Add(DetailedTiming.FromDescriptor(bytes));
        var hasBorders = bytes[15] > 0 || bytes[16] > 0;
        if (hasBorders)
        {
            edid.Unread.Add("borders, which count as blanking");
        }
    }

    private static EdidRangeLimits ReadRangeLimits(byte[] bytes, bool isVersion14)
    {
        const byte CvtSupport = 4;
        var offsetFlags = isVersion14 ? bytes[4] : 0;
        var frameRateHz = ReadRates(bytes[5], bytes[6], offsetFlags, stepHz: 1);
        var lineRateHz = ReadRates(bytes[7], bytes[8], offsetFlags >> 2, stepHz: 1000);

        // The clock is in steps of 10 MHz, from which CVT takes steps of 0.25 MHz.
        var coarseClockHz = bytes[9] * 10_000_000m;
        var correctionHz = bytes[10] == CvtSupport ? (bytes[12] >> 2) * 250_000 : 0;
        return new(frameRateHz, lineRateHz, new(null, null, coarseClockHz - correctionHz));
    }

    /// <summary>The two low flags add 255 to the maximum, or to both bounds.</summary>
    private static SourceRange ReadRates(byte min, byte max, int offsetFlags, int stepHz)
    {
        var minOffset = (offsetFlags & 0b11) == 0b11 ? 255 : 0;
        var maxOffset = (offsetFlags & 0b10) != 0 ? 255 : 0;
        return new((min + minOffset) * stepHz, null, (max + maxOffset) * stepHz);
    }
}
