namespace PanelSdk;

/// <summary>Each kind of link as a spec file and a message spell it.</summary>
internal static class InterfaceNames
{
    public static readonly WordTable<PanelInterface> All = new()
    {
        { "lvds", PanelInterface.Lvds },
        { "v-by-one", PanelInterface.VByOne },
        { "usi-t", PanelInterface.UsiT },
        { "mini-lvds", PanelInterface.MiniLvds },
        { "edp", PanelInterface.Edp },
        { "mipi-dsi", PanelInterface.MipiDsi },
        { "rgb", PanelInterface.Rgb },
        { "spi", PanelInterface.Spi },
        { "other", PanelInterface.Other },
    };

    public static string Of(PanelInterface kind) => All.SpellingOf(kind);
}
