namespace PanelSdk;

/// <summary>One part of <see cref="Signaling"/>, as a spec file names it and as people read it.</summary>
/// <param name="Key">Its key in a spec file.</param>
/// <param name="Label">Its name in a table.</param>
/// <param name="TextIn">Its value in words, or null if that is not stated.</param>
internal sealed record SignalingKey(string Key, string Label, Func<Signaling, string?> TextIn)
{
    public static readonly SignalingKey Sync = new("sync", "Sync mode", stated => Text(stated.Sync));

    public static readonly SignalingKey HSyncPolarity = new("h-sync-polarity", "HSYNC", stated =>
        Text(stated.HSyncPolarity)
    );

    public static readonly SignalingKey VSyncPolarity = new("v-sync-polarity", "VSYNC", stated =>
        Text(stated.VSyncPolarity)
    );

    public static readonly SignalingKey DePolarity = new("de-polarity", "DE", stated => Text(stated.DePolarity));

    public static readonly SignalingKey ClockEdge = new("clock-edge", "Sampled on", stated => Text(stated.ClockEdge));

    public static readonly SignalingKey[] All = [Sync, HSyncPolarity, VSyncPolarity, DePolarity, ClockEdge];

    /// <summary>A fact for each part that is stated.</summary>
    public static List<PanelFact> Facts(Signaling signaling) =>
        [
            .. All.Where(key => key.IsStatedIn(signaling))
                .Select(key => new PanelFact(key.Label, key.TextIn(signaling)!)),
        ];

    /// <summary>Such as <c>sync, de-polarity or clock-edge</c>.</summary>
    public static string List(IReadOnlyList<SignalingKey> keys, string conjunction)
    {
        var last = keys[keys.Count - 1].Key;
        var others = keys.Take(keys.Count - 1).Select(key => key.Key);
        return keys.Count == 1 ? last : $"{string.Join(", ", others)} {conjunction} {last}";
    }

    public bool IsStatedIn(Signaling signaling) => TextIn(signaling) is not null;

    /// <summary>Whether this is the polarity of a signal that the panel is known not to read.</summary>
    public bool IsIgnoredIn(Signaling signaling) =>
        signaling.Sync switch
        {
            SyncSignals.De => this == HSyncPolarity || this == VSyncPolarity,
            SyncSignals.Sync => this == DePolarity,
            _ => false,
        };

    private static string? Text(SyncSignals? sync) =>
        sync switch
        {
            SyncSignals.De => "DE only",
            SyncSignals.Sync => "HSYNC and VSYNC only",
            SyncSignals.Both => "DE with HSYNC and VSYNC",
            _ => null,
        };

    private static string? Text(ActiveLevel? level) =>
        level switch
        {
            ActiveLevel.Low => "active low",
            ActiveLevel.High => "active high",
            _ => null,
        };

    private static string? Text(SamplingEdge? edge) =>
        edge switch
        {
            SamplingEdge.Falling => "the falling edge",
            SamplingEdge.Rising => "the rising edge",
            _ => null,
        };
}
