using System.Text;

namespace PanelSdk.Formats;

/// <summary>Reads the detailed timings, name, size and range limits of an EDID, binary or in hex.</summary>
internal sealed class EdidImport(InputFile file, HexDump dump)
{
    private const int MostTimings = 256;

    private readonly PanelDraft _panel = new();
    private readonly List<DetailedTiming> _timings = [];
    private readonly SortedSet<string> _unread = new(["sync polarities", "colour data"], StringComparer.Ordinal);
    private (StatedRange FrameHz, StatedRange LineHz, StatedRange ClockHz)? _ranges;

    public static bool Recognizes(InputFile file) => IsBinary(file) || HexDump.FindAll(file.Text).Count > 0;

    public static PanelDraft Read(InputFile file)
    {
        var dumps = IsBinary(file) ? [new(file.Bytes, null, null)] : HexDump.FindAll(file.Text);
        string Label(HexDump dump, int index) => dump.Output ?? $"edid{index + 1}";
        var labels = dumps.Select(Label).ToList();
        var picked = file.Node is null ? -1 : labels.FindIndex(label => Lookup.Same(label, file.Node));
        var import = new EdidImport(picked < 0 ? file : file with { Node = null }, dumps[Math.Max(picked, 0)]);
        if (dumps.Count > 1 && picked < 0)
        {
            var several = $"The file has {dumps.Count} EDIDs: {string.Join(", ", labels.Take(20))}.";
            import._panel.Notes.Add(
                file.Node is null
                    ? $"{several} The first is read; --node picks another."
                    : throw file.Error(null, $"{several} Give one of these as --node.")
            );
        }

        return import.Read();
    }

    // One wrong byte in the header is damage, not another format.
    private static bool IsBinary(InputFile file) =>
        file.Bytes.Take(8).Where((value, index) => value == EdidBlock.Header[index]).Count() >= 7;

    private static string? ChecksumFault(byte[] block) =>
        EdidBlock.Checksum(block[..^1]) is var right && right != block[^1]
            ? $"has the checksum 0x{block[^1]:X2}, and its bytes give 0x{right:X2}"
            : null;

    private static string? Text(byte[] bytes) =>
        string.Concat(Encoding.Latin1.GetString(bytes).Split('\n', '\0')[0].Where(letter => !char.IsControl(letter)))
            .Trim()
            is { Length: > 0 } text
            ? text
            : null;

    private static string Name(DetailedTiming timing) =>
        $"{timing.Width}x{timing.Height}@{Numbers.Text(Math.Round(timing.FrameRateHz, 2))}";

    private PanelDraft Read()
    {
        var blocks = dump.Bytes.Take(EdidBlock.MostBytes).Chunk(EdidBlock.Size).ToList();
        if (blocks[0].Length < EdidBlock.Size)
        {
            throw file.Error(
                dump.Line,
                $"The EDID is cut short: it has {dump.Bytes.Length} of the base block's 128 bytes{(dump.Line is null ? "" : " before the first line that is not hex")}. Read or copy it again, whole."
            );
        }

        if (ChecksumFault(blocks[0]) is { } fault)
        {
            throw file.Error(
                dump.Line,
                $"The EDID's base block {fault}, so a byte is wrong. Read it again, or correct the checksum if you edited it."
            );
        }

        ReadBase(blocks[0]);

        // An HDMI Forum override in the first CTA block replaces the count.
        var extensions = blocks is [_, [EdidBlock.CtaTag, _, > 6, _, >= 0xE2, 0x78, var count, ..], ..]
            ? count
            : blocks[0][EdidBlock.ExtensionCountAt];
        foreach (
            var (block, number) in blocks
                .Select((block, number) => (block, number))
                .Skip(1)
                .Take(extensions)
                .Where(part => part.block.Length == EdidBlock.Size)
        )
        {
            ReadExtension(block, number);
        }

        var expected = (extensions + 1) * EdidBlock.Size;
        if (dump.Bytes.Length < expected)
        {
            _panel.Notes.Add(
                $"The EDID is cut short: it has {dump.Bytes.Length} of its {expected} bytes. Timings in the missing blocks are not read."
            );
        }
        else if (dump.Bytes.Skip(expected).Any(value => value is not (0 or 0xFF)))
        {
            _panel.Notes.Add($"The {dump.Bytes.Length - expected} bytes after the EDID's last block are not read.");
        }

        _panel.Timings.AddRange(Choose().Select(ToSource));
        _panel.Notes.Add($"Not read from the EDID: {string.Join(", ", _unread)}.");
        return _panel;
    }

