using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>One line of a hex dump.</summary>
/// <param name="Offset">The digits of the address that it starts with, if any.</param>
/// <param name="Bytes">Empty for the closing line, which has only an offset.</param>
internal sealed partial record HexRow(string? Offset, byte[] Bytes)
{
    public const int UsualBytes = 16;

    /// <summary>Null if this is no line of a dump.</summary>
    public static HexRow? Parse(string loggedLine, bool dumpHasOffsets)
    {
        var line = LogPrefix().Replace(loggedLine, "").TrimEnd('\\');
        return ParseBare(FieldLabel().Replace(line, ""), dumpHasOffsets) ?? ParseAfterAnyPrefix(line);
    }

    /// <summary>A log's prefix can be anything, so only a full row of single bytes counts after it.</summary>
    private static HexRow? ParseAfterAnyPrefix(string line)
    {
        var row = PrefixedRow().Match(line);
        var digits = row.Groups["hex"].Captures.Select(capture => capture.Value);
        return row.Success ? new(null, Convert.FromHexString(string.Concat(digits))) : null;
    }

    private static HexRow? ParseBare(string line, bool dumpHasOffsets)
    {
        var looksLikeOffset = line.Length is >= 6 and <= 8 && line.All(char.IsAsciiHexDigit);
        if (dumpHasOffsets && looksLikeOffset)
        {
            return new(line, []);
        }

        var offset = LeadingOffset().Match(line);
        var bytes = new List<byte>();
        var end = offset.Length;
        for (var word = HexWord().Match(line, end); word.Success; word = word.NextMatch())
        {
            if (offset.Success && StartsCharacterColumn(line, word, bytes.Count))
            {
                break;
            }

            bytes.AddRange(Convert.FromHexString(word.Groups["hex"].Value.PadLeft(2, '0')));
            end = word.Index + word.Length;
        }

        if (offset.Success)
        {
            return bytes.Count > 0 ? new(offset.Groups["at"].Value, [.. bytes]) : null;
        }

        var isAllHex = line.AsSpan(end).Trim(",; \t").IsEmpty;
        return isAllHex ? new(null, [.. bytes]) : null;
    }

    /// <summary>The column of characters after a full row may look like hex.</summary>
    private static bool StartsCharacterColumn(string line, Match word, int byteCount)
    {
        var followsGap = word.Value.StartsWith("  ", StringComparison.Ordinal);
        var charactersLeft = line.Length - word.Groups["hex"].Index;
        return byteCount >= UsualBytes && followsGap && charactersLeft <= byteCount;
    }

    [GeneratedRegex(@"^(?:\[[ 0-9.]{1,20}\]\s*)?(?:\(II\) [\w()]{1,40}:)?\s*(?:EDID:)?\s*")]
    private static partial Regex LogPrefix();

    // A value in a Windows .reg file or from 'reg query', or a field in the layout of edid-decode before 2020.
    [GeneratedRegex(
        @"^(?:""[^""]*""=hex(?:\(3\))?:|\w+\s+REG_BINARY\s"
            + @"|(?:header|serial number|version|basic params|chroma info|established|standard"
            + @"|descriptor [1-4]|extensions|checksum):)\s*"
    )]
    private static partial Regex FieldLabel();

    // The kernel puts a block's number and its verdict before each row, and ddcutil an offset such as +0010.
    [GeneratedRegex(
        @"^.{0,200}?(?:[:\]>]|\b(?:GOOD|BAD|ZERO)|\+[0-9a-f]{4}\s)\s*"
            + @"(?<hex>[0-9a-f]{2})(?: {1,2}(?<hex>[0-9a-f]{2})){15}(?: (?<hex>[0-9a-f]{2}))*(?:\s\s.{0,20})?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex PrefixedRow();

    // An offset has a mark after it, or is longer than the words that follow.
    [GeneratedRegex(
        @"^(?:0x)?(?:(?<at>[0-9a-f]{1,8})(?::(?=\s)|\s*\|)"
            + @"|(?<at>[0-9a-f]{4,8})(?=\s+[0-9a-f]{2}(?:\s|$))"
            + @"|(?<at>[0-9a-f]{6,8})(?=\s+[0-9a-f]{4}(?:\s|$)))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LeadingOffset();

    [GeneratedRegex(
        @"\G[\s,]*(?:0x(?<hex>[0-9a-f]{1,2})|(?<hex>(?:[0-9a-f]{2})+))(?=[\s,;]|$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HexWord();
}
