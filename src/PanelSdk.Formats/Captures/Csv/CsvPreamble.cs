using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>What the comments and titles above a CSV capture's table say about it.</summary>
internal sealed partial class CsvPreamble
{
    private const int MaxLinesAboveData = 1000;

    private CsvPreamble() { }

    public char Separator { get; private set; }

    /// <summary>The last line above the samples that is no comment. It holds names, or units.</summary>
    public NumberedLine? Header { get; private set; }

    /// <summary>The line that names the columns if the header gives only their units.</summary>
    public string? LineAboveHeader { get; private set; }

    /// <summary>A line such as <c>Source,CH1,CH2</c>, by which Siglent and Tektronix name their traces.</summary>
    public string? SourceLine { get; private set; }

    /// <summary>The first row, if the oscilloscope's settings stand beside the samples and not above them.</summary>
    public string? RowWithSettings { get; private set; }

    /// <summary>Whether a line says that the times are seconds.</summary>
    public bool StatesSeconds { get; private set; }

    /// <summary>Whether the rate is spelled as sigrok spells it, whose bare times count in a unit that follows from the rate.</summary>
    public bool IsFromSigrok { get; private set; }

    /// <summary>How many samples the capture had, which a table of changes does not show.</summary>
    public decimal? SampleCount { get; private set; }

    /// <summary>Null if no comment gives them.</summary>
    public List<string>? ChannelNames { get; private set; }

    /// <summary>Null if no comment gives it.</summary>
    public decimal? SamplerateHz { get; private set; }

    /// <summary>Reads comments, titles and the header, and stops before the first row of samples.</summary>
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
        if (SettingBesideSamples().IsMatch(line))
        {
            RowWithSettings = line;
            return true;
        }

        if (Header is not { } header)
        {
            // Channels that are named 0, 1, 2 make a header that looks like samples.
            var isNames = line == string.Join(',', ChannelNames ?? []);
            return !isNames && DataRow().IsMatch(line);
        }

        var hasTimeColumn = TimeHeader().IsMatch(header.Text);
        var hasUnusualTime = LevelsAfterOneCell().IsMatch(line) || DatedRow().IsMatch(line);
        return DataRow().IsMatch(line) || (hasTimeColumn && hasUnusualTime);
    }

    /// <summary>Puts the first row back, for the reader of the table.</summary>
    private void StopAt(string firstRow, InputLines lines)
    {
        if (Header is null && ChannelNames is null && RowWithSettings is null)
        {
            throw lines.Error("No line above names the columns. Add a header, such as 'Time [s],VCC,Video'.");
        }

        Separator = SeparatorOf(firstRow);
        lines.PutBack(firstRow, lines.Number);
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
            SamplerateHz = Samplerate.Hertz(rate.Groups[2].Value);
            IsFromSigrok = rate.Groups[1].Length == 0;
        }
        else if (SampleCountComment().Match(line) is { Success: true } count)
        {
            var digits = decimal.Parse(count.Groups[1].Value, CultureInfo.InvariantCulture);
            SampleCount = digits * Samplerate.FactorOf(count.Groups[2].Value);
        }
        else if (ChannelsComment().Match(line) is { Success: true } names)
        {
            ChannelNames = SplitNames(names.Groups[1].Value);
        }
        else if (CouldBeHeader(line))
        {
            LineAboveHeader = Header?.Text;
            Header = new NumberedLine(line, number);
            SourceLine = SourceSetting().IsMatch(line) ? line : SourceLine;
            StatesSeconds |= SecondsSetting().IsMatch(line);
        }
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

    /// <summary>A spreadsheet or a script writes a space where ISO 8601 has a T.</summary>
    [GeneratedRegex(@"^[\s""]*[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9]{2}:[-+:.0-9Z]+[\s""]*[,;\t]")]
    private static partial Regex DatedRow();

    /// <summary>A row of samples whose time is damaged.</summary>
    [GeneratedRegex(@"^[^,;\t]*([,;\t] *[01])+$")]
    private static partial Regex LevelsAfterOneCell();

    [GeneratedRegex(@"^[\s""]*time(?![\s_]*(base|div|scale))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeHeader();

    [GeneratedRegex(@"^""?Record Length""?([,;\t])[^,;\t]*\1[^,;\t]*\1 *[-+]?[0-9]")]
    private static partial Regex SettingBesideSamples();

    [GeneratedRegex(@"^""?Source""?[,;\t]")]
    private static partial Regex SourceSetting();

    [GeneratedRegex(@"^""?Horizontal Units\W+[sS]\b")]
    private static partial Regex SecondsSetting();

    [GeneratedRegex(
        @"^\W*Sample count:\s*([0-9]{1,12}(?:\.[0-9]{1,9})?)\s*([kMG]?)\s*(Samples|\W*$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SampleCountComment();

    [GeneratedRegex(@"^\W*(?:META )?Sample( ?)rate:(.*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SamplerateComment();

    [GeneratedRegex(@"^\W*Channels \([0-9/]+\):(.*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ChannelsComment();
}