    private void ReadBase(byte[] block)
    {
        var id = (block[EdidBlock.VendorAt] << 8) | block[EdidBlock.VendorAt + 1];
        var vendor = string.Concat(
            Enumerable.Range(0, 3).Select(index => (char)('@' + ((id >> (10 - (5 * index))) & 31)))
        );
        _panel.Vendor = vendor.All(char.IsAsciiLetterUpper) && vendor != EdidBlock.UnknownVendor ? vendor : null;
        var isVersion14 = block[EdidBlock.RevisionAt] >= 4;
        if (isVersion14 && block[EdidBlock.InputAt] >> 4 is >= 9 and <= 14 and var depth)
        {
            var bits = 4 + (2 * (depth - 8));
            _panel.BitsPerColor = bits <= 10 ? bits : null;
            _unread.UnionWith(bits <= 10 ? [] : [$"the depth of {bits} bits a colour"]);
        }

        if (
            block[35..38].Any(value => value != 0)
            || block[38..EdidBlock.DescriptorsAt].Chunk(2).Any(code => code[0] > 1)
        )
        {
            _unread.Add("established and standard timings");
        }

        SetSize(block[EdidBlock.CentimetersAt] * 10, block[EdidBlock.CentimetersAt + 1] * 10);
        var descriptors = block[EdidBlock.DescriptorsAt..EdidBlock.ExtensionCountAt]
            .Chunk(EdidBlock.DescriptorSize)
            .ToList();
        if (descriptors[0] is var first && EdidBlock.Word(first, 0) != 0)
        {
            // Some makers put the aspect ratio here, so millimetres count only near the size in centimetres.
            var (width, height) = (first[12] | ((first[14] >> 4) << 8), first[13] | ((first[14] & 15) << 8));
            if (_panel.WidthMillimeters is not { } coarse ? width > 16 : Math.Abs(width - coarse) <= 10)
            {
                SetSize(width, height);
            }
        }

        var texts = descriptors
            .Where(descriptor => descriptor is [0, 0, _, EdidBlock.TextTag, ..])
            .Select(descriptor => Text(descriptor[5..]))
            .OfType<string>()
            .ToList();
        var hasStandIn = texts.Remove(EdidBlock.StandInText);
        if (hasStandIn)
        {
            _unread.Add("the base block's timing, which is marked as a stand-in");
        }

        descriptors.Skip(hasStandIn ? 1 : 0).ToList().ForEach(descriptor => ReadDescriptor(descriptor, isVersion14));
        if (_panel.Model is null && texts is [.., var last])
        {
            _panel.Model = last;
            _panel.Notes.Add($"The EDID has no product name, so the model is its last text, {UserText.Quote(last)}.");
        }
    }

    private void SetSize(decimal width, decimal height)
    {
        if (width > 0 && height > 0)
        {
            (_panel.WidthMillimeters, _panel.HeightMillimeters) = (width, height);
        }
    }

    private void ReadDescriptor(byte[] bytes, bool isVersion14)
    {
        switch (bytes)
        {
            case [0, 0, _, EdidBlock.NameTag, ..]:
                _panel.Model ??= Text(bytes[5..]);
                break;
            case [0, 0, _, EdidBlock.RangeTag, ..]:
                // Two bits an axis add 255 to its maximum, or to both bounds.
                var offsets = isVersion14 ? bytes[4] : 0;
                StatedRange Rates(int at, int flags, int scale) =>
                    new(
                        (bytes[at] + ((flags & 3) == 3 ? 255 : 0)) * scale,
                        null,
                        (bytes[at + 1] + ((flags & 2) != 0 ? 255 : 0)) * scale
                    );
                var clockHz = (bytes[9] * 10_000_000m) - (bytes[10] == 4 ? (bytes[12] >> 2) * 250_000 : 0);
                _ranges = (Rates(5, offsets, 1), Rates(7, offsets >> 2, 1000), new(null, null, clockHz));
                break;
            case [0, 0, _, 0 or 0x10, ..]:
                break;
            case [0, 0, _, var tag, ..]:
                _unread.Add(
                    tag switch
                    {
                        0xFF => "the serial number",
                        EdidBlock.TextTag => "free text",
                        _ => $"descriptor 0x{tag:X2}",
                    }
                );
                break;
            default:
                _timings.Add(DetailedTiming.FromDescriptor(bytes));
                _unread.UnionWith(bytes[15] + bytes[16] > 0 ? ["borders, which count as blanking"] : []);
                break;
        }
    }

    private void ReadExtension(byte[] block, int number)
    {
        if (ChecksumFault(block) is { } fault)
        {
            _panel.Notes.Add($"Extension block {number} {fault}, so it is not read.");
        }
        else if (block is [EdidBlock.CtaTag, _, var timingsAt, ..])
        {
            _unread.UnionWith(timingsAt > 4 ? ["CTA data blocks, with the modes listed there by number"] : []);
            var descriptors = block[..^1]
                .Skip(timingsAt < 4 ? EdidBlock.Size : timingsAt)
                .Chunk(EdidBlock.DescriptorSize);
            descriptors
                .Where(bytes => bytes.Length == EdidBlock.DescriptorSize)
                .ToList()
                .ForEach(bytes => ReadDescriptor(bytes, isVersion14: true));
        }
        else if (block is not [EdidBlock.DisplayIdTag, _, var length, ..])
        {
            _unread.Add($"extensions of type 0x{block[0]:X2}");
        }
        else if (
            (length > 121 ? "is longer than its block" : ChecksumFault(block[1..(6 + length)])) is { } sectionFault
        )
        {
            _panel.Notes.Add($"The DisplayID section of block {number} {sectionFault}, so it is not read.");
        }
        else
        {
            ReadDisplayId(block[5..(5 + length)]);
        }
    }

