using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads a connector and its pin table.</summary>
internal static class ConnectorReader
{
    public static readonly string[] Keys = ["section", "description", "parts", "mates", "pin-count", "pins"];
    public static readonly string[] PinKeys = ["name", "description", "role", "direction", "voltage", "levels"];

    public static readonly (string, PinRole)[] Roles =
    [
        ("supply", PinRole.Supply),
        ("ground", PinRole.Ground),
        ("not-connected", PinRole.NotConnected),
        ("reserved", PinRole.Reserved),
        ("differential", PinRole.Differential),
        ("signal", PinRole.Signal),
        ("strap", PinRole.Strap),
        ("i2c", PinRole.I2c),
        ("analog", PinRole.Analog),
        ("led-anode", PinRole.LedAnode),
        ("led-cathode", PinRole.LedCathode),
    ];

    public static readonly (string, PinDirection)[] Directions =
    [
        ("input", PinDirection.Input),
        ("output", PinDirection.Output),
        ("open-drain", PinDirection.OpenDrain),
        ("bidirectional", PinDirection.Bidirectional),
        ("none", PinDirection.None),
    ];

    private static readonly Regex NumberRange = new(
        @"^ *([0-9]{1,9}) *(?:(?:-|~|\.\.|to) *([0-9]{1,9}) *)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    public static Connector Read(Field field)
    {
        var (context, keys) = (field.Context, field.Keys(Keys));
        var pinCount = keys["pin-count"]?.WholeNumber(1, FileLimits.PinsPerConnector);
        var table = keys.Required("pins", "{ 1: VCC, 2: GND }");
        var errorsBefore = context.Errors.Count;
        var rows = new SortedDictionary<int, Row>();
        foreach (var entry in table?.Entries(FileLimits.PinsPerConnector) ?? [])
        {
            var row = ReadRow(entry);
            foreach (var number in NumbersOf(entry, pinCount ?? FileLimits.PinsPerConnector, pinCount is not null))
            {
                if (rows.TryGetValue(number, out var first))
                {
                    entry.ReportAtKey(
                        SpecFault.Pins,
                        $"Pin {Numbers.Text(number)} is given twice, first on line {Numbers.Text(first.Entry.KeyPosition.Line)}. Give each pin once."
                    );
                    break;
                }

                rows.Add(number, row);
                context.Places.Add($"{table!.Path}.{Numbers.Text(number)}", entry.Position);
            }
        }

        var pins = Complete(rows, $"{field.Path}.pins");
        if (table is not null && (pins.Count > 0 || context.Errors.Count == errorsBefore))
        {
            PinChecks.Check(pins, pinCount, table.Path, context);
        }

        return new(
            field.Key,
            keys.Text("section"),
            keys.Text("description"),
            keys["parts"]?.Texts() ?? ValueList<string>.Empty,
            keys["mates"]?.Texts() ?? ValueList<string>.Empty,
            pins,
            context.Notes.OnRestOf(field.Path)
        );
    }

    private static IEnumerable<int> NumbersOf(Field entry, int lastPin, bool countIsStated)
    {
        foreach (var part in entry.Key.Split(','))
        {
            var match = NumberRange.Match(part);
            int Number(int group) =>
                int.Parse(match.Groups[match.Groups[group].Success ? group : 1].Value, CultureInfo.InvariantCulture);
            if (!match.Success || Number(1) > Number(2))
            {
                entry.ReportAtKey(
                    SpecFault.Pins,
                    $"{entry.QuotedKey} is not a pin number. Write '5', a rising range '5-8', or a list '5,7'."
                );
                yield break;
            }

            if (Number(1) < 1 || Number(2) > lastPin)
            {
                entry.ReportAtKey(
                    SpecFault.Pins,
                    $"Pin {entry.QuotedKey} is out of range: pins count from 1 to {(countIsStated ? "the pin-count" : "the limit")} of {Numbers.Text(lastPin)}. Correct the number."
                );
                yield break;
            }

            var count = Number(2) - Number(1) + 1;
            foreach (
                var number in entry.Context.Spend("pins", count, FileLimits.Pins, entry.KeyPosition)
                    ? Enumerable.Range(Number(1), count)
                    : []
            )
            {
                yield return number;
            }
        }
    }

    private static Row ReadRow(Field entry)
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
            return new(entry, entry.Name());
        }

        var keys = entry.Keys(PinKeys);
        var levels = keys["levels"]?.Keys("high", "low", "open");
        return new(
            entry,
            keys.Required("name", "GND")?.Name(),
            keys.Text("description"),
            keys["role"]?.Choice(Roles),
            keys["direction"]?.Choice(Directions),
            QuantityReader.ReadIn(keys["voltage"], PanelUnit.Volts),
            levels is null ? null : new(levels.Text("high"), levels.Text("low"), levels.Text("open"))
        );
    }

    /// <summary>Adds what follows from the table as a whole: C# names, pairs, and the roles that the spec leaves out.</summary>
    private static ValueList<Pin> Complete(SortedDictionary<int, Row> rows, string path)
    {
        var byIdentifier = rows.ToLookup(row => CSharpNames.Pin(row.Value.Name ?? ""), row => row.Key);
        var byName = rows.ToLookup(row => row.Value.Name ?? "", row => row.Key, StringComparer.OrdinalIgnoreCase);
        return rows.Select(pair =>
            {
                var (number, row, name) = (pair.Key, pair.Value, pair.Value.Name ?? "NC");
                var identifier = CSharpNames.Pin(name);

                // The nth pin of one name pairs with the nth of the other.
                var partner = PinConventions.PartnerOf(name, row.Role == PinRole.Differential) is { } other
                    ? byName[other]
                        .Skip(byName[name].TakeWhile(earlier => earlier != number).Count())
                        .Select(found => (int?)found)
                        .FirstOrDefault()
                    : null;
                var role = row.Role
                    ?? (
                        row.Levels is not null && row.Direction is null or PinDirection.Input
                            ? PinRole.Strap
                            : (PinRole?)null
                    )
                    ?? PinConventions.RoleOf(name)
                    ?? (
                        PinConventions.IsDifferential(name, partner is not null) ? PinRole.Differential
                        : row.Volts is null ? PinRole.Signal
                        : PinRole.Supply
                    );
                return new Pin(
                    number,
                    row.Name is null || byIdentifier[identifier].Count() > 1
                        ? $"{identifier}_{Numbers.Text(number)}"
                        : identifier,
                    name,
                    role,
                    row.Direction ?? PinConventions.DirectionOf(role, name),
                    row.Description,
                    role == PinRole.Differential ? partner : null,
                    row.Volts,
                    row.Levels,
                    row.Entry.Context.Notes.On(row.Entry.Path, $"{path}.{Numbers.Text(number)}")
                );
            })
            .ToValueList();
    }

    private sealed record Row(
        Field Entry,
        string? Name,
        string? Description = null,
        PinRole? Role = null,
        PinDirection? Direction = null,
        decimal? Volts = null,
        PinLevels? Levels = null
    );
}
