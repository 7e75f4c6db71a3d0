namespace PanelSdk.Specs;

/// <summary>Reads a table whose rows have the user's own keys.</summary>
internal static class TableReader
{
    public static readonly (string Key, TableKind Kind)[] Tables =
    [
        ("general", TableKind.General),
        ("absolute-maximum", TableKind.AbsoluteMaximum),
        ("storage", TableKind.Storage),
        ("electrical", TableKind.Electrical),
        ("receiver", TableKind.Receiver),
        ("drivers", TableKind.Drivers),
        ("backlight", TableKind.Backlight),
        ("optical", TableKind.Optical),
        ("mechanical", TableKind.Mechanical),
        ("i2c", TableKind.I2c),
        ("packing", TableKind.Packing),
    ];

    private static readonly string[] OwnKeys = ["section", "condition", "facts"];

    /// <summary>The rows that the SDK itself reads, and the kind of unit that each must have.</summary>
    private static readonly (TableKind Table, string Key, PanelUnit Unit)[] KnownRows =
    [
        (TableKind.General, "diagonal", PanelUnit.Inches),
        (TableKind.General, "width", PanelUnit.Pixels),
        (TableKind.General, "height", PanelUnit.Pixels),
        (TableKind.General, "active-width", PanelUnit.Millimeters),
        (TableKind.General, "active-height", PanelUnit.Millimeters),
        (TableKind.General, "pixel-pitch", PanelUnit.Millimeters),
        (TableKind.Electrical, "vcc", PanelUnit.Volts),
        (TableKind.AbsoluteMaximum, "vcc", PanelUnit.Volts),
        (TableKind.Backlight, "pwm-frequency", PanelUnit.Hertz),
        (TableKind.Backlight, "pwm-duty", PanelUnit.Percent),
    ];

    public static LimitTable Read(Field field, TableKind kind)
    {
        var context = field.Context;
        var entries = field
            .Entries(FileLimits.TableRows)
            .ToLookup(entry => OwnKeys.Any(key => Lookup.Same(key, entry.Key)) || IsMistypedOwnKey(entry));
        var keys = new KeyedFields(field, OwnKeys, entries[true]);
        var (section, condition) = (keys.Text("section"), keys.Text("condition"));
        var facts = ReadFacts(keys["facts"], FileLimits.TableRows);
        var limits = new List<Limit>();
        foreach (
            var row in entries[false]
                .TakeWhile(row => context.Spend("limits in its tables", 1, FileLimits.TableRows, row.KeyPosition))
        )
        {
            var known = Array.Find(KnownRows, known =>
                known.Table == kind
                && (
                    Lookup.Same(known.Key, row.Key)
                    || Lookup.Same(CSharpNames.Pascal(known.Key), CSharpNames.Pascal(row.Key))
                )
            );
            if (row.Node is YamlScalar { IsEmpty: false, Text: [var first, ..] } && char.IsLetter(first))
            {
                row.Report(
                    SpecFault.Value,
                    $"{row.QuotedKey} is text, and the rows of a table are numbers. Move it under 'facts'."
                );
            }
            else if (LimitReader.Read(row, new(known.Key is null ? null : known.Unit, section, condition)) is { } limit)
            {
                limits.Add(
                    known.Key is null
                        ? limit
                        : limit with
                        {
                            Key = known.Key,
                            Name = CSharpNames.Limit(known.Key, limit.Unit),
                        }
                );
            }
        }

        var table = new LimitTable(kind, section, limits.ToValueList(), facts, context.Notes.OnRestOf(field.Path));
        LimitChecks.CheckKnownRows(table, field.Path, context);
        return table;
    }

    public static ValueList<PanelFact> ReadFacts(Field? map, int most) =>
        (map?.Entries(most) ?? [])
            .Select(entry => new PanelFact(entry.Key, entry.Text() ?? "", entry.Context.Notes.On(entry.Path)))
            .ToValueList();

    /// <summary>A row is a limit, so a near miss of a table's own key is a typing slip only if its value is no limit.</summary>
    private static bool IsMistypedOwnKey(Field entry) =>
        Lookup.Closest(entry.Key, OwnKeys) is not null
        && entry.Node switch
        {
            YamlScalar scalar => QuantityReader.Parse(scalar.Text, counts: false, out _)?.Unit is null,
            YamlMap map => !map.Entries.Any(bound => LimitReader.Keys.Any(key => Lookup.Same(key, bound.Key.Text))),
            _ => true,
        };
}