    private void ReadDisplayId(byte[] rest)
    {
        const byte TypeI = 0x03,
            TypeVII = 0x22;
        for (; rest is [var tag, var revision, var length, ..] && tag + length > 0; rest = rest[(3 + length)..])
        {
            if (3 + length > rest.Length)
            {
                _unread.Add($"DisplayID block 0x{tag:X2}, which is cut short");
                return;
            }

            var payload = rest[3..(3 + length)];
            if (tag is TypeI or TypeVII)
            {
                // From revision 2 of type VII, the bit that meant "preferred" means 4:2:0.
                var size = DetailedTiming.DisplayIdSize + (tag == TypeVII ? (revision >> 4) & 7 : 0);
                _timings.AddRange(
                    payload
                        .Chunk(size)
                        .Where(bytes => bytes.Length == size)
                        .Select(bytes =>
                            DetailedTiming.FromDisplayId(bytes, tag == TypeI ? EdidBlock.ClockStepHz : 1000)
                        )
                        .Select(timing =>
                            (revision & 7) < 2 || tag == TypeI ? timing : timing with { IsPreferred = false }
                        )
                );
            }
            else if (tag is 0x01 or 0x21 && length >= 4)
            {
                var step = tag == 0x21 && revision >= 0x80 ? 1 : 0.1m;
                SetSize(EdidBlock.Word(payload, 0) * step, EdidBlock.Word(payload, 2) * step);
            }
            else if (tag is 0x00 or 0x20 && length >= 12)
            {
                _panel.Model ??= Text([.. payload.Skip(12).Take(payload[11])]);
            }
            else
            {
                _unread.Add($"DisplayID block 0x{tag:X2}");
            }
        }
    }

    private List<DetailedTiming> Choose()
    {
        List<DetailedTiming> usable = [];
        foreach (
            var timing in _timings
                .OrderByDescending(timing => timing.IsPreferred)
                .DistinctBy(timing => timing with { IsPreferred = false })
        )
        {
            if (timing.IsInterlaced || timing.Width == 0 || timing.Height == 0)
            {
                _panel.Notes.Add(
                    timing.IsInterlaced
                        ? $"An interlaced timing {timing.Width} pixels wide is left out: a spec holds progressive timings."
                        : "A timing with no active pixels is left out."
                );
                continue;
            }

            usable.Add(timing);
        }

        if (usable.Count == 0)
        {
            throw file.Error(
                dump.Line,
                string.Join(
                    ' ',
                    [
                        "The EDID has no detailed timing that can be used.",
                        .. _panel.Notes.Distinct(),
                        "Give a whole EDID with a progressive timing.",
                    ]
                )
            );
        }

        var chosen = usable.FindAll(timing =>
            file.Node is null
            || Lookup.Same(Name(timing), file.Node)
            || Lookup.Same($"{timing.Width}x{timing.Height}", file.Node)
        );
        return chosen.Count switch
        {
            0 => throw file.Error(
                dump.Line,
                $"The EDID has no timing {UserText.Quote(file.Node!)}. Give one of: {string.Join(", ", usable.Select(Name).Distinct().Take(20))}."
            ),
            > MostTimings => throw file.Error(
                dump.Line,
                $"The EDID has more than the limit of {MostTimings} timings. Pick one with --node, such as {Name(chosen[0])}."
            ),
            _ => chosen,
        };
    }

    private StatedTiming ToSource(DetailedTiming timing)
    {
        StatedRange? Stated(StatedRange? range, decimal value, string what)
        {
            if (range is not null && (value < range.Min || value > range.Max))
            {
                _panel.Notes.Add(
                    $"{Name(timing)} is outside the EDID's own {what} range, so it does not get that range."
                );
                return null;
            }

            return range?.Min == 0 ? range with { Min = null } : range;
        }

        StatedAxis Axis(int active, Porches porches)
        {
            if (porches.Back >= 0)
            {
                return new(
                    active,
                    null,
                    StatedRange.Only(porches.Front),
                    StatedRange.Only(porches.Sync),
                    StatedRange.Only(porches.Back)
                );
            }

            _panel.Notes.Add(
                $"In {Name(timing)}, a sync ends after the blanking, so only the total of that axis is read."
            );
            return new(active, StatedRange.Only(active + porches.Sum));
        }

        return new(
            null,
            dump.Line,
            new(null, timing.ClockHz, Stated(_ranges?.ClockHz, timing.ClockHz, "clock")?.Max),
            Axis(timing.Width, timing.H),
            Axis(timing.Height, timing.V),
            Stated(_ranges?.FrameHz, timing.FrameRateHz, "frame rate"),
            Stated(_ranges?.LineHz, timing.LineRateHz, "line rate")
        );
    }
}
