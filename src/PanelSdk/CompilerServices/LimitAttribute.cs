using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>Marks a generated limit class, and carries to the analyzer what its constants do not say.</summary>
/// <param name="subject">Whose limit it is: the model, and perhaps a mode.</param>
/// <param name="key">Its key in the spec file.</param>
/// <param name="unit">The unit of its constants.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LimitAttribute(string subject, string key, PanelUnit unit) : Attribute
{
    /// <summary>Whose limit it is.</summary>
    public string Subject { get; } = subject;

    /// <summary>Its key in the spec file.</summary>
    public string Key { get; } = key;

    /// <summary>The unit of its constants.</summary>
    public PanelUnit Unit { get; } = unit;

    /// <summary>Whether <c>Min</c> itself is illegal.</summary>
    public bool MinIsExclusive { get; set; }

    /// <summary>Whether <c>Max</c> itself is illegal.</summary>
    public bool MaxIsExclusive { get; set; }

    /// <summary>The datasheet's section.</summary>
    public string? Section { get; set; }

    /// <summary>The errata and gaps that touch it.</summary>
    public string? Note { get; set; }
}
