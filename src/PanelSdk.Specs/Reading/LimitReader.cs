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

    private static readonly string[] BandKeys = ["above", "below"];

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

        if (Number(_row) is not { } value)
        {
            return null;
        }

        return Finish(new Limit(Name: "", _row.Key, _unit!.Value, Min: value, Typ: value, Max: value));
    }

    private Limit? ReadBounds(KeyedFields keys)
    {
        var errorsBefore = _row.Context.Errors.Count;
        ReadUnit(keys);
        var min = Number(Either(keys, "min", "above"));
        var typ = Number(keys["typ"]);
        var max = Number(Either(keys, "max", "below"));
        if (keys["tolerance"] is { } tolerance)
        {
            var margin = ReadMargin(tolerance, typ, hasBounds: (min ?? max) is not null);
            min = typ - margin;
            max = typ + margin;
        }

        var band = keys["forbidden"]?.Keys(BandKeys);
        var above = Number(band?.Required("above", example: "97"));
        var below = Number(band?.Required("below", example: "100"));
        if ((min ?? typ ?? max) is null || _unit is null)
        {
            var hasErrorAlready =
                _row.Context.Errors.Count > errorsBefore || _unitIsReported || Keys.Any(keys.IsMistyped);
            if (!hasErrorAlready)
            {
                _row.ReportAtKey(
                    SpecFault.Value,
                    $"{_row.QuotedKey} has no number. Give min, typ or max, or leave the row out and list it under 'gaps'."
                );
            }

            return null;
        }

        var limit = new Limit(
            Name: "",
            _row.Key,
            _unit.Value,
            min,
            typ,
            max,
            MinIsExclusive: keys.Has("above"),
            MaxIsExclusive: keys.Has("below"),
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
        if (keys["unit"] is not { } field || field.Name() is not { } typed)
        {
            return;
        }

        if (UnitNames.Find(typed, out var problem) is { } unit)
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

    /// <summary>How far a tolerance reaches to each side of the typical value.</summary>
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

        var rowIsInPercent = _unit is PanelUnit.Percent or PanelUnit.PercentRh;
        var isShareOfTyp = !rowIsInPercent && tolerance.Node is YamlScalar { Text: [.., '%'] };
        if (!isShareOfTyp)
        {
            return Number(tolerance);
        }

        var percent = QuantityReader.Read(tolerance, counts: false)?.Number;
        return Math.Abs(typ.Value) * percent / 100;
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
                $"{_row.QuotedKey} is a {needed.Kind()}, and '{UnitNames.Spelling(unit)}' measures a {unit.Kind()}. "
                    + $"Use a unit such as '{UnitNames.Spelling(needed)}'."
            );
            return false;
        }

        _unit ??= unit;
        return true;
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
