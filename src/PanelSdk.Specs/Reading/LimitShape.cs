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
)
{
    /// <summary>A unit of a second kind that the row may name, and that the key's reader converts.</summary>
    public PanelUnit? OtherUnit { get; init; }
}
