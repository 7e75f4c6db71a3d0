namespace PanelSdk.Wire;

/// <summary>The control bits of an LVDS clock that are high. These are levels: an active-low sync is set while it rests.</summary>
[Flags]
public enum LvdsSignals
{
    /// <summary>All three are low.</summary>
    None = 0,

    /// <summary>HS.</summary>
    HSync = 1,

    /// <summary>VS.</summary>
    VSync = 2,

    /// <summary>DE.</summary>
    DataEnable = 4,
}
