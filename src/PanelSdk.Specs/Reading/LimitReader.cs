namespace PanelSdk.Specs;

/// <summary>Reads one row of a datasheet table.</summary>
internal sealed class LimitReader
{
    public static readonly string[] Keys =
    [
        "min",
        "typ",
        "max",
        "above",
        "below",
        "tolerance",
        "forbidden",
        "unit",
        "symbol",
        "description",
        "condition",
        "section",
    ];

    private const string OnlyValue = "value";

    private static readonly string[] BandKeys = ["above", "below"];
    private static readonly string[] ColumnKeys = ["min", "typ", "max", "above", "below"];

    private readonly Field _row;
    private readonly LimitShape _shape;
    private readonly PrintedCells _printed = new();
    private readonly int _errorsBefore;
    private PanelUnit? _unit;
    private bool _unitIsReported;

    private LimitReader(Field row, LimitShape shape)
    {
        _row = row;
        _shape = shape;
        _errorsBefore = row.Context.Errors.Count;
    }

    private bool HasError => _row.Context.Errors.Count > _errorsBefore;

    private bool Counts => (_unit ?? _shape.Unit)?.Counts() == true;

    /// <summary>Whether the row has a cell for a number, even an empty one.</summary>
    private bool HasColumn => ColumnKeys.Any(key => _row.Node.Child(key) is not null);

    /// <summary>Null for an empty row, for one with neither a value nor a unit, or with errors.</summary>
    public static Limit? Read(Field? row, LimitShape shape)
    {
        if (row is null || row.IsEmpty || row.Node is YamlScalar { Text: "null" })
        {
            return null;
        }

        var reader = new LimitReader(row, shape);
        var limit = row.Node is YamlMap ? reader.ReadBounds(row.Keys(Keys)) : reader.ReadSingleValue();
        if (limit is not null)
        {
            LimitChecks.Check(limit, row.Path, row.Context);
        }

        return reader.HasError ? null : limit;
    }

    private Limit? ReadSingleValue()
    {
        if (_row.Node is YamlList)
        {
            _row.Report(
                SpecFault.Value,
                $"{_row.QuotedKey} takes one value or named bounds. Write '{{ min: 1, typ: 2, max: 3 }}'."
            );
            return null;
        }

        if (ReadCell(_row) is not { } cell)
        {
            return null;
        }

        var (min, typ, max) = cell.Spread is null ? ReadInEachColumn(cell) : ReadSpread(_row, cell, OnlyValue);
        if (HasError || (_unit ?? _shape.Unit) is not { } unit)
        {
            return null;
        }

        return Finish(new Limit(Name: "", _row.Key, unit, min, typ, max));
    }

    /// <summary>One value is min, typ and max alike, but a formula in a mode differs by column.</summary>
    private Columns ReadInEachColumn(Cell cell) =>
        new(
            Number(_row, cell, Column.Min, OnlyValue),
            Number(_row, cell, Column.Typ, OnlyValue),
            Number(_row, cell, Column.Max, OnlyValue)
        );

    private Limit? ReadBounds(KeyedFields keys)
    {
        ReadUnit(keys);
        var (min, typ, max) = ReadColumns(keys);
        var band = keys["forbidden"]?.Keys(BandKeys);
        var above = ReadBandEdge(band?.Required("above", example: "97"));
        var below = ReadBandEdge(band?.Required("below", example: "100"));
        if (HasError)
        {
            return null;
        }

        if (!HasColumn)
        {
            _row.ReportAtKey(
                SpecFault.Value,
                $"{_row.QuotedKey} has no number. Give min, typ or max, or write 'typ: TBD' if the sheet gives none."
            );
            return null;
        }

        if ((_unit ?? _shape.Unit) is not { } unit)
        {
            return null;
        }

        var limit = new Limit(
            Name: "",
            _row.Key,
            unit,
            min,
            typ,
            max,
            MinIsExclusive: min is not null && keys.Has("above"),
            MaxIsExclusive: max is not null && keys.Has("below"),
            Forbidden: above is not null && below is not null ? new(above.Value, below.Value) : null,
            keys.Text("symbol"),
            keys.Text("description"),
            keys.Text("condition"),
            keys.Text("section")
        );
        return Finish(limit);
    }

    private void ReadUnit(KeyedFields keys)
    {
        _unitIsReported = keys.IsMistyped("unit");
        if (keys["unit"] is not { } field)
        {
            return;
        }

        if (field.Name() is not { } typed)
        {
            _unitIsReported = true;
            return;
        }

        if (UnitNames.Find(typed, out var problem, _shape.Unit) is { } unit)
        {
            _unitIsReported = !Accept(unit, field);
            return;
        }

        field.Report(SpecFault.Value, problem);
        _unitIsReported = true;
    }

