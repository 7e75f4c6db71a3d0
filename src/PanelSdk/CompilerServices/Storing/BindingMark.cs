using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>The type of the properties around a generated type's fields: see <see cref="BoundFields"/>.</summary>
/// <remarks>
/// It has no parameterless constructor, so that XmlSerializer refuses a <c>Timing</c>. It would read an element that
/// it does not understand as the typical timing.
/// </remarks>
/// <param name="unused">Nothing.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BindingMark(bool unused = false)
{
    /// <summary>Nothing. A serialiser that calls the constructor wants a property for its parameter.</summary>
    public bool Unused { get; } = unused;
}
