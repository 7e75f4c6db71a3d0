using System.ComponentModel;
using PanelSdk.Controllers;

namespace PanelSdk.CompilerServices;

/// <summary>Marks a generated controller class, and carries its limits to the analyzer.</summary>
/// <param name="rows">The controller, as the generator writes it.</param>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ControllerAttribute(string rows) : Attribute
{
    /// <summary>The controller, as the generator writes it.</summary>
    public string Rows { get; } = rows;

    /// <summary>The controller that the rows describe.</summary>
    /// <param name="rows">The controller, as the generator writes it.</param>
    public static ControllerSpec Read(string rows) => ControllerRows.Read(rows);
}