    private static Field? Either(KeyedFields keys, string inclusive, string exclusive)
    {
        if (keys[inclusive] is not null && keys[exclusive] is { } second)
        {
            second.ReportAtKey(SpecFault.Key, $"'{inclusive}' and '{exclusive}' set the same bound. Keep one.");
        }

        return keys[inclusive] ?? keys[exclusive];
    }

    private Columns ReadColumns(KeyedFields keys)
    {
        var minField = Either(keys, "min", "above");
        var maxField = Either(keys, "max", "below");
        Field[] given = [.. new[] { minField, keys["typ"], maxField, keys["tolerance"] }.OfType<Field>()];
        var couldHoldRange = given is [var field] && (field == keys["typ"] || field == maxField);
        if (couldHoldRange && ReadCell(given[0]) is { Spread: not null } range)
        {
            return ReadSpread(given[0], range, given[0].Key);
        }

        var min = Number(minField, Column.Min);
        var typ = Number(keys["typ"], Column.Typ);
        var max = Number(maxField, Column.Max);
        var typIsUnread = HasError || (typ is null && keys.Has("typ"));
        if (keys["tolerance"] is not { } tolerance || typIsUnread)
        {
            return new Columns(min, typ, max);
        }

        var margin = ReadMargin(tolerance, typ, hasBounds: (min ?? max) is not null);
        return new Columns(typ - margin, typ, typ + margin);
    }

    /// <summary><c>3.3 ±5%</c> lies around a typical value, and <c>±5%</c> around zero.</summary>
    private Columns ReadSpread(Field field, Cell cell, string label)
    {
        _printed.Add(column: null, label, cell, working: null);
        if (cell.Value is not { } centre)
        {
            var reach = InRowUnit(cell.Spread!.Value, field);
            return new Columns(-reach, Typ: null, reach);
        }

        var typ = InRowUnit(centre, field);
        var margin = Margin(cell.Spread!.Value, typ, field);
        return new Columns(typ - margin, typ, typ + margin);
    }

    private decimal? ReadMargin(Field tolerance, decimal? typ, bool hasBounds)
    {
        if (typ is null || hasBounds)
        {
            tolerance.ReportAtKey(
                SpecFault.Key,
                "'tolerance' sets min and max around 'typ'. Give 'typ', and no other bound."
            );
            return null;
        }

        if (ReadCell(tolerance) is not { } cell)
        {
            return null;
        }

        if (cell is { Value: not null, Spread: not null } or { Problem: not null })
        {
            tolerance.Report(SpecFault.Value, cell.Problem ?? "'tolerance' is one number or share, such as '±5%'.");
            return null;
        }

        _printed.Add(column: null, "tolerance", cell, working: null);
        return (cell.Value ?? cell.Spread) is { } reach ? Margin(reach, typ, tolerance) : null;
    }

    /// <summary>How far a tolerance reaches to each side of the typical value.</summary>
    private decimal? Margin(Quantity tolerance, decimal? typ, Field field)
    {
        var rowIsInPercent = _unit is PanelUnit.Percent or PanelUnit.PercentRh;
        var isShareOfTyp = !rowIsInPercent && tolerance.Unit == PanelUnit.Percent && HasPercentSign(field);
        if (!isShareOfTyp)
        {
            return InRowUnit(tolerance, field);
        }

        return typ is { } centre ? Math.Abs(centre) * tolerance.Number / 100 : null;
    }

    private static bool HasPercentSign(Field field) => field.Name()?.IndexOfAny(['%', '％']) >= 0;

    private decimal? ReadBandEdge(Field? field)
    {
        if (field is null || ReadCell(field) is not { } cell)
        {
            return null;
        }

        if (cell is { Problem: not null } or { Spread: not null })
        {
            field.Report(SpecFault.Value, cell.Problem ?? "An edge of a forbidden band is one number, without '±'.");
            return null;
        }

        _printed.Add(column: null, $"forbidden {field.Key}", cell, working: null);
        return cell.Value is { } value ? InRowUnit(value, field) : null;
    }

    private Cell? ReadCell(Field field) =>
        field.Name() is { } text ? CellParser.Parse(text, _unit ?? _shape.Unit) : null;

    private decimal? Number(Field? field, Column column) =>
        field is not null && ReadCell(field) is { } cell ? Number(field, cell, column, field.Key) : null;

