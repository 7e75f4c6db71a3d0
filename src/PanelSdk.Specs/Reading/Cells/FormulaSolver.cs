namespace PanelSdk.Specs;

/// <summary>Works out the bounds that a sheet gives relative to other rows.</summary>
internal sealed class FormulaSolver(RowIndex rows)
{
    private const int LongestChain = 16;
    private const int Decimals = 6;
    private const string OwnTypical = "typ";

    private static readonly string[] Grounds = ["GND", "VSS", "DGND", "AGND"];

    private readonly Dictionary<(NamedRow, Column), Working> _solved = [];
    private readonly List<(NamedRow Row, Column Column)> _chain = [];

    /// <summary>Whether the text is a formula that names a row which exists.</summary>
    public bool NamesARow(string text, string rowPath) =>
        rows.At(rowPath) is { } row
        && Formula.Parse(text, name => IsKnown(name, row)) is { } terms
        && terms.Exists(term => term.Name is { } name && IsKnown(name, row));

    /// <summary>The cell's value in <paramref name="unit"/> or, without one, in that of the first row that it names.</summary>
    public Working Solve(Cell cell, string rowPath, Column column, PanelUnit? unit) =>
        rows.At(rowPath) is { } row ? Solve(cell, row, column, unit) : Fail(cell.Problem!, rowPath);

    private static Working Fail(string message, string? cause) =>
        new(Value: null) { Fault = new FormulaFault(message, cause) };

    private static Working BrokenRow(NamedRow row) =>
        Fail($"'{row.Path}' cannot be read. Correct that row.", cause: null);

    private static bool IsGround(string name) => Grounds.Any(ground => Lookup.Same(ground, name));

    private bool IsKnown(string name, NamedRow from) =>
        Lookup.Same(name, OwnTypical) || IsGround(name) || rows.Find(name, from).Count > 0;

    private Working Solve(Cell cell, NamedRow row, Column column, PanelUnit? unit)
    {
        if (Formula.Parse(cell.Formula ?? "", name => IsKnown(name, row)) is not { } terms)
        {
            return Fail(cell.Problem!, $"{row.Path} {cell.Problem}");
        }

        if (_chain.IndexOf((row, column)) is >= 0 and var start)
        {
            return Cycle([.. _chain.Skip(start).Select(link => link.Row)]);
        }

        if (_chain.Count == LongestChain)
        {
            var message = $"More than {Numbers.Text(LongestChain)} rows lean on each other in turn. Give one a number.";
            return new Working(Value: null) { Fault = new FormulaFault(message, "chain") { IsCycle = true } };
        }

        _chain.Add((row, column));
        var operands = new List<Working>();
        foreach (var term in terms.TakeWhile(_ => operands.LastOrDefault()?.Fault is null))
        {
            var number = new Working(new Quantity(1, term.Unit));
            operands.Add(term.Name is { } name ? Operand(name, cell, row, column) : number);
        }

        _chain.RemoveAt(_chain.Count - 1);
        return operands.Find(operand => operand.Fault is not null)
            ?? operands.Find(operand => operand.Value is null)
            ?? Sum(terms, operands, row, unit);
    }

    private static Working Cycle(List<NamedRow> members)
    {
        var circle = string.Join(" → ", members.Append(members[0]).Select(row => UserText.Quote(row.Key)));
        var message = $"A bound is worked out from itself: {circle}. Give one of these rows a number.";
        var cause = "cycle " + members.Select(row => row.Path).OrderBy(path => path, StringComparer.Ordinal).First();
        return new Working(Value: null) { Fault = new FormulaFault(message, cause) { IsCycle = true } };
    }

    private static Working Sum(List<FormulaTerm> terms, List<Working> operands, NamedRow row, PanelUnit? rowUnit)
    {
        var firstNamed = operands[terms.FindIndex(term => term.Name is not null)];
        var unit = rowUnit ?? firstNamed.Value!.Value.Unit!.Value;
        var sum = 0m;
        for (var index = 0; index < terms.Count; index++)
        {
            var operand = operands[index].Value!.Value;
            if (InUnit(operand, unit, row) is not { } number)
            {
                var given = operand.Unit!.Value;
                var name = terms[index].Name ?? UnitNames.Spelling(given);
                return Fail(
                    $"{UserText.Quote(row.Key)} is a {unit.Kind()}, and {UserText.Quote(name)} is a {given.Kind()}. "
                        + "Name a row of the same kind, or correct the unit.",
                    cause: $"kind {row.Path}"
                );
            }

            var size = Math.Abs((double)number * (double)terms[index].Factor);
            if (size >= (double)QuantityReader.Largest)
            {
                return Fail(QuantityReader.TooManyDigits($"A bound of {UserText.Quote(row.Key)}"), $"size {row.Path}");
            }

            sum += number * terms[index].Factor;
        }

        var bases = operands.Select(operand => operand.Basis).Where(basis => basis.Length > 0).Distinct();
        return new Working(new Quantity(Numbers.Trim(Math.Round(sum, Decimals)), unit), string.Join(" and ", bases))
        {
            IsProvisional = operands.Exists(operand => operand.IsProvisional),
        };
    }

