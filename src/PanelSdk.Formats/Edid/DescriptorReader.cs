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
                edid.RangeLimits = EdidRangeLimits.Read(bytes, isVersion14);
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

    /// <summary>Some makers fill an unused descriptor with one byte, or with small ones, and not with a dummy.</summary>
    public static bool IsFiller(byte[] bytes)
    {
        // Linux takes no timing with a side below this.
        const int LeastSide = 64;
        var timing = DetailedTiming.FromDescriptor(bytes);
        var isOneByte = bytes[2..^1].Distinct().Count() == 1;
        return isOneByte || timing is { Width: < LeastSide, Height: < LeastSide };
    }

    private static void ReadTiming(byte[] bytes, EdidContents edid)
    {
        if (IsFiller(bytes))
        {
            edid.Unread.Add("filler in the place of a timing");
            return;
        }

        var timing = DetailedTiming.FromDescriptor(bytes);
        edid.Timings.Add(timing);
        if (timing.SyncPolarities.V is null)
        {
            edid.Unread.Add("composite sync, which gives no polarity for separate syncs");
        }

        var hasBorders = bytes[15] > 0 || bytes[16] > 0;
        if (hasBorders)
        {
            edid.Unread.Add("borders, which count as blanking");
        }
    }
}
