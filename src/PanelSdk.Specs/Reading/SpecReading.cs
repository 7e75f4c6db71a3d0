namespace PanelSdk.Specs;

/// <summary>What one file gave. There is a spec only if there are no errors.</summary>
/// <param name="Spec">The panel.</param>
/// <param name="Model">Its model, even if the rest is broken.</param>
/// <param name="Namespace">The namespace that the file asks for.</param>
/// <param name="Errors">Everything that is wrong, in the file's order.</param>
/// <param name="Places">Where each value is.</param>
internal sealed record SpecReading(
    PanelSpec? Spec,
    string? Model,
    string? Namespace,
    ValueList<SpecError> Errors,
    KeyPositions Places
)
{
    public ValueList<SpecError> Warnings { get; init; } = ValueList<SpecError>.Empty;
}
