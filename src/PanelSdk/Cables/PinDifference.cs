namespace PanelSdk;

/// <summary>A pin at which two connectors differ.</summary>
public sealed class PinDifference
{
    internal PinDifference(Pin? madeFor, Pin? pluggedInto, CableRisk risk, string effect)
    {
        (MadeFor, PluggedInto, Risk) = (madeFor, pluggedInto, risk);
        var pin = (madeFor ?? pluggedInto)!;
        Number = pin.Number;
        Designator = pin.Designator;
        Message = $"Pin {pin.Place}: {effect}.";
    }

    /// <summary>The pin's number.</summary>
    public int Number { get; }

    /// <summary>The pin's designator, such as <c>A1</c>. Null for a numbered pin.</summary>
    public string? Designator { get; }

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
