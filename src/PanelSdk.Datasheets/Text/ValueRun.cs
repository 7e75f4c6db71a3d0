namespace PanelSdk.Datasheets;

/// <summary>Reads a row of a text by its shape: names, a symbol, as many values as the header has, and a unit.</summary>
internal static class ValueRun
{
    /// <summary>Null unless the row has that shape at just one place. An empty cell counts as a value that is not given.</summary>
    public static RangeRow? ReadCells(string[] cells, Header header, Place place)
    {
        if (header.Groups is not [{ Count: > 1 } columns] || !IsUnitNext(header))
        {
            return null;
        }

        bool EndsRun(int end) =>
            Printed.IsUnit(Printed.Unit(cells[end]))
            && cells[(end - columns.Count)..end]
                .All(cell => Printed.Value(cell) is var value && (value.Length == 0 || Printed.IsNumber(value)))
            && cells[(end - columns.Count)..end].Any(cell => Printed.Value(cell).Length > 0);

        if (Enumerable.Range(0, cells.Length).Skip(columns.Count + 1).Where(EndsRun).ToList() is not [var unitIndex])
        {
            return null;
        }

        var start = unitIndex - columns.Count;
        var isInPlace =
            GridRow.Delimited(cells).At(header.Find(ColumnRole.Unit)!.Centre)?.Text == cells[unitIndex]
            && header.Columns.IndexOf(columns[0]) == start;
        if (isInPlace)
        {
            return null;
        }

        // In a row that is out of place, an empty cell may be a value's or a name's.
        var row = Named(cells[..start], header, cells[unitIndex], place, GridRow.Delimited(cells).Text);
        var values = cells[start..unitIndex];
        return Array.Exists(values, value => value.Length == 0) ? InDoubt(row, values) : Filled(row, columns, values);
    }

    /// <summary>Null for a line without numbers. Its words keep no columns, so only a full run of values before a unit is sure.</summary>
    public static RangeRow? ReadWords(string line, Header header, Place place)
    {
        var words = line.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries);
        static bool IsValue(string word) => Printed.IsNumber(word) || Printed.IsDash(word);

        var runs = new List<(int Start, int End)>();
        for (var index = 1; index < words.Length; index++)
        {
            if (IsValue(words[index]))
            {
                var continues = runs is [.., var last] && last.End == index;
                runs.Add((continues ? runs[^1].Start : index, index + 1));
            }
        }

        bool HasUnit((int Start, int End) run) => run.End < words.Length && Printed.IsUnit(words[run.End]);

        var numeric = runs.FindAll(run =>
            words[run.Start..run.End].Any(Printed.IsNumber) && (HasUnit(run) || run.End - run.Start > 1)
        );
        if (numeric.Count == 0)
        {
            return null;
        }

        var (start, end) = numeric.OrderByDescending(HasUnit).ThenByDescending(run => run.End - run.Start).First();
        var row = Named(words[..start], header, HasUnit((start, end)) ? words[end] : "", place, line);
        row = row with { Labels = [string.Join(' ', row.Labels)], LastWord = row.Labels.LastOrDefault() };
        var columns = header.Groups[0];
        if (header.Groups.Count > 1 || end - start != columns.Count)
        {
            return InDoubt(row, words[start..end]);
        }

        return Filled(row, columns, words[start..end]) is var filled && row.Unit.Length > 0
            ? filled
            : filled with
            {
                Doubt = "no unit follows its values",
            };
    }

    private static bool IsUnitNext(Header header) =>
        header.Columns.ElementAtOrDefault(header.Columns.IndexOf(header.Groups[0][^1]) + 1)?.Role == ColumnRole.Unit;

    private static RangeRow Named(string[] names, Header header, string unit, Place place, string text)
    {
        var hasSymbol =
            header.Columns.ElementAtOrDefault(header.Columns.IndexOf(header.Groups[0][0]) - 1)?.Role
            == ColumnRole.Symbol;
        var symbol = hasSymbol && IsLikeSymbol(names[^1]) ? names[^1] : "";
        var labels = (symbol.Length > 0 ? names[..^1] : names).Where(name => name.Length > 0 && !Printed.IsDash(name));
        return new([.. labels], symbol, Printed.Unit(unit), place, text);
    }

    /// <summary>Where the symbol's cell is empty, the last word is still the name's.</summary>
    private static bool IsLikeSymbol(string word) =>
        word.Any(char.IsAsciiLetter)
        && !word.Contains(' ', StringComparison.Ordinal)
        && (word.Length <= 3 || !word[1..].All(char.IsAsciiLetterLower));

    private static RangeRow Filled(RangeRow row, List<Column> columns, string[] values) =>
        columns.Zip(values).Aggregate(row, (read, pair) => read.With(pair.First.Role, pair.Second));

    private static RangeRow InDoubt(RangeRow row, string[] values) =>
        row with
        {
            Lone = values.Where(Printed.IsNumber).ToList() is [var only] ? only : "",
            Doubt = RangeRow.NoColumn,
        };
}