    private static decimal? InUnit(Quantity quantity, PanelUnit unit, NamedRow row) =>
        (quantity.Unit, unit, row.ClocksPerPixel) switch
        {
            (null, _, _) => quantity.Number,
            (PanelUnit.Pixels, PanelUnit.Clocks, { } rate) => quantity.Number * rate.Clocks / rate.Pixels,
            (PanelUnit.Clocks, PanelUnit.Pixels, { } rate) => quantity.Number * rate.Pixels / rate.Clocks,
            ({ } own, _, _) => own.ConvertsTo(unit) ? Units.Convert(quantity.Number, own, unit) : null,
        };

    /// <summary>The value that a name stands for in a cell of a row.</summary>
    private Working Operand(string name, Cell cell, NamedRow from, Column column)
    {
        return rows.Find(name, from) switch
        {
            [] when Lookup.Same(name, OwnTypical) => Described(ValueIn(from, Column.Typ), "its own", Column.Typ),
            [] when IsGround(name) => new Working(new Quantity(0, PanelUnit.Volts), $"{name} at 0 V"),
            [] => Unknown(name, cell, from),
            [var row] when row.IsInMode && from.IsInMode => Described(ValueIn(row, column), $"{name}'s", column),
            [var row] => UsualValue(row, name),
            var several => Fail(
                $"{UserText.Quote(name)} can mean '{several[0].Path}' or '{several[1].Path}'. "
                    + "Give the one that you mean a key or a symbol of its own, and write that here.",
                cause: $"ambiguous {Lookup.Fold(name)}"
            ),
        };
    }

    private Working Unknown(string name, Cell cell, NamedRow from)
    {
        var hint = Lookup.DidYouMean(name, rows.NamesSeenFrom(from));
        if (hint.Length == 0 && UnitNames.IsNearOne(name) && char.IsDigit(cell.Formula![0]))
        {
            return Fail(cell.Problem!, cause: $"unit {from.Path}");
        }

        var message =
            $"{UserText.Quote(name)} is not a number, a unit, or the key or symbol of a row.{hint} "
            + $"Correct it, or add 'symbol: {name}' to the row that it stands for.";
        return new Working(Value: null) { Fault = new FormulaFault(message, name) { IsUnknownName = true } };
    }

    /// <summary>The typical value; else a rating's maximum; else the middle of the bounds, or the only one.</summary>
    private Working UsualValue(NamedRow row, string name)
    {
        var typ = ValueIn(row, Column.Typ);
        if (typ.Value is not null || typ.Fault is not null)
        {
            return At(typ, name, "its typical");
        }

        var min = ValueIn(row, Column.Min);
        var max = ValueIn(row, Column.Max);
        return (min, max) switch
        {
            ({ Fault: not null }, _) => min,
            (_, { Fault: not null }) => max,
            (_, { Value: not null }) when row.IsRating => At(max, name, "its absolute maximum of"),
            ({ Value: { } least }, { Value: { } most }) => At(Middle(least, most), name, "the middle of its range,"),
            ({ Value: not null }, _) => At(min, name, "its minimum of"),
            (_, { Value: not null }) => At(max, name, "its maximum of"),
            _ => new Working(Value: null, $"{name} has no value"),
        };

        Working Middle(Quantity least, Quantity most) =>
            InUnit(most, least.Unit!.Value, row) is { } upper
                ? new Working(least with { Number = (least.Number + upper) / 2 })
                {
                    IsProvisional = min.IsProvisional || max.IsProvisional,
                }
                : BrokenRow(row);
    }

    private static Working At(Working working, string name, string which) =>
        working.Value is { } value ? working with { Basis = $"{name} at {which} {Text(value)}" } : working;

    private static Working Described(Working working, string whose, Column column)
    {
        var cell = $"{whose} {column.ToString().ToLowerInvariant()}";
        return working with
        {
            Basis = working.Value is { } value ? $"{cell} of {Text(value)}" : $"{cell} is not given",
        };
    }

    private static string Text(Quantity value) => Numbers.Text(value.Number, value.Unit!.Value);

    /// <summary>A cell of a row that a formula names, always with a unit.</summary>
    private Working ValueIn(NamedRow row, Column column)
    {
        if (_solved.TryGetValue((row, column), out var known))
        {
            return known;
        }

        var cell = row.CellIn(column);
        var working = cell switch
        {
            { Value: { } value } when (value.Unit ?? row.Unit) is { } unit => new Working(value with { Unit = unit }),
            { Formula: not null } => Solve(cell, row, column, row.Unit),
            { Value: null, Problem: null } => new Working(Value: null),
            _ => BrokenRow(row),
        };
        if (working.Fault is { } fault)
        {
            return fault.IsCycle ? working : BrokenRow(row);
        }

        return _solved[(row, column)] = working with { IsProvisional = working.IsProvisional || cell.IsProvisional };
    }
}