    private decimal? Number(Field field, Cell cell, Column column, string label)
    {
        if (cell.Spread is not null)
        {
            _row.Context.Errors.AddOnce(
                cause: $"spread {_row.Path}",
                SpecFault.Value,
                field.Position,
                $"{UserText.Quote(cell.Printed)} is a range, and {_row.QuotedKey} has other bounds too. "
                    + "Write each bound as one number, without '±'."
            );
            return null;
        }

        var working = cell.Problem is null ? null : WorkOut(field, cell, column);
        _printed.Add(column, label, cell, working);
        return (working?.Value ?? cell.Value) is { } value ? InRowUnit(value, field) : null;
    }

    private Working WorkOut(Field field, Cell cell, Column column)
    {
        var unit = _unit ?? (Counts ? _shape.Unit : null);
        var working = _row.Context.Formulas.Solve(cell, _row.Path, column, unit);
        if (working.Fault is not { } fault)
        {
            return working;
        }

        // This cell may be the one that names the row's unit.
        _unitIsReported |= _unit is null;
        if (fault is { IsUnknownName: true, Cause: { } name })
        {
            _row.Context.Errors.AddUnknownName(name, field.Position, fault.Message);
        }
        else
        {
            _row.Context.Errors.AddOnce(fault.Cause, SpecFault.Value, field.Position, fault.Message);
        }

        return working;
    }

    /// <summary>A number in the row's unit, which is the first one that the row names.</summary>
    private decimal? InRowUnit(Quantity quantity, Field field)
    {
        if (quantity.Unit is { } own)
        {
            return Accept(own, field) ? Units.Convert(quantity.Number, own, _unit!.Value) : null;
        }

        _unit ??= Counts ? _shape.Unit : null;

        // Sheets print a dash as the unit of a contrast or a colour coordinate.
        var unitIsDash = _row.Node.Child("unit") is YamlScalar { IsEmpty: true, Text: not ("" or "~") };
        if (unitIsDash && (_unit ?? _shape.Unit) is null)
        {
            _unit = PanelUnit.Ratio;
        }

        if (_unit is not null)
        {
            return quantity.Number;
        }

        var example = _shape.Unit is { } unit
            ? $"It is a {unit.Kind()}: add one such as 'unit: {UnitNames.Spelling(unit)}'"
            : "Add one such as 'unit: V', or 'unit: ratio' for a plain number";
        ReportUnit(_row.KeyPosition, $"{_row.QuotedKey} needs a unit. {example}.");
        return null;
    }

    private bool Accept(PanelUnit unit, Field field)
    {
        var isOtherKind = _unit is null && _shape.OtherUnit?.ConvertsTo(unit) == true;
        if (!isOtherKind && (_unit ?? _shape.Unit) is { } needed && !unit.ConvertsTo(needed))
        {
            ReportUnit(
                field.Position,
                $"{_row.QuotedKey} is a {needed.Kind()}, and '{UnitNames.Spelling(unit)}' measures a {unit.Kind()}. "
                    + $"Use a unit such as '{UnitNames.Spelling(needed)}'."
            );
            return false;
        }

        _unit ??= unit;
        return true;
    }

    /// <summary>A row has one unit, so it gets one error about it.</summary>
    private void ReportUnit(SourcePosition position, string message)
    {
        if (!_unitIsReported)
        {
            _row.Context.Errors.Add(SpecFault.Value, position, message);
        }

        _unitIsReported = true;
    }

    private static bool Fits(Limit limit)
    {
        decimal?[] numbers = [limit.Min, limit.Typ, limit.Max, limit.Forbidden?.Above, limit.Forbidden?.Below];
        return numbers.OfType<decimal>().All(QuantityReader.Fits);
    }

    /// <summary>Puts a frequency in hertz, and adds the C# name and what the row inherits.</summary>
    private Limit? Finish(Limit read)
    {
        var limit = read.Unit.ConvertsTo(PanelUnit.Hertz) && Fits(read) ? read.In(PanelUnit.Hertz) : read;
        if (!Fits(limit))
        {
            _row.ReportAtKey(
                SpecFault.Value,
                QuantityReader.TooManyDigits($"In {UnitNames.Spelling(limit.Unit)}, a bound of {_row.QuotedKey}")
            );
            return null;
        }

        var named = limit with
        {
            Name = CSharpNames.Limit(limit.Key, limit.Unit),
            Description = limit.Description ?? _shape.Description,
            Condition = limit.Condition ?? _shape.Condition,
            Section = limit.Section ?? _shape.Section,
            Note = _row.Context.Notes.On(_row.Path),
        };
        return _printed.Mark(named);
    }

    private readonly record struct Columns(decimal? Min, decimal? Typ, decimal? Max);
}
