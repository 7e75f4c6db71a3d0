namespace PanelSdk.Formats;

/// <summary>Reads the first 128 bytes of an EDID.</summary>
internal static class BaseBlockReader
{
    public static void Read(byte[] block, EdidContents edid)
    {
        edid.Panel.Vendor = ReadVendor(block);
        var isVersion14 = block[EdidBlock.RevisionAt] >= 4;
        if (isVersion14)
        {
            ReadVideoInput(block[EdidBlock.InputAt], edid);
        }

        if (HasTimingsByNumber(block))
        {
            edid.Unread.Add("established and standard timings");
        }

        var descriptorBytes = block[EdidBlock.DescriptorsAt..EdidBlock.ExtensionCountAt];
        var descriptors = descriptorBytes.Chunk(EdidBlock.DescriptorSize).ToList();
        edid.SetSize(block[EdidBlock.CentimetersAt] * 10, block[EdidBlock.CentimetersAt + 1] * 10);
        ReadMillimeters(descriptors[0], edid);
        ReadDescriptors(descriptors, isVersion14, edid);
    }

    /// <summary>Three letters of five bits each, in which A is 1.</summary>
    private static string? ReadVendor(byte[] block)
    {
        static char Letter(int bits) => (char)('@' + (bits & 31));

        var id = (block[EdidBlock.VendorAt] << 8) | block[EdidBlock.VendorAt + 1];
        var vendor = $"{Letter(id >> 10)}{Letter(id >> 5)}{Letter(id)}";
        var isKnown = vendor.All(char.IsAsciiLetterUpper) && vendor != EdidBlock.UnknownVendor;
        return isKnown ? vendor : null;
    }

    private static void ReadVideoInput(byte input, EdidContents edid)
    {
        if ((input & EdidBlock.DigitalInput) == 0)
        {
            edid.Unread.Add("the analog input's levels");
            return;
        }

        // Codes 1 to 6 are 6 to 16 bits.
        if (((input >> 4) & 7) is >= 1 and <= 6 and var depthCode)
        {
            edid.SetBitsPerColor(4 + (2 * depthCode));
        }

        switch (input & 15)
        {
            case 0:
                break;
            case EdidBlock.DisplayPortInput:
                edid.SetDisplayPort();
                break;
            case 1:
                edid.Unread.Add("the interface (DVI)");
                break;
            case 2 or 3:
                edid.Unread.Add("the interface (HDMI)");
                break;
            case var code:
                edid.Unread.Add($"the interface (code {code})");
                break;
        }
    }

    private static bool HasTimingsByNumber(byte[] block)
    {
        var establishedBits = block[EdidBlock.EstablishedTimingsAt..EdidBlock.StandardTimingsAt];
        var standardCodes = block[EdidBlock.StandardTimingsAt..EdidBlock.DescriptorsAt].Chunk(2);

        // A standard timing that is not used starts with 0 or 1.
        return establishedBits.Any(bits => bits != 0) || standardCodes.Any(code => code[0] > 1);
    }

    private static void ReadMillimeters(byte[] firstDescriptor, EdidContents edid)
    {
        const int MillimetersAt = 12;
        const int WidestAspectRatio = 16;
        const int ToleranceMillimeters = 10;
        var isTiming = EdidBlock.Word(firstDescriptor, 0) != 0;
        if (!isTiming || DescriptorReader.IsFiller(firstDescriptor))
        {
            return;
        }

        // Some makers put the aspect ratio here, so millimetres count only near the size in centimetres.
        var (width, height) = EdidBlock.TwelveBitPair(firstDescriptor, MillimetersAt);
        var isSize = edid.Panel.WidthMillimeters is { } coarseWidth
            ? Math.Abs(width - coarseWidth) <= ToleranceMillimeters
            : width > WidestAspectRatio;
        if (isSize)
        {
            edid.SetSize(width, height);
        }
    }

    private static void ReadDescriptors(List<byte[]> descriptors, bool isVersion14, EdidContents edid)
    {
        var texts = descriptors.Select(DescriptorReader.FreeText).OfType<string>().ToList();
        var hasStandIn = texts.Remove(EdidBlock.StandInText);
        if (hasStandIn)
        {
            edid.Unread.Add("the base block's timing, which is marked as a stand-in");
        }

        foreach (var descriptor in descriptors.Skip(hasStandIn ? 1 : 0))
        {
            DescriptorReader.Read(descriptor, isVersion14, edid);
        }

        var panel = edid.Panel;
        if (panel.Model is null && texts is [.., var last])
        {
            panel.Model = last;
            panel.Notes.Add($"The EDID has no product name, so the model is its last text, {UserText.Quote(last)}.");
        }
    }
}
