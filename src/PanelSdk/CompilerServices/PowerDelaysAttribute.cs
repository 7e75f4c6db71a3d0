using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>Marks a generated <c>PowerDelays</c>. Its limits are named on its constructor's parameters.</summary>
/// <param name="model">The panel's model.</param>
/// <param name="section">The datasheet's section.</param>
/// <param name="rules">The rules over the delays.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PowerDelaysAttribute(string model, string? section, params string[] rules) : Attribute
{
    /// <summary>The panel's model.</summary>
    public string Model { get; } = model;

    /// <summary>The datasheet's section.</summary>
    public string? Section { get; } = section;

    /// <summary>The rules over the delays.</summary>
    public string[] Rules { get; } = rules;
}
