namespace PanelSdk.Formats;

/// <summary>The rows that have been read from all sheets, in which each pin appears once.</summary>
internal sealed class PinEntries
{
    private const int MostPins = 10_000;

    private readonly Dictionary<ConnectorPin, (PinSheet Sheet, long Line)> _placeOfPin = [];

    public List<PinEntry> All { get; } = [];

    public bool HasAny(string connector, List<PinRange> ranges) =>
        ranges.Any(range => range.Indexes.Any(index => _placeOfPin.ContainsKey(new(connector, range.Row, index))));

    /// <summary>Returns why the entry cannot be added, or null.</summary>
    public string? TryAdd(PinEntry entry, PinSheet sheet)
    {
        foreach (var range in entry.Ranges)
        {
            foreach (var index in range.Indexes)
            {
                var pin = new ConnectorPin(entry.Connector, range.Row, index);
                if (!_placeOfPin.TryAdd(pin, (sheet, entry.Line)))
                {
                    return GivenTwice(pin, range.NameOf(index), sheet);
                }
            }

            if (_placeOfPin.Count > MostPins)
            {
                return $"The table has more than the limit of {MostPins} pins. Save one panel's pins alone.";
            }
        }

        All.Add(entry);
        return null;
    }

    private string GivenTwice(ConnectorPin pin, string name, PinSheet sheet)
    {
        var first = _placeOfPin[pin];
        var twice = $"Pin {name} of {UserText.Quote(pin.Connector)} is given twice";
        return first.Sheet == sheet
            ? $"{twice}, first on line {first.Line}. Give each pin once, or tell connectors apart in a 'Connector' column."
            : $"{twice}, first in {first.Sheet.Label}. Give each pin once, or pick a sheet or a heading with --node.";
    }

    private readonly record struct ConnectorPin(string Connector, string Row, int? Index);
}
