using System.Globalization;

namespace PanelSdk.Formats;

/// <summary>The time of each row of a CSV capture: from its time column, or from the sample rate.</summary>
internal sealed class CsvClock(InputLines lines, CsvTimeAxis axis, decimal? samplerateHz, bool decimalComma)
{
    private const decimal MaxUnits = 1e20m;

    private decimal _unitsPerSecond = axis.UnitsPerSecond;
    private DateTimeOffset? _firstDate;
    private long _rows;
    private bool _startsAtZero;

    /// <summary>Whole numbers alone may as well count samples or milliseconds as seconds.</summary>
    public bool SawOnlyWholeNumbers { get; private set; } = true;

    public decimal SecondsOf(string cell)
    {
        var row = _rows++;
        if (axis.Column is null)
        {
            return axis.StartSeconds + (row / _unitsPerSecond);
        }

        var number = CsvCells.AsInvariantNumber(cell, decimalComma);
        SawOnlyWholeNumbers &= !number.AsSpan().ContainsAny(".eET:");
        var isNumber = decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var units);
        if (isNumber && Math.Abs(units) < MaxUnits)
        {
            return axis.StartSeconds + SecondsOfNumber(units, row);
        }

        return SecondsOfDate(cell) ?? throw NotATime(cell);
    }

    /// <summary>Such as <c>2026-01-05 10:00</c>. In any other order, the day and the month could be mistaken for each other.</summary>
    private static bool IsDateWithSpace(string cell) => cell is [_, _, _, _, '-', _, _, '-', _, _, ' ', ..];

    private InputFileException NotATime(string cell)
    {
        var advice = CsvCells.CommaAdvice(cell, decimalComma) ?? "Write a number such as 0.25, or remove the row.";
        return lines.Error($"{UserText.Quote(cell)} is not a time. {advice}");
    }

    private decimal SecondsOfNumber(decimal units, long row)
    {
        if (row == 0)
        {
            _startsAtZero = units == 0;
            CorrectRoundedPeriod(units);
        }

        var staysAtZero = row == 1 && units == 0 && _startsAtZero;
        if (staysAtZero && samplerateHz is not null)
        {
            throw lines.Error(
                "The time stays at 0, as when sigrok-cli converts raw samples. Export without time=true, or as VCD."
            );
        }

        return units / _unitsPerSecond;
    }

    /// <summary>libsigrok 0.5 starts at one period and adds it rounded down: 41 ns at 24 MHz, which is 1.6% short.</summary>
    private void CorrectRoundedPeriod(decimal firstUnits)
    {
        if (samplerateHz is not { } rate || firstUnits <= 0)
        {
            return;
        }

        var roundedPeriod = Math.Floor(_unitsPerSecond / rate);
        if (firstUnits == roundedPeriod)
        {
            _unitsPerSecond = firstUnits * rate;
        }
    }

    /// <summary>The seconds since the file's first date, or null if the cell is no ISO 8601 date and time.</summary>
    private decimal? SecondsOfDate(string cell)
    {
        if (!cell.Contains('T') && !IsDateWithSpace(cell))
        {
            return null;
        }

        if (!DateTimeOffset.TryParse(cell, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date))
        {
            return null;
        }

        _firstDate ??= date;
        var elapsed = date - _firstDate.Value;
        return (decimal)elapsed.Ticks / TimeSpan.TicksPerSecond;
    }
}
