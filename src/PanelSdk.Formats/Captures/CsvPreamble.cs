using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>What the comments and titles above a CSV capture's table say about it.</summary>
internal sealed partial class CsvPreamble
{
    private const int MaxLinesAboveData = 1000;
    private const decimal MaxSamplerateHz = 1e15m;

    private NumberedLine? _header;

    private CsvPreamble() { }

    public char Separator { get; private set; }

    public bool HasHeader => _header is not null;

    /// <summary>Null if no comment gives them.</summary>
    public List<string>? ChannelNames { get; private set; }

    /// <summary>Null if no comment gives it.</summary>
    public decimal? SamplerateHz { get; private set; }

    /// <summary>Reads comments and titles, and stops before the header: the last other line above the first row of numbers.</summary>
    public static CsvPreamble Read(InputLines lines)
    {
        var preamble = new CsvPreamble();
        while (lines.Number < MaxLinesAboveData && lines.Read() is { } line)
        {
            if (preamble.IsSampleRow(line))
            {
                preamble.StopAt(line, lines);
                return preamble;
            }

            preamble.Note(line, lines.Number);
        }

        throw lines.FileError(
            $"This is not VCD, and no row of samples starts in its first {MaxLinesAboveData} lines. "
                + "Export the capture as VCD, or as CSV with commas, semicolons or tabs."
        );
    }

    private bool IsSampleRow(string line)
    {
        if (_header is not { } header)
        {
            // Channels that are named 0, 1, 2 make a header that looks like samples.
            var isNames = line == string.Join(',', ChannelNames ?? []);
            return !isNames && DataRow().IsMatch(line);
        }

        var hasTimeColumn = header.Text.Contains("time", StringComparison.OrdinalIgnoreCase);
        return DataRow().IsMatch(line) || (hasTimeColumn && LevelsAfterOneCell().IsMatch(line));
    }

    /// <summary>Puts the header and the first row back, for the reader of the table.</summary>
    private void StopAt(string firstRow, InputLines lines)
    {
        if (!HasHeader && ChannelNames is null)
        {
            throw lines.Error("No line above names the columns. Add a header, such as 'Time [s],VCC,Video'.");
        }

        Separator = SeparatorOf(firstRow);
        lines.PutBack(firstRow, lines.Number);
        if (_header is { } header)
        {
            lines.PutBack(header.Text, header.Number);
        }
    }

    private static char SeparatorOf(string row)
    {
        if (row.Contains(';'))
        {
            return ';';
        }

        return row.Trim().Contains('\t') ? '\t' : ',';
    }

    private void Note(string line, long number)
    {
        if (SamplerateComment().Match(line) is { Success: true } rate)
        {
            SamplerateHz = Hertz(rate.Groups[1].Value, prefix: rate.Groups[2].Value);
        }
        else if (ChannelsComment().Match(line) is { Success: true } names)
        {
            ChannelNames = SplitNames(names.Groups[1].Value);
        }
        else if (CouldBeHeader(line))
        {
            _header = new NumberedLine(line, number);
        }
    }

    private static decimal? Hertz(string number, string prefix)
    {
        var factor = prefix.ToUpperInvariant() switch
        {
            "K" => 1e3m,
            "M" => 1e6m,
            "G" => 1e9m,
            _ => 1,
        };
        var hertz = decimal.Parse(number, CultureInfo.InvariantCulture) * factor;
        return hertz is >= 1 and <= MaxSamplerateHz ? hertz : null;
    }

    private static List<string> SplitNames(string list)
    {
        var names = list.Split(',', ';', '\t').Select(name => name.Trim(' ', '"'));
        return [.. names.Where(name => name.Length > 0)];
    }

    private static bool CouldBeHeader(string line)
    {
        if (!line.Any(char.IsLetterOrDigit))
        {
            return false;
        }

        var isComment = line.TrimStart(' ', '"')[0] is ';' or '#';
        return !isComment && !line.StartsWith("FRAME-", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^[\s""]*[-+\u2212]?[.,]?[0-9][-+:.0-9eETZ]*[\s""]*([,;\t]|$)")]
    private static partial Regex DataRow();

    /// <summary>A row of samples whose time is damaged.</summary>
    [GeneratedRegex(@"^[^,;\t]*([,;\t] *[01])+$")]
    private static partial Regex LevelsAfterOneCell();

    [GeneratedRegex(
        @"^\W*(?:META )?Samplerate:\s*([0-9]{1,12}(?:\.[0-9]{1,9})?)\s*(?:([kMG]?)Hz|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SamplerateComment();

    [GeneratedRegex(@"^\W*Channels \([0-9/]+\):(.*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ChannelsComment();
}
