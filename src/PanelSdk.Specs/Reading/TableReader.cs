namespace PanelSdk.Specs;

/// <summary>Reads a table whose rows have the user's own keys.</summary>
internal static class TableReader
{
    public static readonly WordTable<TableKind> Tables = new()
    {
        { "general", TableKind.General },
        { "absolute-maximum", TableKind.AbsoluteMaximum },
        { "storage", TableKind.Storage },
        { "electrical", TableKind.Electrical },
        { "receiver", TableKind.Receiver },
        { "drivers", TableKind.Drivers },
        { "backlight", TableKind.Backlight },
        { "optical", TableKind.Optical },
        { "mechanical", TableKind.Mechanical },
        { "i2c", TableKind.I2c },
        { "packing", TableKind.Packing },
    };

    private static readonly string[] OwnKeys = ["section", "condition", "facts"];

    /// <summary>The rows that the SDK itself reads, and the kind of unit that each must have.</summary>
    private static readonly KnownRow[] KnownRows =
    [
        new(TableKind.General, "diagonal", PanelUnit.Inches),
        new(TableKind.General, "width", PanelUnit.Pixels),
        new(TableKind.General, "height", PanelUnit.Pixels),
        new(TableKind.General, "active-width", PanelUnit.Millimeters),
        new(TableKind.General, "active-height", PanelUnit.Millimeters),
        new(TableKind.General, "pixel-pitch", PanelUnit.Millimeters),
        new(TableKind.Electrical, "vcc", PanelUnit.Volts),
        new(TableKind.AbsoluteMaximum, "vcc", PanelUnit.Volts),
        new(TableKind.Backlight, "pwm-frequency", PanelUnit.Hertz),
        new(TableKind.Backlight, "pwm-duty", PanelUnit.Percent),
    ];

    public static LimitTable Read(Field field, TableKind kind)
    {
        var context = field.Context;
        var entries = field.Entries(FileLimits.TableRows);
        var keys = new KeyedFields(field, OwnKeys, entries.Where(IsOwnKey));
        var section = keys.Text("section");
        var shape = new LimitShape(Unit: null, section, keys.Text("condition"));
        var facts = ReadFacts(keys["facts"], FileLimits.TableRows).ToList();
        var limits = new List<Limit>();
        foreach (var row in entries.Where(entry => !IsOwnKey(entry)))
        {
            if (!context.Spend("limits in its tables", 1, FileLimits.TableRows, row.KeyPosition))
            {
                break;
            }

            var errorsBefore = context.Errors.Count;
            if (ReadRow(row, kind, shape) is { } limit)
            {
                limits.Add(limit);
            }
            else if (!row.IsEmpty && context.Errors.Count == errorsBefore)
            {
                facts.Add(new PanelFact(row.Key, "no value given", context.Notes.On(row.Path)));
            }
        }

        var table = new LimitTable(
            kind,
            section,
            limits.ToValueList(),
            facts.ToValueList(),
            context.Notes.OnRestOf(field.Path)
        );
        LimitChecks.CheckKnownRows(table, field.Path, context);
        return table;
    }

    public static ValueList<PanelFact> ReadFacts(Field? map, int most) =>
        (map?.Entries(most) ?? [])
            .Select(entry => new PanelFact(entry.Key, entry.Text() ?? "", entry.Context.Notes.On(entry.Path)))
            .ToValueList();

    /// <summary>Null, without an error, for a row that has no value and so no unit or no use as a limit.</summary>
    private static Limit? ReadRow(Field row, TableKind kind, LimitShape shape)
    {
        if (IsText(row))
        {
            row.Report(
                SpecFault.Value,
                $"{row.QuotedKey} is text, and the rows of a table are numbers. Move it under 'facts'."
            );
            return null;
        }

        var known = Array.Find(KnownRows, known => known.Table == kind && known.IsSpelled(row.Key));
        var limit = LimitReader.Read(row, shape with { Unit = known?.Unit });
        if (limit is null || known is null)
        {
            return limit;
        }

        // The SDK computes with a known row, and so must not find one without a number.
        return limit.HasValue ? limit with { Key = known.Key, Name = CSharpNames.Limit(known.Key, limit.Unit) } : null;
    }

    private static bool IsText(Field row)
    {
        if (row.Node is not YamlScalar { IsEmpty: false, Text: [var first, ..] text } || !char.IsLetter(first))
        {
            return false;
        }

        if (text.Length > FileLimits.NameLength)
        {
            return true;
        }

        var cell = CellParser.Parse(PastedText.PlainDashes(text), rowUnit: null);
        return !cell.IsAbsent && !row.Context.Formulas.NamesARow(cell.Printed, row.Path);
    }

    private static bool IsOwnKey(Field entry) =>
        OwnKeys.Any(key => Lookup.Same(key, entry.Key)) || IsMistypedOwnKey(entry);

    /// <summary>A row is a limit, so a near miss of a table's own key is a typing slip only if its value is no limit.</summary>
    private static bool IsMistypedOwnKey(Field entry) =>
        Lookup.Closest(entry.Key, OwnKeys) is not null
        && entry.Node switch
        {
            YamlScalar scalar => QuantityReader.Parse(scalar.Text, counts: false, out _)?.Unit is null,
            YamlMap map => !map.Entries.Any(bound => LimitReader.Keys.Any(key => Lookup.Same(key, bound.Key.Text))),
            _ => true,
        };

    private sealed record KnownRow(TableKind Table, string Key, PanelUnit Unit)
    {
        public bool IsSpelled(string typed) =>
            Lookup.Same(Key, typed) || Lookup.Same(CSharpNames.Pascal(Key), CSharpNames.Pascal(typed));
    }
}
