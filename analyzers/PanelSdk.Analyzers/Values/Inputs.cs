namespace PanelSdk.Analyzers;

/// <summary>What a value was worked out from: literals, constants and unknown values. A test that shares one may be about it.</summary>
internal sealed class Inputs
{
    // Past this many, the rest count as changing state. That keeps a long sum cheap.
    private const int MostItems = 24;

    private readonly object[] _items;

    private Inputs(object[] items, bool readsChangingState, bool readsTable)
    {
        _items = items;
        ReadsChangingState = readsChangingState;
        ReadsTable = readsTable;
    }

    public static Inputs None { get; } = new([], readsChangingState: false, readsTable: false);

    public static Inputs ChangingState { get; } = new([], readsChangingState: true, readsTable: false);

    public static Inputs WholeTable { get; } = new([], readsChangingState: false, readsTable: true);

    /// <summary>Marks a value that can be only one thing, though we do not know which: what a function says of known values, say.</summary>
    public static Inputs SettledAnswer { get; } = Of(new object());

    /// <summary>Whether a call or a field is among them. Any earlier code may have had a hand in those.</summary>
    public bool ReadsChangingState { get; }

    /// <summary>Whether a whole table is among them, and so any row.</summary>
    public bool ReadsTable { get; }

    public bool IsEmpty => _items.Length == 0 && !ReadsTable;

    /// <summary>Whether a known value is among them, and not only unknown ones.</summary>
    public bool HasLiterals => _items.Any(item => item is not Subject);

    public static Inputs Of(object item) => new([item], readsChangingState: false, readsTable: false);

    public Inputs WithoutChangingState() => new(_items, readsChangingState: false, ReadsTable);

    public Inputs OnlyChangingState() => ReadsChangingState ? ChangingState : None;

    public Inputs With(Inputs other)
    {
        if (Covers(other))
        {
            return this;
        }

        if (other.Covers(this))
        {
            return other;
        }

        object[] items = [.. _items.Union(other._items).Take(MostItems)];
        var readsChangingState = ReadsChangingState || other.ReadsChangingState || items.Length == MostItems;
        return new(items, readsChangingState, ReadsTable || other.ReadsTable);
    }

    public bool Overlaps(Inputs other) => _items.Any(mine => other._items.Any(theirs => AreRelated(mine, theirs)));

    // A test of an object may be about any of its members, but one member says nothing about another.
    private static bool AreRelated(object left, object right) =>
        left is Subject one && right is Subject other ? one.IsPartOf(other) || other.IsPartOf(one) : left.Equals(right);

    private bool Covers(Inputs other)
    {
        foreach (var item in other._items)
        {
            if (Array.IndexOf(_items, item) < 0)
            {
                return false;
            }
        }

        return (ReadsChangingState || !other.ReadsChangingState) && (ReadsTable || !other.ReadsTable);
    }
}
