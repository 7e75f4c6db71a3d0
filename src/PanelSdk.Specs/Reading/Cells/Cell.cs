namespace PanelSdk.Specs;

/// <summary>One cell of a datasheet's row, as it was printed.</summary>
/// <param name="Printed">The whole text, with any brackets.</param>
internal sealed record Cell(string Printed)
{
    /// <summary>Whether it stands in brackets, which is how a sheet marks a value that may still change.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>The number. In <c>3.3 ±5%</c>, it is the part before the sign.</summary>
    public Quantity? Value { get; init; }

    /// <summary>What follows a <c>±</c>.</summary>
    public Quantity? Spread { get; init; }

    /// <summary>Text that is no number, and may be a <see cref="Specs.Formula"/>.</summary>
    public string? Formula { get; init; }

    /// <summary>Why it is no number.</summary>
    public string? Problem { get; init; }

    public bool IsAbsent => Value is null && Spread is null && Problem is null;
}
