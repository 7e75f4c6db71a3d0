namespace PanelSdk;

/// <summary>What exports and the <c>panel</c> tool choose where the user names no mapping or mode.</summary>
public static class PanelDefaults
{
    /// <summary>The first LVDS mapping that the spec lists, or null if it lists none. The panel may need a strap for it.</summary>
    /// <param name="panel">The panel.</param>
    public static LvdsMapping? Mapping(PanelSpec panel) =>
        panel.Link.Mappings.Count > 0 ? panel.Link.Mappings[0] : null;

    /// <summary>The mode to draw a test pattern in. Null if there is none, or if the modes differ in size or lane count.</summary>
    /// <param name="panel">The panel.</param>
    public static ModeSpec? PatternMode(PanelSpec panel)
    {
        if (panel.Modes.Count == 0)
        {
            return null;
        }

        // A pattern does not depend on the frame rate, so modes of one size and lane count need no choice.
        var first = panel.Modes[0];
        return panel.Modes.All(mode => HaveSameShape(first, mode)) ? first : null;
    }

    internal static bool HaveSameShape(ModeSpec one, ModeSpec other) =>
        one.HActivePixels == other.HActivePixels
        && one.VActiveLines == other.VActiveLines
        && one.Packing == other.Packing;
}
