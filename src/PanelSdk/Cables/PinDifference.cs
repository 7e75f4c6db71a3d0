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

/// <summary>A pin at which two connectors differ.</summary>
public sealed class PinDifference
{
    internal PinDifference(Pin? madeFor, Pin? pluggedInto, CableRisk risk, string effect)
    {
        (MadeFor, PluggedInto, Risk) = (madeFor, pluggedInto, risk);
        Number = (madeFor ?? pluggedInto)!.Number;
        Message = $"Pin {Numbers.Text(Number)}: {effect}.";
    }

    /// <summary>The pin's number.</summary>
    public int Number { get; }

    /// <summary>The pin that the cable was made for. Null past that connector's end.</summary>
    public Pin? MadeFor { get; }

    /// <summary>The pin that it meets. Null past that connector's end.</summary>
    public Pin? PluggedInto { get; }

    /// <summary>How bad it is.</summary>
    public CableRisk Risk { get; }

    /// <summary>What happens at the pin.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
