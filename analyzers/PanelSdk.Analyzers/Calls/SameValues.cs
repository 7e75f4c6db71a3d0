namespace PanelSdk.Analyzers;

/// <summary>Compares the values that two paths give to the operands of one call.</summary>
internal sealed class SameValues : IEqualityComparer<IReadOnlyList<Value>>
{
    public static readonly SameValues Comparer = new();

    public bool Equals(IReadOnlyList<Value> x, IReadOnlyList<Value> y) =>
        x.Zip(y, (one, other) => one.IsSameAs(other)).All(isSame => isSame);

    public int GetHashCode(IReadOnlyList<Value> values) =>
        values.Aggregate(0, (hash, value) => unchecked((hash * 397) + value.SameValueHash));
}
