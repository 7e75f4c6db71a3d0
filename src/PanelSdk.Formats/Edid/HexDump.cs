using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>An EDID that a text file holds in hex.</summary>
/// <param name="Bytes">From the header on.</param>
/// <param name="Line">Where the dump starts.</param>
/// <param name="Output">The xrandr output that it is listed under.</param>
internal sealed partial record HexDump(byte[] Bytes, long? Line, string? Output)
{
    public static List<HexDump> FindAll(string text)
    {
        List<HexDump> dumps = [];
        foreach (var run in Runs(CArrayStart().IsMatch(text) ? WithoutC(text) : text))
        {
            // Plain hexdump prints 16-bit words, low byte last.
            var bytes = run.Bytes is [0xFF, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0xFF, ..]
                ? [.. run.Bytes.Chunk(2).SelectMany(Enumerable.Reverse)]
                : run.Bytes;
            if (bytes.AsSpan().IndexOf(EdidBlock.Header) is >= 0 and var start)
            {
                dumps.Add(run with { Bytes = bytes[start..] });
            }
            else if (
                dumps is [.., { LacksWholeBlocks: true } last]
                && last.Output == run.Output
                && bytes.Length % EdidBlock.Size == 0
            )
            {
                // A heading stood between two blocks.
                dumps[^1] = last with { Bytes = [.. last.Bytes, .. bytes] };
            }
        }

        return dumps;
    }

    private bool LacksWholeBlocks =>
        Bytes.Length % EdidBlock.Size == 0 && Bytes.Length / EdidBlock.Size <= Bytes[EdidBlock.ExtensionCountAt];

    private static string WithoutC(string text) =>
        CSyntax()
            .Replace(text, match => new string('\n', match.ValueSpan.Count('\n')) + (match.Value == "}" ? " ;" : " "));

    /// <summary>Each stretch of lines that hold only hex.</summary>
    private static IEnumerable<HexDump> Runs(string text)
    {
        var (bytes, previous, number, start, radix) = (new List<byte>(), Array.Empty<byte>(), 0, 0, 16);
        var (repeats, hasOffsets, output) = (false, false, default(string));
        foreach (var line in text.Split('\n').Append("end").Select(line => line.Trim()))
        {
            number++;
            if (line is "" or "*")
            {
                repeats |= line == "*";
                continue;
            }

            var (offset, row) = ReadLine(line, hasOffsets);
            if (offset is not null && bytes.Count > 0)
            {
                // od counts in octal. A '*' stands for copies of the line above, up to the next offset.
                radix = bytes.Count == 16 && !repeats && offset.TrimStart('0') == "20" ? 8 : radix;
                var end = Math.Min(
                    offset.Aggregate(0L, (value, digit) => (value * radix) + Convert.ToInt32(digit.ToString(), 16)),
                    EdidBlock.MostBytes
                );
                while (repeats && previous.Length > 0 && bytes.Count < end)
                {
                    bytes.AddRange(previous);
                }
            }

            if (row is not null)
            {
                (start, previous, hasOffsets) = (bytes.Count == 0 ? number : start, row, offset is not null);
                bytes.AddRange(row);
            }

            repeats = false;
            if (row is null || line.EndsWith(';'))
            {
                if (bytes.Count > 0)
                {
                    yield return new([.. bytes], start, output);
                }

                bytes.Clear();
                (hasOffsets, radix) = (false, 16);
                output = XrandrOutput().Match(line) is { Success: true } named ? named.Groups[1].Value : output;
            }
        }
    }

    /// <summary>The bytes are null if this is no line of a dump.</summary>
    private static (string? Offset, byte[]? Bytes) ReadLine(string line, bool hasOffsets)
    {
        line = LogPrefix().Replace(line, "");
        if (hasOffsets && line.Length is >= 6 and <= 8 && line.All(char.IsAsciiHexDigit))
        {
            return (line, []);
        }

        var offset = Offset().Match(line);
        var (bytes, end) = (new List<byte>(), offset.Length);
        for (var word = HexWord().Match(line, end); word.Success; word = word.NextMatch())
        {
            // The column of characters after a full row may look like hex.
            if (
                offset.Success
                && bytes.Count >= 16
                && word.Value.StartsWith("  ", StringComparison.Ordinal)
                && line.Length - word.Groups["hex"].Index <= bytes.Count
            )
            {
                break;
            }

            bytes.AddRange(Convert.FromHexString(word.Groups["hex"].Value.PadLeft(2, '0')));
            end = word.Index + word.Length;
        }

        var isDump = offset.Success ? bytes.Count > 0 : line.AsSpan(end).Trim(",; \t").IsEmpty;
        return isDump ? (offset.Success ? offset.Groups["at"].Value : null, [.. bytes]) : (null, null);
    }

    [GeneratedRegex(@"0x0?0\s*,\s*0xff", RegexOptions.IgnoreCase)]
    private static partial Regex CArrayStart();

    [GeneratedRegex(@"/\*(?s:.*?)(?:\*/|\z)|//.*|(?m:^)[^{\n/]*\{|\}")]
    private static partial Regex CSyntax();

    [GeneratedRegex(@"^(?:\[[ 0-9.]{1,20}\]\s*)?(?:\(II\) [\w()]{1,40}:)?\s*(?:EDID:)?\s*")]
    private static partial Regex LogPrefix();

    // An offset has a mark after it, or is longer than the words that follow.
    [GeneratedRegex(
        @"^(?:0x)?(?:(?<at>[0-9a-f]{1,8})(?::(?=\s)|\s*\|)|(?<at>[0-9a-f]{4,8})(?=\s+[0-9a-f]{2}(?:\s|$))|(?<at>[0-9a-f]{6,8})(?=\s+[0-9a-f]{4}(?:\s|$)))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Offset();

    [GeneratedRegex(
        @"\G[\s,]*(?:0x(?<hex>[0-9a-f]{1,2})|(?<hex>(?:[0-9a-f]{2})+))(?=[\s,;]|$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HexWord();

    [GeneratedRegex(@"^(\S+) connected\b")]
    private static partial Regex XrandrOutput();
}
