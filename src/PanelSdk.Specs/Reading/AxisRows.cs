namespace PanelSdk.Specs;

/// <summary>The rows of one axis as the datasheet prints them. A horizontal one may be in pixels.</summary>
internal sealed record AxisRows(Limit? Total, Limit? Blank, Limit? Front, Limit? Sync, Limit? Back)
{
    public IEnumerable<Limit> All => new[] { Total, Blank, Front, Sync, Back }.OfType<Limit>();

    public AxisRows Select(Func<Limit, Limit?> convert)
    {
        Limit? Converted(Limit? row) => row is null ? null : convert(row);
        return new(Converted(Total), Converted(Blank), Converted(Front), Converted(Sync), Converted(Back));
    }
}
