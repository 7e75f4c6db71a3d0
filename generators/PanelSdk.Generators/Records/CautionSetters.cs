namespace PanelSdk.Generators;

/// <summary>The calls that give a power spec its cautions, and a sequence its caveats.</summary>
internal static class CautionSetters
{
    public static string?[] Of(PowerSpec power)
    {
        var boundSignals = Code.List("Sdk::BoundSignal", power.BoundSignals.Select(BoundSignal));
        return
        [
            power.Cautions.Count == 0 ? null : Code.Call("WithCautions", Code.Texts(power.Cautions)),
            power.BoundSignals.Count == 0 ? null : Code.Call("WithBoundSignals", boundSignals),
        ];
    }

    public static string?[] Of(SequenceSpec sequence) =>
        [
            sequence.LeavesOut is null ? null : Code.Call("WithLeavesOut", Code.Text(sequence.LeavesOut)),
            sequence.Needs.Count == 0 ? null : Code.Call("WithNeeds", Code.Texts(sequence.Needs)),
        ];

    private static string BoundSignal(BoundSignal bound) =>
        Code.New("BoundSignal", Code.Text(bound.Signal), Code.OptionalText("Like", bound.Like));
}
