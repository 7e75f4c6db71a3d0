namespace PanelSdk.Generators;

/// <summary>Writes a constant for each of a mode's sync mode, polarities and clock edge that the spec states.</summary>
internal static class SignalingEmitter
{
    public static IEnumerable<CodeBlock> Emit(ModeSpec mode)
    {
        var stated = mode.Signaling;
        if (stated.Sync is { } sync)
        {
            yield return Constant(mode, "SyncSignals", sync, $"The panel reads {SignalingKey.Sync.TextIn(stated)}.");
        }

        if (stated.HSyncPolarity is { } hSync)
        {
            yield return Constant(mode, "HSyncPolarity", hSync, AboutPolarity(SignalingKey.HSyncPolarity, stated));
        }

        if (stated.VSyncPolarity is { } vSync)
        {
            yield return Constant(mode, "VSyncPolarity", vSync, AboutPolarity(SignalingKey.VSyncPolarity, stated));
        }

        if (stated.DePolarity is { } dataEnable)
        {
            yield return Constant(mode, "DePolarity", dataEnable, AboutPolarity(SignalingKey.DePolarity, stated));
        }

        if (stated.ClockEdge is { } edge)
        {
            var about =
                $"The panel samples on {SignalingKey.ClockEdge.TextIn(stated)} of the clock, "
                + "so the controller changes the data on the other one.";
            yield return Constant(mode, "ClockEdge", edge, about);
        }
    }

    /// <summary>What is stated, as one sentence for a tooltip. Null if nothing is.</summary>
    public static string? Overview(Signaling signaling)
    {
        var facts = SignalingKey.Facts(signaling).ConvertAll(fact => $"{fact.Key}: {fact.Text}.");
        return facts.Count == 0 ? null : string.Join(" ", facts);
    }

    private static string AboutPolarity(SignalingKey key, Signaling stated)
    {
        var ignored = key.IsIgnoredIn(stated) ? " The panel does not read it in this mode." : "";
        return $"{key.Label} is {key.TextIn(stated)}.{ignored}";
    }

    private static CodeBlock Constant<T>(ModeSpec mode, string name, T value, string about)
        where T : struct, Enum
    {
        // C# forbids a member that is named like its class, and a mode may have any name.
        var freeName = Code.TypeName(mode.Name) == name ? name + "Value" : name;
        return $"""
            {Doc.Summary(about)}
            public const Sdk::{typeof(T).Name} {freeName} = {Code.Member(value)};
            """;
    }
}
