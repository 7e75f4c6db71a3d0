using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>An array, a list, a dictionary or a range of numbers, whose rows are all accounted for.</summary>
internal sealed class Table
{
    private readonly Lazy<Dictionary<object, int>> _indexByKey;

    private Table(IReadOnlyList<Value> rows, IReadOnlyList<Value>? keys)
    {
        Rows = rows;
        Keys = keys;
        _indexByKey = new(IndexKeys);
    }

    /// <summary>The elements or, of a dictionary, the values.</summary>
    public IReadOnlyList<Value> Rows { get; }

    /// <summary>A dictionary's keys, each of them known. Null for a list.</summary>
    public IReadOnlyList<Value>? Keys { get; }

    /// <summary>Whether this is an array of several dimensions, whose rows here are those of the first.</summary>
    public bool IsGrid { get; private init; }

    /// <summary>Whether the rows only sample a long range or are in no known order, so that their count and their places mean nothing.</summary>
    public bool IsSample { get; private init; }

    /// <summary>How many levels of tables lie inside this one.</summary>
    public int InnerLevels => !IsGrid && Rows is [{ Content: Table inner }, ..] ? inner.InnerLevels + 1 : 0;

    public static Value OfList(
        IEnumerable<Value> rows,
        SyntaxNode? syntax,
        bool isGrid = false,
        bool isSample = false
    ) => ValueOf(new([.. rows.Select(AsRow)], keys: null) { IsGrid = isGrid, IsSample = isSample }, syntax);

    /// <summary>An unknown row comes first, so that a loop which may stop early puts all the others in doubt.</summary>
    public static Value InAnyOrder(IEnumerable<Value> rows, SyntaxNode? syntax) =>
        OfList(rows.Prepend(Value.Changed()), syntax, isSample: true);

    /// <summary>Null unless every key is known and none is doubled.</summary>
    public static Value? OfDictionary(IReadOnlyList<Value> keys, IEnumerable<Value> values, SyntaxNode? syntax)
    {
        if (!keys.All(key => key.Content is decimal or double or string or bool))
        {
            return null;
        }

        var table = new Table([.. values.Select(AsRow)], [.. keys.Select(AsRow)]);
        return table._indexByKey.Value.Count == keys.Count ? ValueOf(table, syntax) : null;
    }

    /// <summary>What <c>foreach</c> gives. Null where we cannot tell.</summary>
    public IReadOnlyList<Value>? Items(SyntaxNode loop)
    {
        if (Keys is null)
        {
            return IsGrid ? null : Rows;
        }

        return [.. Keys.Zip(Rows, (key, value) => Row.OfPair(key, value, loop))];
    }

    /// <summary>Every index or key, in the order of the rows.</summary>
    public IReadOnlyList<object> Indexes() =>
        Keys is null
            ? [.. Enumerable.Range(0, Rows.Count).Select(index => (object)(decimal)index)]
            : [.. Keys.Select(key => key.Content!)];

    public Value? At(object index)
    {
        if (Keys is not null)
        {
            return _indexByKey.Value.TryGetValue(index, out var found) ? Rows[found] : null;
        }

        return index is decimal place && place >= 0 && place < Rows.Count ? Rows[(int)place] : null;
    }

    private static Value ValueOf(Table table, SyntaxNode? syntax) => new(table, Inputs.None) { Origin = syntax };

    private static Value AsRow(Value value) => (value with { Arm = null }).AtLeast(Provenance.Table);

    private Dictionary<object, int> IndexKeys()
    {
        var indexByKey = new Dictionary<object, int>();
        for (var index = 0; index < Keys!.Count; index++)
        {
            indexByKey[Keys[index].Content!] = index;
        }

        return indexByKey;
    }
}
