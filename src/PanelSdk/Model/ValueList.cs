using System.Collections;

namespace PanelSdk;

/// <summary>An immutable list that equals another with the same items.</summary>
/// <typeparam name="T">The type of an item.</typeparam>
public sealed class ValueList<T> : IReadOnlyList<T>, IEquatable<ValueList<T>>
{
    internal static readonly ValueList<T> Empty = new();

    private readonly T[] _items;

    /// <summary>Copies the items.</summary>
    /// <param name="items">The items, in order.</param>
    public ValueList(params T[] items) => _items = [.. items];

    /// <inheritdoc/>
    public int Count => _items.Length;

    /// <inheritdoc/>
    public T this[int index] => _items[index];

    /// <inheritdoc/>
    public bool Equals(ValueList<T>? other) =>
        ReferenceEquals(this, other)
        || (other is not null && Count == other.Count && _items.SequenceEqual(other._items));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ValueList<T>);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        _items.Aggregate(Count, (hash, item) => unchecked((hash * 31) + (item?.GetHashCode() ?? 0)));

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)_items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The items, separated by commas.</summary>
    public override string ToString() => string.Join(", ", _items);
}

/// <summary>Makes a <see cref="ValueList{T}"/> from a sequence.</summary>
internal static class ValueList
{
    public static ValueList<T> ToValueList<T>(this IEnumerable<T> items) => new([.. items]);
}
