using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>Marks a generated connector enum.</summary>
/// <param name="model">The panel's model.</param>
[AttributeUsage(AttributeTargets.Enum)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ConnectorAttribute(string model) : Attribute
{
    /// <summary>The panel's model.</summary>
    public string Model { get; } = model;

    /// <summary>The datasheet's section.</summary>
    public string? Section { get; set; }
}
