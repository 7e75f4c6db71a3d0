namespace PanelSdk.Specs;

/// <summary>What a key's limit must be, and what it inherits.</summary>
/// <param name="Unit">A unit of the kind that the key needs. Null for any.</param>
/// <param name="Section">The section of the table or mode.</param>
/// <param name="Condition">The condition of the table.</param>
/// <param name="Description">What the key means, where the format fixes that.</param>
internal sealed record LimitShape(
    PanelUnit? Unit,
    string? Section,
    string? Condition = null,
    string? Description = null
);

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

    private readonly Field _row;
    private readonly LimitShape _shape;
    private PanelUnit? _unit;
    private bool _unitIsReported;

    private LimitReader(Field row, LimitShape shape) => (_row, _shape) = (row, shape);

    private bool Counts => (_unit ?? _shape.Unit)?.Counts() == true;

    /// <summary>Null for an empty row, or with errors.</summary>
    public static Limit? Read(Field? row, LimitShape shape)
    {
        if (row is null || row.IsEmpty)
        {
            return null;
        }

        var errorsBefore = row.Context.Errors.Count;
        var reader = new LimitReader(row, shape);
        var limit = row.Node is YamlMap ? reader.ReadBounds(row.Keys(Keys)) : reader.ReadSingleValue();
        if (limit is not null)
        {
            LimitChecks.Check(limit, row.Path, row.Context);
        }

        return row.Context.Errors.Count == errorsBefore ? limit : null;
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

        return Number(_row) is { } value ? Finish(new("", _row.Key, _unit!.Value, value, value, value)) : null;
    }

    private Limit? ReadBounds(KeyedFields keys)
    {
        var errorsBefore = _row.Context.Errors.Count;
        _unitIsReported = keys.IsMistyped("unit");
        if (keys["unit"] is { } unitField && unitField.Name() is { } unitText)
        {
            var unit = UnitNames.Find(unitText, out var problem);
            if (unit is null)
            {
                unitField.Report(SpecFault.Value, problem);
            }

            _unitIsReported = unit is null || !Accept(unit.Value, unitField);
        }

        var (min, typ, max) = (
            Number(Either(keys, "min", "above")),
            Number(keys["typ"]),
            Number(Either(keys, "max", "below"))
        );
        if (keys["tolerance"] is { } tolerance)
        {
            (min, max) = Around(typ, tolerance, hasBounds: (min ?? max) is not null);
        }

        var band = keys["forbidden"]?.Keys("above", "below");
        var (above, below) = (Number(band?.Required("above", "97")), Number(band?.Required("below", "100")));
        if ((min ?? typ ?? max) is null || _unit is null)
        {
            if (_row.Context.Errors.Count == errorsBefore && !_unitIsReported && !Keys.Any(keys.IsMistyped))
            {
                _row.ReportAtKey(
                    SpecFault.Value,
                    $"{_row.QuotedKey} has no number. Give min, typ or max, or leave the row out and list it under 'gaps'."
                );
            }

            return null;
        }

        return Finish(
            new(
                "",
                _row.Key,
                _unit.Value,
                min,
                typ,
                max,
                keys["above"] is not null,
                keys["below"] is not null,
                above is not null && below is not null ? new(above.Value, below.Value) : null,
                keys.Text("symbol"),
                keys.Text("description"),
                keys.Text("condition"),
                keys.Text("section")
            )
        );
    }

    private static Field? Either(KeyedFields keys, string inclusive, string exclusive)
    {
        if (keys[inclusive] is not null && keys[exclusive] is { } second)
        {
            second.ReportAtKey(SpecFault.Key, $"'{inclusive}' and '{exclusive}' set the same bound. Keep one.");
        }

        return keys[inclusive] ?? keys[exclusive];
    }

    private (decimal? Min, decimal? Max) Around(decimal? typ, Field tolerance, bool hasBounds)
    {
        if (typ is null || hasBounds)
        {
            tolerance.ReportAtKey(
                SpecFault.Key,
                "'tolerance' sets min and max around 'typ'. Give 'typ', and no other bound."
            );
            return default;
        }

        var isShare =
            _unit is not (PanelUnit.Percent or PanelUnit.PercentRh) && tolerance.Node is YamlScalar { Text: [.., '%'] };
        var margin = isShare
            ? Math.Abs(typ.Value) * QuantityReader.Read(tolerance, counts: false)?.Number / 100
            : Number(tolerance);
        return (typ - margin, typ + margin);
    }

    /// <summary>A bound in the row's unit, which is the first one that the row names.</summary>
    private decimal? Number(Field? field)
    {
        if (field is null || QuantityReader.Read(field, Counts) is not { } quantity)
        {
            return null;
        }

        if (quantity.Unit is { } own)
        {
            return Accept(own, field) ? Units.Convert(quantity.Number, own, _unit!.Value) : null;
        }

        _unit ??= Counts ? _shape.Unit : null;
        if (_unit is null && !_unitIsReported)
        {
            var example = _shape.Unit is { } unit
                ? $"It is a {unit.Kind()}: add one such as 'unit: {UnitNames.Spelling(unit)}'"
                : "Add one such as 'unit: V', or 'unit: ratio' for a plain number";
            _row.ReportAtKey(SpecFault.Value, $"{_row.QuotedKey} needs a unit. {example}.");
            _unitIsReported = true;
        }

        return _unit is null ? null : quantity.Number;
    }

    private bool Accept(PanelUnit unit, Field field)
    {
        if ((_unit ?? _shape.Unit) is { } needed && !unit.ConvertsTo(needed))
        {
            field.Report(
                SpecFault.Value,
                $"{_row.QuotedKey} is a {needed.Kind()}, and '{UnitNames.Spelling(unit)}' measures a {unit.Kind()}. Use a unit such as '{UnitNames.Spelling(needed)}'."
            );
            return false;
        }

        _unit ??= unit;
        return true;
    }

    private Limit? Finish(Limit read)
    {
        static bool Fits(Limit limit) =>
            new[] { limit.Min, limit.Typ, limit.Max, limit.Forbidden?.Above, limit.Forbidden?.Below }.All(number =>
                number is null || QuantityReader.Fits(number.Value)
            );

        var limit = read.Unit.ConvertsTo(PanelUnit.Hertz) && Fits(read) ? read.In(PanelUnit.Hertz) : read;
        if (!Fits(limit))
        {
            _row.ReportAtKey(
                SpecFault.Value,
                QuantityReader.TooManyDigits($"In {UnitNames.Spelling(limit.Unit)}, a bound of {_row.QuotedKey}")
            );
            return null;
        }

        return limit with
        {
            Name = CSharpNames.Limit(limit.Key, limit.Unit),
            Description = limit.Description ?? _shape.Description,
            Condition = limit.Condition ?? _shape.Condition,
            Section = limit.Section ?? _shape.Section,
            Note = _row.Context.Notes.On(_row.Path),
        };
    }
}
