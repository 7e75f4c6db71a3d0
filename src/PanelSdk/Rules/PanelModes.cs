using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PanelSdk.CompilerServices;

/// <summary>Knows which panel a mode belongs to, for hints at other modes and for the link that it needs. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PanelModes
{
    // Beside the mode's record and not in it, so that equality and `with` see only the data.
    private static readonly ConditionalWeakTable<ModeSpec, Func<PanelSpec>> Panels = new();

    /// <summary>Notes the mode's panel, and returns the mode.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="panel">Gives the panel. It is called only when the mode refuses a timing, or a controller drives one.</param>
    public static ModeSpec Link(ModeSpec mode, Func<PanelSpec> panel)
    {
        Panels.GetValue(mode, _ => panel);
        return mode;
    }

    /// <summary>Notes the panel of each of its modes, and returns the panel.</summary>
    internal static PanelSpec LinkAll(PanelSpec panel)
    {
        foreach (var mode in panel.Modes)
        {
            Link(mode, () => panel);
        }

        return panel;
    }

    /// <summary>Every mode of this mode's panel. Empty for a mode that was made by hand.</summary>
    internal static IEnumerable<ModeSpec> Beside(ModeSpec mode) => PanelOf(mode)?.Modes ?? ValueList<ModeSpec>.Empty;

    /// <summary>Null for a mode that was made by hand.</summary>
    internal static PanelSpec? PanelOf(ModeSpec mode) => Panels.TryGetValue(mode, out var panel) ? panel() : null;
}
