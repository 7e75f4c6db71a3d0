namespace PanelSdk.Formats;

/// <summary>The polarities that a format must have, and notes on what we fill in or leave out.</summary>
internal static class ExportedSignaling
{
    private static readonly SignalingKey[] SyncKeys = [SignalingKey.HSyncPolarity, SignalingKey.VSyncPolarity];

    /// <summary>For a format that must have both sync polarities, and gets no other part of the signaling.</summary>
    public static (ActiveLevel H, ActiveLevel V) SyncPolarities(
        ExportRequest request,
        Signaling signaling,
        ActiveLevel assumed
    )
    {
        var missing = Array.FindAll(SyncKeys, key => !key.IsStatedIn(signaling));
        if (missing.Length > 0)
        {
            var level = assumed == ActiveLevel.High ? "active high" : "active low";
            var advice = missing[0].IsIgnoredIn(signaling)
                ? "The panel reads only DE."
                : "Check it against the datasheet.";
            request.Notes.Add(
                $"The spec gives no {SignalingKey.List(missing, "or")}, so the file has {level}. "
                    + $"That is PanelSdk's choice. {advice}"
            );
        }

        NoteLeftOut(request, signaling, SignalingKey.Sync, SignalingKey.DePolarity, SignalingKey.ClockEdge);
        return (signaling.HSyncPolarity ?? assumed, signaling.VSyncPolarity ?? assumed);
    }

    /// <summary>Names those of the keys that the spec states, since the file does not have them.</summary>
    public static void NoteLeftOut(ExportRequest request, Signaling signaling, params SignalingKey[] keys)
    {
        var stated = keys.Where(key => key.IsStatedIn(signaling))
            .Select(key => $"{key.Key} ({key.TextIn(signaling)})")
            .ToList();
        if (stated.Count > 0)
        {
            request.Notes.Add($"The file leaves out {string.Join(", ", stated)}. Set up your controller to match.");
        }
    }
}
