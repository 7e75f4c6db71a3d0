namespace PanelSdk.Formats;

/// <summary>The levels and the edge on the wires of a parallel output, for a format that must have all four.</summary>
internal sealed record Polarities(ActiveLevel HSync, ActiveLevel VSync, ActiveLevel De, SamplingEdge ClockEdge)
{
    private static readonly Signaling Chosen = new()
    {
        HSyncPolarity = ActiveLevel.Low,
        VSyncPolarity = ActiveLevel.Low,
        DePolarity = ActiveLevel.High,
        ClockEdge = SamplingEdge.Rising,
    };

    /// <summary>The request's own. A note names each that we choose.</summary>
    public static Polarities Of(ExportRequest request)
    {
        var stated = request.Signaling;
        NoteChosen(request, stated);
        ExportedSignaling.NoteLeftOut(request, stated, SignalingKey.Sync);
        return new(
            stated.HSyncPolarity ?? Chosen.HSyncPolarity!.Value,
            stated.VSyncPolarity ?? Chosen.VSyncPolarity!.Value,
            stated.DePolarity ?? Chosen.DePolarity!.Value,
            stated.ClockEdge ?? Chosen.ClockEdge!.Value
        );
    }

    /// <summary>For a comment beside a flag: <c>active low</c>.</summary>
    public static string Describe(ActiveLevel level) => level == ActiveLevel.High ? "active high" : "active low";

    /// <summary>For a comment beside a flag.</summary>
    public static string Describe(SamplingEdge edge) =>
        edge == SamplingEdge.Rising ? "the panel samples on the rising edge" : "the panel samples on the falling edge";

    private static void NoteChosen(ExportRequest request, Signaling stated)
    {
        var missing = SignalingKey.All.Where(key => key.IsStatedIn(Chosen) && !key.IsStatedIn(stated)).ToList();
        if (missing.Count == 0)
        {
            return;
        }

        var choices = missing.ConvertAll(key => $"{key.Key} ({key.TextIn(Chosen)})");
        var advice = missing.TrueForAll(key => key.IsIgnoredIn(stated))
            ? $"The panel reads {SignalingKey.Sync.TextIn(stated)}."
            : "Check that against the datasheet.";
        request.Notes.Add($"Not in the spec, and so PanelSdk's choice: {string.Join(", ", choices)}. {advice}");
    }
}
