namespace PanelSdk.Specs;

/// <summary>Where a pin is on its connector, as a pin table's key says it: <c>5</c>, <c>A1</c> or <c>MP2</c>.</summary>
/// <param name="Row">The letters, in upper case. Empty for a pin that has only a number.</param>
/// <param name="Index">The number after them. Null for a pin that has only letters.</param>
/// <param name="Text">As it is shown.</param>
internal sealed record PinPlace(string Row, int? Index, string Text)
{
    /// <summary>Plain numbers first, then row by row: A to Z, and then the longer names.</summary>
    public static readonly Comparer<PinPlace> Order = Comparer<PinPlace>.Create(Compare);

    public bool IsLettered => Row.Length > 0;

    private static int Compare(PinPlace left, PinPlace right)
    {
        if (left.Row.Length != right.Row.Length)
        {
            return left.Row.Length - right.Row.Length;
        }

        var byRow = string.CompareOrdinal(left.Row, right.Row);
        return byRow != 0 ? byRow : Nullable.Compare(left.Index, right.Index);
    }
}
