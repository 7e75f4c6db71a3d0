using System.ComponentModel;

namespace PanelSdk.CompilerServices;

/// <summary>Marks a generated <c>Timing</c>. Its limits and active size are the members of the mode's class around it.</summary>
/// <param name="model">The panel's model.</param>
/// <param name="mode">The mode's name.</param>
/// <param name="rules">The rules over its porches.</param>
[AttributeUsage(AttributeTargets.Struct)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TimingAttribute(string model, string mode, params string[] rules) : Attribute
{
    /// <summary>The panel's model.</summary>
    public string Model { get; } = model;

    /// <summary>The mode's name.</summary>
    public string Mode { get; } = mode;

    /// <summary>The rules over its porches.</summary>
    public string[] Rules { get; } = rules;

    /// <summary>The panel's kind of link.</summary>
    public PanelInterface Interface { get; set; }

    /// <summary>With a lane rate, <see cref="LaneBudget.Lanes"/>.</summary>
    public int Lanes { get; set; }

    /// <summary>With a lane rate, <see cref="LaneBudget.BitsPerPixel"/>.</summary>
    public int BitsPerPixel { get; set; }

    /// <summary>With a lane rate, <see cref="LaneBudget.Is8b10b"/>.</summary>
    public bool Is8b10b { get; set; }
}
