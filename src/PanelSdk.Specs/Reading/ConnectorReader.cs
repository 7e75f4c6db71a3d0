namespace PanelSdk.Specs;

/// <summary>Reads a connector and its pin table.</summary>
internal static class ConnectorReader
{
    public static readonly string[] Keys = ["section", "description", "parts", "mates", "pin-count", "pins"];
    public static readonly string[] PinKeys =
    [
        "name",
        "description",
        "role",
        "direction",
        "voltage",
        "levels",
        "circuit",
    ];

    public static readonly WordTable<PinRole> Roles = new()
    {
        { "supply", PinRole.Supply },
        { "ground", PinRole.Ground },
        { "not-connected", PinRole.NotConnected },
        { "reserved", PinRole.Reserved },
        { "differential", PinRole.Differential },
        { "signal", PinRole.Signal },
        { "strap", PinRole.Strap },
        { "i2c", PinRole.I2c },
        { "analog", PinRole.Analog },
        { "led-anode", PinRole.LedAnode },
        { "led-cathode", PinRole.LedCathode },
    };

    public static readonly WordTable<PinDirection> Directions = new()
    {
        { "input", PinDirection.Input },
        { "output", PinDirection.Output },
        { "open-drain", PinDirection.OpenDrain },
        { "bidirectional", PinDirection.Bidirectional },
        { "none", PinDirection.None },
    };

    private static readonly string[] LevelKeys = ["high", "low", "open"];

    /// <summary>The role as a spec file spells it.</summary>
    public static string NameOf(PinRole role) => Roles.SpellingOf(role);

    /// <summary>The direction as a spec file spells it. Null for an unknown one, which has no word.</summary>
    public static string? NameOf(PinDirection direction) =>
        direction == PinDirection.Unknown ? null : Directions.SpellingOf(direction);

    public static Connector Read(Field field)
    {
        var context = field.Context;
        var keys = field.Keys(Keys);
        var pinCount = keys["pin-count"]?.WholeNumber(least: 1, most: FileLimits.PinsPerConnector);
        var table = keys.Required("pins", example: "{ 1: VCC, 2: GND }");
        var pins = table is null ? ValueList<Pin>.Empty : ReadPins(table, pinCount);
        return new Connector(
            field.Key,
            keys.Text("section"),
            keys.Text("description"),
            keys["parts"]?.Texts() ?? ValueList<string>.Empty,
            keys["mates"]?.Texts() ?? ValueList<string>.Empty,
            pins,
            context.Notes.OnRestOf(field.Path)
        );
    }

    private static ValueList<Pin> ReadPins(Field table, int? pinCount)
    {
        var context = table.Context;
        var errorsBefore = context.Errors.Count;
        var rowsByPlace = new SortedDictionary<PinPlace, PinRow>(PinPlace.Order);
        var arePlacesKnown = true;
        foreach (var entry in table.Entries(FileLimits.PinsPerConnector))
        {
            arePlacesKnown &= TryAddRows(entry, pinCount, table.Path, rowsByPlace);
        }

        if (rowsByPlace.Count > FileLimits.PinsPerConnector)
        {
            table.ReportAtKey(
                SpecFault.TooLarge,
                FileLimits.Message("pins on a connector", FileLimits.PinsPerConnector)
            );
            return ValueList<Pin>.Empty;
        }

        var rows = Numbered(rowsByPlace);
        var asWritten = new PinTable(rows, table.Path, row => row.Name).ToPins();
        var spelledOut = new PinTable(rows, table.Path, row => row.NameInBus ?? row.Name).ToPins();
        var pins = PinInference.Apply(BusMemberNames.Assign(asWritten, spelledOut), rows);

        // The pins of a faulty key would only be reported again, as missing.
        var isUnreadable = pins.Count == 0 && context.Errors.Count > errorsBefore;
        if (arePlacesKnown && !isUnreadable)
        {
            PinChecks.Check(pins, pinCount, table.Path, context);
            PairChecks.Check(pins, asWritten, rows, table.Path);
        }

        return pins.ToValueList();
    }

    private static bool TryAddRows(
        Field entry,
        int? pinCount,
        string tablePath,
        SortedDictionary<PinPlace, PinRow> rows
    )
    {
        var row = ReadRow(entry);
        if (PinNumberReader.Read(entry, pinCount) is not { } places)
        {
            return false;
        }

        var bus = ReadBus(row, places);
        for (var index = 0; index < places.Count; index++)
        {
            var place = places[index];
            if (rows.TryGetValue(place, out var first))
            {
                var line = Numbers.Text(first.Entry.KeyPosition.Line);
                entry.ReportAtKey(
                    SpecFault.Pins,
                    $"Pin {place.Text} is given twice, first on line {line}. Give each pin once."
                );
                return false;
            }

            rows.Add(
                place,
                row with
                {
                    Designator = place.IsLettered ? place.Text : null,
                    NameInBus = bus?.NameAt(index),
                }
            );
            entry.Context.Places.Add($"{tablePath}.{place.Text}", entry.Position);
        }

        return true;
    }

    /// <summary>The bus that a row names, if it has one signal for each of the row's pins.</summary>
    private static PinBus? ReadBus(PinRow row, List<PinPlace> places)
    {
        if (row.Name is null || PinBus.Parse(row.Name) is not { } bus)
        {
            return null;
        }

        if (bus.Width != places.Count)
        {
            BusChecks.ReportWidth(row, bus, places);
            return null;
        }

        return bus;
    }

    /// <summary>Lettered pins take the numbers after the last numbered pin.</summary>
    private static SortedDictionary<int, PinRow> Numbered(SortedDictionary<PinPlace, PinRow> rowsByPlace)
    {
        var rows = new SortedDictionary<int, PinRow>();
        var number = 0;
        foreach (var entry in rowsByPlace)
        {
            number = entry.Key.IsLettered ? number + 1 : entry.Key.Index!.Value;
            rows.Add(number, entry.Value);
        }

        return rows;
    }

    private static PinRow ReadRow(Field entry)
    {
        if (entry.IsEmpty)
        {
            entry.ReportAtKey(
                SpecFault.Pins,
                $"Pin {entry.QuotedKey} has no name. Write 'NC' for a pin that is not connected."
            );
        }

        if (entry.Node is not YamlMap)
        {
            return new PinRow(entry, entry.Name());
        }

        var keys = entry.Keys(PinKeys);
        var levels = keys["levels"]?.Keys(LevelKeys);
        return new PinRow(
            entry,
            keys.Required("name", "GND")?.Name(),
            keys.Text("description"),
            keys["role"]?.Choice(Roles),
            keys["direction"]?.Choice(Directions),
            QuantityReader.ReadIn(keys["voltage"], PanelUnit.Volts),
            levels is null ? null : new(levels.Text("high"), levels.Text("low"), levels.Text("open"))
        )
        {
            Circuit = keys.Text("circuit"),
        };
    }
}
