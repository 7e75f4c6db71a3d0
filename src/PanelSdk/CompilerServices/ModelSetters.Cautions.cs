namespace PanelSdk.CompilerServices;

public static partial class ModelSetters
{
    /// <summary>Sets <see cref="PowerSpec.Cautions"/>.</summary>
    public static PowerSpec WithCautions(this PowerSpec power, ValueList<string> cautions) =>
        power with
        {
            Cautions = cautions,
        };

    /// <summary>Sets <see cref="PowerSpec.BoundSignals"/>.</summary>
    public static PowerSpec WithBoundSignals(this PowerSpec power, ValueList<BoundSignal> signals) =>
        power with
        {
            BoundSignals = signals,
        };

    /// <summary>Sets <see cref="SequenceSpec.LeavesOut"/>.</summary>
    public static SequenceSpec WithLeavesOut(this SequenceSpec sequence, string leavesOut) =>
        sequence with
        {
            LeavesOut = leavesOut,
        };

    /// <summary>Sets <see cref="SequenceSpec.Needs"/>.</summary>
    public static SequenceSpec WithNeeds(this SequenceSpec sequence, ValueList<string> signals) =>
        sequence with
        {
            Needs = signals,
        };

    /// <summary>Sets <see cref="Pin.Circuit"/>.</summary>
    public static Pin WithCircuit(this Pin pin, string circuit) => pin with { Circuit = circuit };

    /// <summary>Sets <see cref="LabelSpec.OtherSerials"/>.</summary>
    public static LabelSpec WithOtherSerials(this LabelSpec label, ValueList<string> serials) =>
        label with
        {
            OtherSerials = serials,
        };

    /// <summary>Sets <see cref="LabelSpec.StartsWith"/>.</summary>
    public static LabelSpec WithStartsWith(this LabelSpec label, string start) => label with { StartsWith = start };
}
