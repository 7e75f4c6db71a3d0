namespace PanelSdk.Formats;

/// <summary>Reads the timings, size, name and link in a DisplayID extension block.</summary>
internal static class DisplayIdReader
{
    private const int DataBlocksAt = 5;
    private const int MostDataBytes = 121;
    private const int DataBlockHeaderSize = 3;
    private const int ProductNameAt = 12;

    public static void Read(byte[] block, int blockNumber, EdidContents edid)
    {
        var dataLength = block[2];
        if (SectionFault(block, dataLength) is { } fault)
        {
            edid.Panel.Notes.Add($"The DisplayID section of block {blockNumber} {fault}, so it is not read.");
            return;
        }

        var rest = block[DataBlocksAt..(DataBlocksAt + dataLength)];
        while (rest is [var tag, var revision, var length, ..])
        {
            var isPadding = tag == 0 && length == 0;
            if (isPadding)
            {
                return;
            }

            var end = DataBlockHeaderSize + length;
            if (end > rest.Length)
            {
                edid.Unread.Add($"DisplayID block 0x{tag:X2}, which is cut short");
                return;
            }

            ReadDataBlock(tag, revision, rest[DataBlockHeaderSize..end], edid);
            rest = rest[end..];
        }
    }

    /// <summary>The section starts after the extension's tag, and has a checksum of its own after its data.</summary>
    private static string? SectionFault(byte[] block, int dataLength)
    {
        if (dataLength > MostDataBytes)
        {
            return "is longer than its block";
        }

        var checksumAt = DataBlocksAt + dataLength;
        return EdidBlock.ChecksumFault(block[1..(checksumAt + 1)]);
    }

    private static void ReadDataBlock(byte tag, byte revision, byte[] payload, EdidContents edid)
    {
        switch (tag)
        {
            case DisplayIdTag.TypeITimings:
                edid.Timings.AddRange(ReadTimings(payload, DetailedTiming.DisplayIdSize, EdidBlock.ClockStepHz));
                break;
            case DisplayIdTag.TypeVIITimings:
                edid.Timings.AddRange(ReadTypeVIITimings(payload, revision));
                break;
            case DisplayIdTag.Parameters or DisplayIdTag.ParametersV2 when payload.Length >= 4:
                var isInWholeMillimeters = tag == DisplayIdTag.ParametersV2 && revision >= 0x80;
                var stepMillimeters = isInWholeMillimeters ? 1 : 0.1m;
                edid.SetSize(
                    EdidBlock.Word(payload, 0) * stepMillimeters,
                    EdidBlock.Word(payload, 2) * stepMillimeters
                );
                ReadDepth(tag, payload, edid);
                break;
            case DisplayIdTag.Interface when payload.Length > 0:
                ReadInterface(payload[0], edid);
                break;
            case DisplayIdTag.Product or DisplayIdTag.ProductV2 when payload.Length >= ProductNameAt:
                var nameLength = payload[ProductNameAt - 1];
                edid.Panel.Model ??= EdidBlock.ReadText([.. payload.Skip(ProductNameAt).Take(nameLength)]);
                break;
            default:
                edid.Unread.Add($"DisplayID block 0x{tag:X2}");
                break;
        }
    }

    private static void ReadDepth(byte tag, byte[] parameters, EdidContents edid)
    {
        const int DepthsAt = 11;
        if (tag == DisplayIdTag.ParametersV2)
        {
            edid.Unread.Add("DisplayID 2's display parameters other than the size");
        }
        else if (parameters.Length > DepthsAt)
        {
            // The high four bits are the overall depth less one. The low four are the glass's own, without dithering.
            var bits = (parameters[DepthsAt] >> 4) + 1;
            if (EdidLink.IsDepth(bits))
            {
                edid.SetBitsPerColor(bits);
            }
        }
    }

    private static void ReadInterface(byte kindAndLinks, EdidContents edid)
    {
        var links = kindAndLinks & 0x0F;
        switch (kindAndLinks & 0xF0)
        {
            case DisplayIdTag.LvdsLink:
                var channels = Stated.As<int>(links > 0 ? links : null, ValueOrigin.Read);
                edid.Panel.Link = edid.Panel.Link with { Interface = PanelInterface.Lvds, Lanes = channels };
                break;
            case DisplayIdTag.DisplayPortLink:
                edid.SetDisplayPort();
                break;
            default:
                edid.Unread.Add($"DisplayID's interface (code {kindAndLinks >> 4})");
                break;
        }
    }

    private static IEnumerable<DetailedTiming> ReadTypeVIITimings(byte[] payload, byte revision)
    {
        var extraBytes = (revision >> 4) & 7;
        var timings = ReadTimings(payload, DetailedTiming.DisplayIdSize + extraBytes, clockStepHz: 1000);

        // From revision 2, the bit that meant "preferred" means 4:2:0.
        var marksPreferred = (revision & 7) < 2;
        return marksPreferred ? timings : timings.Select(timing => timing with { IsPreferred = false });
    }

    private static IEnumerable<DetailedTiming> ReadTimings(byte[] payload, int bytesPerTiming, int clockStepHz) =>
        payload
            .Chunk(bytesPerTiming)
            .Where(bytes => bytes.Length == bytesPerTiming)
            .Select(bytes => DetailedTiming.FromDisplayId(bytes, clockStepHz));
}
