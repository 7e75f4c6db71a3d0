using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>The time of each row of a CSV capture: from its time column, or from the sample rate.</summary>
internal sealed partial class CsvClock
{
    private const char MinusSign = '\u2212';

    private readonly InputLines _lines;
    private readonly bool _decimalComma;
    private readonly decimal? _samplerateHz;
    private decimal _unitsPerSecond;
    private DateTimeOffset? _firstDate;
    private long _rows;
    private bool _startsAtZero;

    public CsvClock(InputLines lines, string label, decimal? samplerateHz, bool decimalComma)
    {
        (_lines, _samplerateHz, _decimalComma) = (lines, samplerateHz, decimalComma);
        var unit = TimeLabel().Match(label) is { Success: true } match
            ? match.Groups[1].Value.ToLowerInvariant()
            : label.ToLowerInvariant();
        var (hasColumn, unitsPerSecond) = unit switch
        {
            "s" or "seconds" => (true, 1),
            "ms" or "milliseconds" => (true, 1e3m),
            "us" or "\u00B5s" or "\u03BCs" or "microseconds" => (true, 1e6m),
            "ns" or "nanoseconds" => (true, 1e9m),
            "ps" or "picoseconds" => (true, 1e12m),
            "time" => (true, SigrokUnitsPerSecond),
            "sample" or "samples" => (true, samplerateHz),
            _ => (false, samplerateHz),
        };
        HasColumn = hasColumn;
        _unitsPerSecond = unitsPerSecond
            ?? throw lines.Error(
                $"The first column is {UserText.Quote(label)}, and there is no sample rate, so the times are unknown. "
                    + "Put a column such as 'Time [s]' first, or a line such as '; Samplerate: 1 MHz' above."
            );
    }

    public bool HasColumn { get; }

    /// <summary>sigrok counts in the largest of s, ms, us and so on that is no longer than a sample.</summary>
    private decimal? SigrokUnitsPerSecond =>
        _samplerateHz switch
        {
            null => null,
            <= 1 => 1,
            <= 1e3m => 1e3m,
            <= 1e6m => 1e6m,
            <= 1e9m => 1e9m,
            _ => 1e12m,
        };

    public static bool IsTimeWithUnit(string label) =>
        label.AsSpan().ContainsAny('[', '(') && TimeLabel().IsMatch(label);

    public decimal SecondsOf(string cell)
    {
        var row = _rows++;
        if (!HasColumn)
        {
            return row / _unitsPerSecond;
        }

        var withPoint = _decimalComma ? cell.Replace(',', '.') : cell;
        var number = withPoint.Replace(MinusSign, '-');
        if (decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var units))
        {
            return SecondsOfNumber(units, row);
        }

        return SecondsOfDate(cell)
            ?? throw _lines.Error(
                $"{UserText.Quote(cell)} is not a time. Write a number such as 0.25, or remove the row."
            );
    }

    private decimal SecondsOfNumber(decimal units, long row)
    {
        if (row == 0)
        {
            _startsAtZero = units == 0;
            CorrectRoundedPeriod(units);
        }

        var staysAtZero = row == 1 && units == 0 && _startsAtZero;
        if (staysAtZero && _samplerateHz is not null)
        {
            throw _lines.Error(
                "The time stays at 0, as when sigrok-cli converts raw samples. Export without time=true, or as VCD."
            );
        }

        return units / _unitsPerSecond;
    }

    /// <summary>libsigrok 0.5 starts at one period and adds it rounded down: 41 ns at 24 MHz, which is 1.6% short.</summary>
    private void CorrectRoundedPeriod(decimal firstUnits)
    {
        if (_samplerateHz is not { } rate || firstUnits <= 0)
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
        if (!cell.Contains('T'))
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

    [GeneratedRegex(@"^time[\s_]*[\[(]?\s*(\w+)\s*[\])]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeLabel();
}
