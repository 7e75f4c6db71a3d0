namespace PanelSdk.Formats;

/// <summary>Reads a table with a row for each sample or change, as logic analysers and oscilloscopes write it.</summary>
internal sealed class CsvCapture : ICaptureReader
{
    private const string SecondsAreAssumed = "The time column has no unit, so we read it as seconds.";

    private readonly CaptureInput _input;
    private readonly CsvPreamble _preamble;
    private readonly CsvLayout _layout;
    private InputLines? _unreadTable;

    public CsvCapture(CaptureInput input, InputLines lines)
    {
        _input = input;
        _preamble = CsvPreamble.Read(lines);
        _layout = _preamble.RowWithSettings is null
            ? CsvLayout.Of(new(_preamble, input), _preamble)
            : CsvLayout.WithSettingsBeside(lines, _preamble.Separator);
        _unreadTable = lines;
        Channels = [.. _layout.Columns.SelectMany(NamesOf)];
        Notes = _layout.Columns.Exists(column => column.Axis.IsUnitAssumed) ? [SecondsAreAssumed] : [];
    }

    public List<DeclaredChannel> Channels { get; }

    public List<string> Notes { get; }

    private bool HasDecimalComma => _preamble.Separator != ',';

    /// <summary>The rows of two time columns may be far apart in time, so each column is read at its own place in the file.</summary>
    public IEnumerable<Sample> Read(IReadOnlySet<int> channels)
    {
        var columns = _layout.Columns.FindAll(column => channels.Contains(column.Index));
        if (columns.Find(column => column.Label.IsCurrent) is { } current)
        {
            throw _input.Error($"Channel {UserText.Quote(current.Label.Text)} is a current. Map one that is in volts.");
        }

        var runs = columns.GroupBy(column => column.Axis).Select(group => ReadColumns(group.Key, [.. group]));
        return SampleMerge.ByTime([.. runs]);
    }

    /// <summary>A channel goes by its name with or without its unit.</summary>
    private static DeclaredChannel[] NamesOf(CsvColumn column) =>
        [
            new(column.Label.Name, column.Index, column.Label.ChannelUnit),
            new(column.Label.Text, column.Index, column.Label.ChannelUnit),
        ];

    private static bool IsCommentOrMarker(string firstCell) =>
        firstCell is [';', ..] or ['#', ' ', ..] or "FRAME-BEGIN" or "FRAME-END";

    private IEnumerable<Sample> ReadColumns(CsvTimeAxis axis, CsvColumn[] columns)
    {
        var lines = OpenTable();
        var clock = new CsvClock(lines, axis, _preamble.SamplerateHz, HasDecimalComma);
        var voltsPerUnit = Array.ConvertAll(columns, column => column.Label.VoltsPerUnit ?? 1);
        var lastColumnRead = Math.Max(columns[^1].Index, axis.Column ?? 0);
        var mayEndEarly = _layout.Columns.Exists(column => column.Axis != axis);
        decimal? firstSeconds = null;
        decimal seconds = 0;
        foreach (var cells in CsvRows.Read(lines, _preamble.Separator))
        {
            var timeCell = cells.ElementAtOrDefault(axis.Column ?? 0) ?? "";
            if (IsCommentOrMarker(cells[0]) || (mayEndEarly && timeCell.Length == 0))
            {
                continue;
            }

            CheckWidth(cells, lastColumnRead, lines);
            seconds = clock.SecondsOf(timeCell);
            firstSeconds ??= seconds;
            for (var index = 0; index < columns.Length; index++)
            {
                var column = columns[index].Index;
                yield return new(seconds, column, ValueOf(cells, column, lines) * voltsPerUnit[index], lines.Number);
            }
        }

        CheckAssumedUnit(axis, clock);

        // A level holds until its next row. A voltage is unknown after its last sample.
        foreach (var column in columns.Where(column => column.Label.ChannelUnit == ChannelUnit.Volts))
        {
            yield return new(seconds, column.Index, Sample.Unknown, lines.Number);
        }

        var statedEnd = firstSeconds + ((_preamble.SampleCount - 1) / _preamble.SamplerateHz);
        if (statedEnd > seconds)
        {
            yield return Sample.TimeOnly(CaptureTime.Of(statedEnd.Value), line: null);
        }
    }

    private InputLines OpenTable()
    {
        if (_unreadTable is { } unread)
        {
            _unreadTable = null;
            return unread;
        }

        var lines = _input.OpenLines();
        CsvPreamble.Read(lines);
        return lines;
    }

    private void CheckWidth(string[] cells, int lastColumnRead, InputLines lines)
    {
        var lastFilledColumn = Array.FindLastIndex(cells, cell => cell.Length > 0);
        if (lastFilledColumn >= _layout.Width || lastColumnRead >= cells.Length)
        {
            var namedColumns = _preamble.RowWithSettings is null ? _layout.Width : lastColumnRead + 1;
            throw lines.Error(
                $"The row has {cells.Length} cells for {namedColumns} named columns. "
                    + "Correct it, or export the capture again with column labels."
            );
        }
    }

    private void CheckAssumedUnit(CsvTimeAxis axis, CsvClock clock)
    {
        if (axis.IsUnitAssumed && clock.SawOnlyWholeNumbers)
        {
            throw _input.Error(
                "The time column has no unit and holds only whole numbers, so the times are unknown. "
                    + "Head it with its unit, such as 'Time [s]' or 'Time [ms]'.",
                _preamble.Header?.Number
            );
        }
    }

    private double ValueOf(string[] cells, int column, InputLines lines)
    {
        var cell = cells[column];
        if (CsvCells.ValueOf(cell, HasDecimalComma) is { } value)
        {
            return value;
        }

        var advice = CsvCells.CommaAdvice(cell, HasDecimalComma)
            ?? "Correct it, or export the capture again with one column for each channel.";
        throw lines.Error(
            $"Column {column + 1} holds {UserText.Quote(cell)}, which is not 0, 1 or a voltage. {advice}"
        );
    }
}
