namespace PanelSdk.Formats;

/// <summary>Reads a table with a row for each sample or change, as sigrok-cli and Saleae Logic 1 and 2 write it.</summary>
internal sealed class CsvCapture(InputLines lines)
{
    public CaptureReport Check(ChannelMap map)
    {
        var preamble = CsvPreamble.Read(lines);
        using var rows = CsvRows.Read(lines, preamble.Separator).GetEnumerator();
        var header = preamble.HasHeader && rows.MoveNext() ? rows.Current : [.. preamble.ChannelNames ?? []];
        var timeColumn = Math.Max(0, Array.FindIndex(header, CsvClock.IsTimeWithUnit));
        var timeLabel = header.ElementAtOrDefault(timeColumn) ?? "";
        var clock = new CsvClock(lines, timeLabel, preamble.SamplerateHz, decimalComma: preamble.Separator != ',');

        var feed = map.Bind(ChannelsOf(header, preamble.ChannelNames, clock.HasColumn ? timeColumn : null));
        int[] columns = [.. feed.Channels];
        var lastColumnRead = Math.Max(columns.Max(), timeColumn);
        while (rows.MoveNext())
        {
            var cells = rows.Current;
            if (IsCommentOrMarker(cells[0]))
            {
                continue;
            }

            CheckWidth(cells, header.Length, lastColumnRead);
            feed.MoveTo(clock.SecondsOf(cells[timeColumn]));
            foreach (var column in columns)
            {
                feed.Set(column, IsHigh(cells[column], column));
            }
        }

        return feed.Finish();
    }

    /// <summary>Each channel's number is its column.</summary>
    private static List<DeclaredChannel> ChannelsOf(string[] header, List<string>? commentNames, int? timeColumn)
    {
        // By default sigrok-cli heads the columns with their units, and names them only in a comment.
        var headerHasUnits = header.Contains("logic", StringComparer.OrdinalIgnoreCase);
        var names =
            headerHasUnits && commentNames is not null
                ? commentNames
                : header.Where((_, column) => column != timeColumn);
        return [.. names.Select((name, index) => new DeclaredChannel(name, index >= timeColumn ? index + 1 : index))];
    }

    private static bool IsCommentOrMarker(string firstCell) =>
        firstCell is [';', ..] or ['#', ' ', ..] or "FRAME-BEGIN" or "FRAME-END";

    private void CheckWidth(string[] cells, int namedColumns, int lastColumnRead)
    {
        var lastFilledColumn = Array.FindLastIndex(cells, cell => cell.Length > 0);
        if (lastFilledColumn >= namedColumns || lastColumnRead >= cells.Length)
        {
            throw lines.Error(
                $"The row has {cells.Length} cells for {namedColumns} named columns. "
                    + "Correct it, or export the capture again with column labels."
            );
        }
    }

    private bool IsHigh(string cell, int column) =>
        cell switch
        {
            "1" or "1.0" => true,
            "0" or "0.0" => false,
            "X" or "x" => throw lines.Error(
                $"Column {column + 1} holds X: the channel was off or the capture has a gap, which may hide an edge. "
                    + "Export a time range without gaps, or capture again."
            ),
            _ => throw lines.Error(
                $"Column {column + 1} holds {UserText.Quote(cell)}, not 0 or 1. Export digital channels, with one column for each."
            ),
        };
}
