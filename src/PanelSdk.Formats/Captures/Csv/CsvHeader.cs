using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Finds the label of each column, in whichever lines an instrument spreads names and units over.</summary>
internal sealed partial class CsvHeader
{
    private const decimal LeastIncrementSeconds = 1e-15m;
    private const decimal MostSeconds = 1e6m;

    private readonly CsvPreamble _preamble;
    private readonly CaptureInput _input;
    private readonly string[] _names;
    private readonly string[] _units;

    public CsvHeader(CsvPreamble preamble, CaptureInput input)
    {
        (_preamble, _input) = (preamble, input);
        (_names, _units) = NamesAndUnits();
        Labels = [.. _names.Select(LabelOf)];
        StartSeconds = Setting("Start", "t0") ?? 0;
        IncrementSeconds = Setting("Increment", "tInc") is >= LeastIncrementSeconds and var step ? step : null;
    }

    public List<CsvLabel> Labels { get; }

    public decimal StartSeconds { get; }

    /// <summary>The time between samples, which Rigol gives in the header.</summary>
    public decimal? IncrementSeconds { get; }

    public InputFileException Error(string reason) => _input.Error(reason, _preamble.Header?.Number);

    /// <summary>Whether a header's cell is one of Rigol's settings, and so heads no channel.</summary>
    public bool IsSetting(CsvLabel label) =>
        IncrementSeconds is not null
        && (label.Text.ToLowerInvariant() is "start" or "increment" || Assignment().IsMatch(label.Text));

    private (string[] Names, string[] Units) NamesAndUnits()
    {
        var header = Cells(_preamble.Header?.Text);
        if (_preamble.ChannelNames is { Count: > 0 } channels && (header.Length == 0 || IsSigrokUnits(header)))
        {
            // By default sigrok-cli heads the columns with their units, and names them only in a comment.
            var hasTimeColumn = header.Length > 0 && !IsSigrokUnits(header[..1]);
            return hasTimeColumn ? ([header[0], .. channels], ["", .. header[1..]]) : ([.. channels], header);
        }

        var unitCount = header.Count(cell => CsvLabel.IsUnit(cell) || NumberOf(cell) is not null);
        var isUnits = header is [var first, ..] && CsvLabel.IsUnit(first) && 2 * unitCount > header.Length;
        var above = Cells(_preamble.SourceLine ?? _preamble.LineAboveHeader);
        return isUnits && above.Length > 1 ? (above, header) : (header, []);
    }

    private static bool IsSigrokUnits(string[] cells) =>
        cells.Any(cell => cell.ToLowerInvariant() is "logic" or "v dc" or "v");

    private string[] Cells(string? line) => CsvCells.Split(line, _preamble.Separator);

    private CsvLabel LabelOf(string name, int column)
    {
        var unit = _units.ElementAtOrDefault(column) ?? "";
        return CsvLabel.Read(name, unit)
            ?? throw Error(
                $"Column {UserText.Quote(name)} has the unit {UserText.Quote(unit)} below it. Correct one of the two."
            );
    }

    /// <summary>A number that stands below a heading, or in a cell such as <c>t0 = -2e-3s</c>.</summary>
    private decimal? Setting(string heading, string variable)
    {
        var assigned = _names
            .Select(name => Assignment().Match(name))
            .FirstOrDefault(match => match.Groups[1].Value.Equals(variable, StringComparison.OrdinalIgnoreCase));
        var column = Array.FindIndex(_names, name => name.Equals(heading, StringComparison.OrdinalIgnoreCase));
        return NumberOf(assigned?.Groups[2].Value ?? _units.ElementAtOrDefault(column) ?? "");
    }

    private decimal? NumberOf(string cell)
    {
        var number = CsvCells.AsInvariantNumber(cell, decimalComma: _preamble.Separator != ',');
        var isNumber = decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && Math.Abs(value) <= MostSeconds ? value : null;
    }

    [GeneratedRegex(@"^(t0|tInc) ?= ?(\S+?)s?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Assignment();
}
