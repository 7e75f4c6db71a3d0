namespace PanelSdk.Generators;

/// <summary>The call that gives a link or a mode its sync mode, polarities and clock edge.</summary>
internal static class SignalingRecords
{
    /// <summary>Null if the spec states none of them.</summary>
    public static string? Setter(Signaling signaling)
    {
        if (signaling == Signaling.Unstated)
        {
            return null;
        }

        var record = Code.Call(
            Code.New("Signaling") + ".WithParts",
            $"sync: {Member(signaling.Sync)}",
            $"hSyncPolarity: {Member(signaling.HSyncPolarity)}",
            $"vSyncPolarity: {Member(signaling.VSyncPolarity)}",
            $"dePolarity: {Member(signaling.DePolarity)}",
            $"clockEdge: {Member(signaling.ClockEdge)}"
        );

        // Indented once more, since the call itself continues a chain.
        return Code.Call("WithSignaling", record).Replace("\n", "\n    ");
    }

    private static string Member<T>(T? value)
        where T : struct, Enum => value is { } stated ? Code.Member(stated) : "null";
}
