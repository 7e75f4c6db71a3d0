using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads a table with a row for each sample or change, as sigrok-cli and Saleae Logic 1 and 2 write it.</summary>
internal sealed partial class CsvCapture(InputLines lines)
{
    private const int MaxLinesAboveData = 1000;

    private List<string>? _commentNames;
    private decimal? _samplerateHz;

    public CaptureReport Check(ChannelMap map)
    {
        var (separator, hasHeader) = FindTable();
        using var rows = CsvRows.Read(lines, separator).GetEnumerator();
        var header = hasHeader && rows.MoveNext() ? rows.Current : [.. _commentNames ?? []];
        var timeColumn = Math.Max(0, Array.FindIndex(header, CsvClock.IsTimeWithUnit));
        var clock = new CsvClock(
            lines,
            header.ElementAtOrDefault(timeColumn) ?? "",
            _samplerateHz,
            decimalComma: separator != ','
        );

        // By default sigrok-cli heads the columns with their units, and names them only in a comment.
        var names =
            header.Contains("logic", StringComparer.OrdinalIgnoreCase) && _commentNames is not null
                ? _commentNames
                : header.Where((_, index) => !clock.HasColumn || index != timeColumn);
        var feed = map.Bind([
            .. names.Select((name, index) => (name, clock.HasColumn && index >= timeColumn ? index + 1 : index)),
        ]);
        int[] columns = [.. feed.Channels];
        while (rows.MoveNext())
        {
            var cells = rows.Current;
            if (cells[0] is [';', ..] or ['#', ' ', ..] or "FRAME-BEGIN" or "FRAME-END")
            {
                continue;
            }

            if (
                Array.FindLastIndex(cells, cell => cell.Length > 0) >= header.Length
                || Math.Max(columns.Max(), timeColumn) >= cells.Length
            )
            {
                throw lines.Error(
                    $"The row has {cells.Length} cells for {header.Length} named columns. Correct it, or export the capture again with column labels."
                );
            }

            feed.MoveTo(clock.SecondsOf(cells[timeColumn]));
            foreach (var column in columns)
            {
                feed.Set(column, IsHigh(cells[column], column));
            }
        }

        return feed.Finish();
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

    private bool IsHigh(string cell, int column) =>
        cell switch
        {
            "1" or "1.0" => true,
            "0" or "0.0" => false,
            "X" or "x" => throw lines.Error(
                $"Column {column + 1} holds X: the channel was off or the capture has a gap, which may hide an edge. Export a time range without gaps, or capture again."
            ),
            _ => throw lines.Error(
                $"Column {column + 1} holds {UserText.Quote(cell)}, not 0 or 1. Export digital channels, with one column for each."
            ),
        };

    /// <summary>Reads comments and titles, and stops before the header: the last other line above the first row of numbers.</summary>
    private (char Separator, bool HasHeader) FindTable()
    {
        (string Text, long Number)? header = null;
        while (lines.Number < MaxLinesAboveData && lines.Read() is { } line)
        {
            // Channels that are named 0, 1, 2 make a header that looks like samples.
            var isNames = header is null && line == string.Join(',', _commentNames ?? []);
            if (
                (DataRow().IsMatch(line) && !isNames)
                || (
                    header?.Text.Contains("time", StringComparison.OrdinalIgnoreCase) == true
                    && LevelsAfterOneCell().IsMatch(line)
                )
            )
            {
                lines.PutBack(line, lines.Number);
                if (header is var (text, number))
                {
                    lines.PutBack(text, number);
                }

                return header is not null || _commentNames is not null
                    ? (
                        line.Contains(';') ? ';'
                        : line.Trim().Contains('\t') ? '\t'
                        : ',',
                        header is not null
                    )
                    : throw lines.Error("No line above names the columns. Add a header, such as 'Time [s],VCC,Video'.");
            }

            if (SamplerateComment().Match(line) is { Success: true } rate)
            {
                var hertz =
                    decimal.Parse(rate.Groups[1].Value, CultureInfo.InvariantCulture)
                    * rate.Groups[2].Value.ToUpperInvariant() switch
                    {
                        "K" => 1e3m,
                        "M" => 1e6m,
                        "G" => 1e9m,
                        _ => 1,
                    };
                _samplerateHz = hertz is >= 1 and <= 1e15m ? hertz : null;
            }
            else if (ChannelsComment().Match(line) is { Success: true } names)
            {
                _commentNames =
                [
                    .. names
                        .Groups[1]
                        .Value.Split(',', ';', '\t')
                        .Select(name => name.Trim(' ', '"'))
                        .Where(name => name.Length > 0),
                ];
            }
            else if (
                line.Any(char.IsLetterOrDigit)
                && line.TrimStart(' ', '"')[0] is not (';' or '#')
                && !line.StartsWith("FRAME-", StringComparison.Ordinal)
            )
            {
                header = (line, lines.Number);
            }
        }

        throw lines.FileError(
            $"This is not VCD, and no row of samples starts in its first {MaxLinesAboveData} lines. Export the capture as VCD, or as CSV with commas, semicolons or tabs."
        );
    }
}
