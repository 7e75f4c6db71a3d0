namespace PanelSdk;

/// <summary>Compares a timing's polarities and clock edge with those that a mode reads.</summary>
internal static class PolarityCheck
{
    private const string Subject = "Polarities";

    public static IEnumerable<SetupFinding> Run(SourceTiming timing, ModeSpec mode)
    {
        var sent = timing.Signaling;
        var needed = mode.Signaling;
        var keys = SignalingKey.All.Where(key => key != SignalingKey.Sync && !key.IsIgnoredIn(needed)).ToList();
        foreach (var key in keys.Where(key => key.IsStatedIn(sent) && key.IsStatedIn(needed)))
        {
            var message = $"{key.Label}: the source has {key.TextIn(sent)}, and {mode} takes {key.TextIn(needed)}.";
            yield return SetupFinding.Of(key.Key, key.TextIn(sent) == key.TextIn(needed), message);
        }

        if (keys.FindAll(key => key.IsStatedIn(sent) && !key.IsStatedIn(needed)) is { Count: > 0 } onlySent)
        {
            yield return SetupFinding.NotJudged(
                Subject,
                $"The spec gives no {SignalingKey.List(onlySent, "or")} to compare with."
            );
        }

        if (keys.FindAll(key => !key.IsStatedIn(sent) && key.IsStatedIn(needed)) is { Count: > 0 } onlyNeeded)
        {
            var values = string.Join(", ", onlyNeeded.Select(key => $"{key.Key} ({key.TextIn(needed)})"));
            yield return SetupFinding.NotJudged(Subject, $"The source does not state what {mode} takes for {values}.");
        }
    }
}
