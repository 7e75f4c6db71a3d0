using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>An EDID that a text file holds in hex.</summary>
/// <param name="Bytes">From the header on.</param>
/// <param name="Line">Where the dump starts.</param>
/// <param name="Output">The xrandr output or the Windows monitor id that it is listed under.</param>
internal sealed partial record HexDump(byte[] Bytes, long? Line, string? Output)
{
    public bool HasSoundBaseBlock =>
        Bytes.Length >= EdidBlock.Size && EdidBlock.ChecksumFault(Bytes[..EdidBlock.Size]) is null;

    private bool LacksWholeBlocks =>
        Bytes.Length % EdidBlock.Size == 0 && Bytes.Length / EdidBlock.Size <= Bytes[EdidBlock.ExtensionCountAt];

    public static List<HexDump> FindAll(string text)
    {
        var plainText = CArrayStart().IsMatch(text) ? CSyntax().Replace(text, BlankOut) : text;
        List<HexDump> dumps = [];
        foreach (var run in HexRunReader.Read(plainText))
        {
            var bytes = InByteOrder(run.Bytes);
            var headerAt = bytes.AsSpan().IndexOf(EdidBlock.Header);
            if (headerAt >= 0)
            {
                dumps.AddRange(SplitAtHeaders(bytes[headerAt..]).Select(edid => run with { Bytes = edid }));
            }
            else if (dumps is [.., var last] && last.IsContinuedBy(run))
            {
                dumps[^1] = last with { Bytes = [.. last.Bytes, .. bytes] };
            }
        }

        return WithoutCopies(dumps);
    }

    /// <summary>Only a blank line may stand between two EDIDs.</summary>
    private static IEnumerable<byte[]> SplitAtHeaders(byte[] bytes)
    {
        var start = 0;
        for (var at = EdidBlock.Size; at < bytes.Length; at += EdidBlock.Size)
        {
            if (bytes.AsSpan(at).StartsWith(EdidBlock.Header))
            {
                yield return bytes[start..at];
                start = at;
            }
        }

        yield return bytes[start..];
    }

    /// <summary>Reports and logs print an EDID several times, and some only its base block. The longest copy stays.</summary>
    private static List<HexDump> WithoutCopies(List<HexDump> dumps)
    {
        List<HexDump> distinct = [];
        var sameBaseBlocks = dumps.GroupBy(dump =>
            (dump.Output, Convert.ToHexString([.. dump.Bytes.Take(EdidBlock.Size)]))
        );
        foreach (var group in sameBaseBlocks)
        {
            var longest = group.MaxBy(dump => dump.Bytes.Length)!;
            distinct.Add(longest);
            distinct.AddRange(group.Where(dump => !longest.Bytes.AsSpan().StartsWith(dump.Bytes)));
        }

        return distinct;
    }

    /// <summary>Keeps the line numbers, and the end of an array as the end of a run.</summary>
    private static string BlankOut(Match syntax)
    {
        var lineBreaks = new string('\n', syntax.ValueSpan.Count('\n'));
        return lineBreaks + (syntax.Value == "}" ? " ;" : " ");
    }

    /// <summary>Plain hexdump prints 16-bit words, low byte last.</summary>
    private static byte[] InByteOrder(byte[] bytes)
    {
        var hasSwappedHeader = bytes is [0xFF, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0xFF, ..];
        return hasSwappedHeader ? [.. bytes.Chunk(2).SelectMany(Enumerable.Reverse)] : bytes;
    }

    /// <summary>A heading may stand between two blocks.</summary>
    private bool IsContinuedBy(HexDump run) =>
        LacksWholeBlocks && Output == run.Output && run.Bytes.Length % EdidBlock.Size == 0;

    [GeneratedRegex(@"0x0?0\s*,\s*0xff", RegexOptions.IgnoreCase)]
    private static partial Regex CArrayStart();

    [GeneratedRegex(@"/\*(?s:.*?)(?:\*/|\z)|//.*|(?m:^)[^{\n/]*\{|\}")]
    private static partial Regex CSyntax();
}
