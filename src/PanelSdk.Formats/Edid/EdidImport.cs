namespace PanelSdk.Formats;

/// <summary>Reads the detailed timings, name, size and range limits of an EDID, binary or in hex.</summary>
internal static class EdidImport
{
    /// <summary>How many EDIDs or timings a message lists.</summary>
    public const int MostListed = 20;

    public static bool Recognizes(InputFile file) => IsBinary(file) || HexDump.FindAll(file.Text).Count > 0;

    public static PanelDraft Read(InputFile file)
    {
        var dumps = IsBinary(file) ? [new(file.Bytes, null, null)] : HexDump.FindAll(file.Text);
        var labels = Labels(dumps);
        var edid = new EdidContents();

        // The node names one of the file's EDIDs, or else a timing.
        var picked = file.Node is null ? -1 : labels.FindIndex(label => Lookup.Same(label, file.Node));
        if (picked >= 0)
        {
            return Read(file with { Node = null }, dumps[picked], edid);
        }

        var firstSound = Math.Max(0, dumps.FindIndex(dump => dump.HasSoundBaseBlock));
        if (dumps.Count > 1)
        {
            var several = $"The file has {dumps.Count} EDIDs: {string.Join(", ", labels.Take(MostListed))}.";
            if (file.Node is not null)
            {
                throw file.Error(null, $"{several} Give one of these as --node.");
            }

            var which = firstSound == 0 ? "The first" : $"The first that is not damaged, {labels[firstSound]},";
            edid.Panel.Notes.Add($"{several} {which} is read; --node picks another.");
        }

        return Read(file, dumps[firstSound], edid);
    }

    /// <summary>The name of each EDID's output, or its number where it has none to itself.</summary>
    private static List<string> Labels(List<HexDump> dumps)
    {
        var byOutput = dumps.ToLookup(dump => dump.Output);
        string Label(HexDump dump, int index) =>
            dump.Output is { } output && byOutput[output].Count() == 1 ? output : $"edid{index + 1}";

        return [.. dumps.Select(Label)];
    }

    // One wrong byte in the header is damage, not another format.
    public static bool IsBinary(InputFile file)
    {
        var start = file.Bytes.Take(EdidBlock.Header.Length);
        var rightBytes = start.Where((value, index) => value == EdidBlock.Header[index]).Count();
        return rightBytes >= EdidBlock.Header.Length - 1;
    }

    private static PanelDraft Read(InputFile file, HexDump dump, EdidContents edid)
    {
        var blocks = dump.Bytes.Take(EdidBlock.MostBytes).Chunk(EdidBlock.Size).ToList();
        CheckBaseBlock(file, dump, blocks[0]);
        BaseBlockReader.Read(blocks[0], edid);

        var extensionCount = ExtensionCount(blocks);
        for (var number = 1; number <= extensionCount && number < blocks.Count; number++)
        {
            if (blocks[number].Length == EdidBlock.Size)
            {
                ReadExtension(blocks[number], number, edid);
            }
        }

        var panel = edid.Panel;
        NoteWrongLength(dump.Bytes, (extensionCount + 1) * EdidBlock.Size, panel.Notes);
        panel.Timings.AddRange(new EdidTimingChoice(file, dump.Line, edid).Choose());
        panel.Notes.Add($"Not read from the EDID: {string.Join(", ", edid.Unread)}.");
        return panel;
    }

    private static void CheckBaseBlock(InputFile file, HexDump dump, byte[] block)
    {
        if (block.Length < EdidBlock.Size)
        {
            var where = dump.Line is null ? "" : " before the first line that is not hex";
            throw file.Error(
                dump.Line,
                $"The EDID is cut short: it has {dump.Bytes.Length} of the base block's 128 bytes{where}. "
                    + "Read or copy it again, whole."
            );
        }

        if (EdidBlock.ChecksumFault(block) is { } fault)
        {
            throw file.Error(
                dump.Line,
                $"The EDID's base block {fault}, so a byte is wrong. "
                    + "Read it again, or correct the checksum if you edited it."
            );
        }
    }

    private static int ExtensionCount(List<byte[]> blocks)
    {
        // An HDMI Forum override, as the first data block of the first CTA block, replaces the count.
        const byte ExtendedTagWithTwoBytes = 0xE2;
        const byte OverrideTag = 0x78;
        if (blocks is [_, [EdidBlock.CtaTag, _, > 6, _, >= ExtendedTagWithTwoBytes, OverrideTag, var count, ..], ..])
        {
            return count;
        }

        return blocks[0][EdidBlock.ExtensionCountAt];
    }

    private static void ReadExtension(byte[] block, int number, EdidContents edid)
    {
        if (EdidBlock.ChecksumFault(block) is { } fault)
        {
            edid.Panel.Notes.Add($"Extension block {number} {fault}, so it is not read.");
            return;
        }

        switch (block[0])
        {
            case EdidBlock.CtaTag:
                ReadCta(block, edid);
                break;
            case EdidBlock.DisplayIdTag:
                DisplayIdReader.Read(block, number, edid);
                break;
            default:
                edid.Unread.Add($"extensions of type 0x{block[0]:X2}");
                break;
        }
    }

    /// <summary>A CTA block has a header, then data blocks, then descriptors.</summary>
    private static void ReadCta(byte[] block, EdidContents edid)
    {
        const int HeaderSize = 4;
        var descriptorsAt = block[2];
        if (descriptorsAt < HeaderSize)
        {
            return;
        }

        if (descriptorsAt > HeaderSize)
        {
            edid.Unread.Add("CTA data blocks, with the modes listed there by number");
        }

        var descriptors = block[..^1].Skip(descriptorsAt).Chunk(EdidBlock.DescriptorSize);
        foreach (var descriptor in descriptors.Where(bytes => bytes.Length == EdidBlock.DescriptorSize))
        {
            DescriptorReader.Read(descriptor, isVersion14: true, edid);
        }
    }

    private static void NoteWrongLength(byte[] bytes, int expectedLength, List<string> notes)
    {
        if (bytes.Length < expectedLength)
        {
            notes.Add(
                $"The EDID is cut short: it has {bytes.Length} of its {expectedLength} bytes. "
                    + "Timings in the missing blocks are not read."
            );
        }
        else if (bytes.Skip(expectedLength).Any(value => value is not (0 or 0xFF)))
        {
            notes.Add($"The {bytes.Length - expectedLength} bytes after the EDID's last block are not read.");
        }
    }
}
