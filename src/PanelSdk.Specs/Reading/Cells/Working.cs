namespace PanelSdk.Specs;

/// <summary>What came of working out a formula.</summary>
/// <param name="Value">The result. Null with a fault, or where a row that it needs has no value.</param>
/// <param name="Basis">What was assumed, as <c>DVDD at its typical 3.3 V</c>, or which value is missing.</param>
internal sealed record Working(Quantity? Value, string Basis = "")
{
    public bool IsProvisional { get; init; }

    public FormulaFault? Fault { get; init; }
}

/// <summary>Why a formula cannot be worked out.</summary>
/// <param name="Message">The error.</param>
/// <param name="Cause">The same for all faults that one edit mends. Null if another row has the mistake, and the error.</param>
internal sealed record FormulaFault(string Message, string? Cause)
{
    /// <summary>Whether no single row has the mistake, so that the first to meet it reports it.</summary>
    public bool IsCycle { get; init; }

    /// <summary>Whether <see cref="Cause"/> is a name that no row has.</summary>
    public bool IsUnknownName { get; init; }
}
