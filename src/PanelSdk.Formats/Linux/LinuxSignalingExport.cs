namespace PanelSdk.Formats;

/// <summary>Writes the polarities of a <c>panel-timing</c> node, after Linux's panel-timing.yaml.</summary>
internal static class LinuxSignalingExport
{
    /// <summary>A property for each value that the spec states. Null if there is none.</summary>
    public static string? Write(ExportRequest request, Signaling signaling)
    {
        NoteUnstated(request, signaling, "the node");
        ExportedSignaling.NoteLeftOut(request, signaling, SignalingKey.Sync);

        string?[] properties =
        [
            Polarity("hsync-active", signaling.HSyncPolarity),
            Polarity("vsync-active", signaling.VSyncPolarity),
            Polarity("de-active", signaling.DePolarity),
            ClockEdge(signaling.ClockEdge),
        ];
        var lines = properties.OfType<string>().ToList();
        return lines.Count == 0 ? null : string.Join("\n", lines);
    }

    private static string? Polarity(string name, ActiveLevel? level) =>
        level switch
        {
            ActiveLevel.Low => $"{name} = <0>;",
            ActiveLevel.High => $"{name} = <1>;",
            _ => null,
        };

    /// <summary>The binding names the edge on which the controller drives, and a spec the one on which the panel samples.</summary>
    private static string? ClockEdge(SamplingEdge? edge) =>
        edge switch
        {
            SamplingEdge.Rising => "pixelclk-active = <0>; /* driven on the falling edge, sampled on the rising */",
            SamplingEdge.Falling => "pixelclk-active = <1>; /* driven on the rising edge, sampled on the falling */",
            _ => null,
        };

    /// <summary>On a parallel link each of these is a wire, which the controller drives one way or the other.</summary>
    public static void NoteUnstated(ExportRequest request, Signaling signaling, string output)
    {
        var missing = SignalingKey
            .All.Where(key => key != SignalingKey.Sync && !key.IsStatedIn(signaling) && !key.IsIgnoredIn(signaling))
            .ToList();
        var isParallel = request.Panel.Interface is PanelInterface.Rgb or PanelInterface.Spi;
        if (isParallel && missing.Count > 0)
        {
            request.Notes.Add(
                $"The spec gives no {SignalingKey.List(missing, "or")}, so {output} leaves that to your controller's "
                    + "driver. Check its choice against the datasheet."
            );
        }
    }
}
