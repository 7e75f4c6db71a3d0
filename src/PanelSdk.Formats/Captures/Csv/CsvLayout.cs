namespace PanelSdk.Formats;

/// <summary>A table's columns of values, each with the times that belong to it.</summary>
/// <param name="Columns">The columns of values.</param>
/// <param name="Width">The most cells that a row may fill.</param>
internal sealed record CsvLayout(List<CsvColumn> Columns, int Width)
{
    private const int RowsOfSettings = 20;

    /// <summary>A column takes the nearest time column on its left, or else the only one.</summary>
    public static CsvLayout Of(CsvHeader header, CsvPreamble preamble)
    {
        var axes = AxesOf(header, preamble);
        List<CsvColumn> columns = [];
        foreach (var (label, index) in header.Labels.Select((label, index) => (label, index)))
        {
            if (label.Text.Length > 0 && !header.IsSetting(label) && !axes.Exists(axis => axis.Column == index))
            {
                var axis = axes.FindLast(each => each.Column < index) ?? OnlyAxis(axes, label, header);
                columns.Add(new(index, label, axis));
            }
        }

        return new(columns, header.Labels.Count);
    }

    /// <summary>Tektronix gives each trace five columns: a setting's name, value and unit, then seconds and volts.</summary>
    public static CsvLayout WithSettingsBeside(InputLines lines, char separator)
    {
        List<NumberedLine> firstLines = [];
        while (firstLines.Count < RowsOfSettings && lines.Read() is { } line)
        {
            firstLines.Add(new(line, lines.Number));
        }

        foreach (var line in Enumerable.Reverse(firstLines))
        {
            lines.PutBack(line.Text, line.Number);
        }

        var rows = firstLines.ConvertAll(line => CsvCells.Split(line.Text, separator));
        List<CsvColumn> columns = [];
        foreach (var start in Enumerable.Range(0, rows[0].Length).Where(index => rows[0][index] == "Record Length"))
        {
            string? Setting(string name) =>
                rows.Find(row => row.ElementAtOrDefault(start) == name)?.ElementAtOrDefault(start + 1);

            var name = Setting("Source") ?? $"{columns.Count + 1}";
            var label = new CsvLabel(name, name, Setting("Vertical Units") ?? "V");
            columns.Add(new(start + 4, label, new(start + 3, UnitsPerSecond: 1)));
        }

        return new(columns, Width: int.MaxValue);
    }

    private static CsvTimeAxis OnlyAxis(List<CsvTimeAxis> axes, CsvLabel label, CsvHeader header) =>
        axes.Count == 1 || CountsSamples(label.Text)
            ? axes[0]
            : throw header.Error(
                $"Column {UserText.Quote(label.Text)} stands before all {axes.Count} time columns, so its times are unknown. "
                    + "Move it to the right of its own time column, or remove it."
            );

    private static List<CsvTimeAxis> AxesOf(CsvHeader header, CsvPreamble preamble)
    {
        List<CsvTimeAxis> stated = [];
        List<CsvTimeAxis> withoutUnit = [];
        foreach (var (label, index) in header.Labels.Select((label, index) => (label, index)))
        {
            if (label.UnitsPerSecond is { } unitsPerSecond)
            {
                stated.Add(new(index, unitsPerSecond));
            }
            else if (label is { IsNamedTime: true, Unit: "" or "-" })
            {
                withoutUnit.Add(AxisWithoutUnit(index, preamble));
            }
        }

        if (stated.Count > 0)
        {
            return stated;
        }

        return withoutUnit.Count > 0 ? withoutUnit : [AxisFromFirstColumn(header, preamble)];
    }

    private static CsvTimeAxis AxisWithoutUnit(int column, CsvPreamble preamble) =>
        preamble is { IsFromSigrok: true, SamplerateHz: { } rate }
            ? new(column, SigrokUnitsPerSecond(rate))
            : new(column, UnitsPerSecond: 1, IsUnitAssumed: !preamble.StatesSeconds);

    /// <summary>sigrok counts in the largest of s, ms, us and so on that is no longer than a sample.</summary>
    private static decimal SigrokUnitsPerSecond(decimal samplerateHz) =>
        samplerateHz switch
        {
            <= 1 => 1,
            <= 1e3m => 1e3m,
            <= 1e6m => 1e6m,
            <= 1e9m => 1e9m,
            _ => 1e12m,
        };

    /// <summary>The first column is headed by a unit alone, or counts samples, or is already a channel.</summary>
    private static CsvTimeAxis AxisFromFirstColumn(CsvHeader header, CsvPreamble preamble)
    {
        var first = header.Labels.FirstOrDefault()?.Text ?? "";
        if (CsvLabel.UnitsPerSecondOf(first) is { } unitsPerSecond)
        {
            return new(0, unitsPerSecond);
        }

        if (
            first.StartsWith("time", StringComparison.OrdinalIgnoreCase)
            && first.AsSpan().ContainsAny(" [(")
            && !CountsSamples(first)
        )
        {
            throw header.Error(
                $"The unit of {UserText.Quote(first)} is unknown. Write s, ms, us, ns or ps, as in 'Time [s]'."
            );
        }

        var isXAxis = first.ToLowerInvariant() is "x" or "x-axis";
        if (isXAxis && header.IncrementSeconds is null && preamble.SamplerateHz is null)
        {
            return AxisWithoutUnit(0, preamble);
        }

        var samplerateHz = (1 / header.IncrementSeconds)
            ?? preamble.SamplerateHz
            ?? throw header.Error(
                $"The first column is {UserText.Quote(first)}, and there is no sample rate, so the times are unknown. "
                    + "Put a column such as 'Time [s]' first, or a line such as '; Samplerate: 1 MHz' above."
            );
        var countsSamples = CountsSamples(first) || (first is "X" or "x" && header.IncrementSeconds is not null);
        return new(countsSamples ? 0 : null, samplerateHz, header.StartSeconds);
    }

    private static bool CountsSamples(string label) =>
        label.ToLowerInvariant() is "sample" or "samples" or "time [samples]" or "time (samples)";
}
