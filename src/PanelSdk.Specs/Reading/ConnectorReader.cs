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
        var pins = table is null ? ValueList<Pin>.Empty : ReadPins(table, pinCount, field.Path);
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

    private static ValueList<Pin> ReadPins(Field table, int? pinCount, string connectorPath)
    {
        var context = table.Context;
        var errorsBefore = context.Errors.Count;
        var rows = new SortedDictionary<int, PinRow>();
        foreach (var entry in table.Entries(FileLimits.PinsPerConnector))
        {
            AddRow(entry, pinCount, table.Path, rows);
        }

        var pins = new PinTable(rows, $"{connectorPath}.pins").ToPins();
        var isUnreadable = pins.Count == 0 && context.Errors.Count > errorsBefore;
        if (!isUnreadable)
        {
            PinChecks.Check(pins, pinCount, table.Path, context);
        }

        return pins;
    }

    private static void AddRow(Field entry, int? pinCount, string tablePath, SortedDictionary<int, PinRow> rows)
    {
        var row = ReadRow(entry);
        foreach (var number in PinNumberReader.Read(entry, pinCount))
        {
            var pin = Numbers.Text(number);
            if (rows.TryGetValue(number, out var first))
            {
                var line = Numbers.Text(first.Entry.KeyPosition.Line);
                entry.ReportAtKey(
                    SpecFault.Pins,
                    $"Pin {pin} is given twice, first on line {line}. Give each pin once."
                );
                return;
            }

            rows.Add(number, row);
            entry.Context.Places.Add($"{tablePath}.{pin}", entry.Position);
        }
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
