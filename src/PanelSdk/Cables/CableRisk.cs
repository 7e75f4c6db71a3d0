namespace PanelSdk;

/// <summary>How bad a difference between two connectors is, from least to worst.</summary>
public enum CableRisk
{
    /// <summary>Nothing is harmed, and nothing needed is lost.</summary>
    Harmless = 0,

    /// <summary>A signal is missing or on the wrong pin. The panel will not work as it should.</summary>
    MovedSignal = 1,

    /// <summary>An output drives another output, or ground.</summary>
    OutputAgainstOutput = 2,

    /// <summary>A supply meets a signal, ground, a reserved pin or another voltage. It can destroy the panel or the board.</summary>
    SupplyOnWrongPin = 3,
}
