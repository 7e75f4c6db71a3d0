namespace PanelSdk;

/// <summary>The signaling of a panel, or of one of its modes, with the name that a message gives it.</summary>
internal sealed record SignalingSide(string Name, Signaling Signaling, bool HasVideo);

/// <summary>What a board that was set up for one signaling means to a panel with another.</summary>
internal sealed class SignalingMatch
{
    private readonly SignalingSide _replacement;

    public SignalingMatch(SignalingSide fitted, SignalingSide replacement)
    {
        Fitted = fitted;
        _replacement = replacement;
        foreach (var key in SignalingKey.All)
        {
            Compare(key);
        }

        NoteUnstated($"{fitted.Name} states no", byFitted: false, byReplacement: true);
        NoteUnstated($"{replacement.Name} states no", byFitted: true, byReplacement: false);
        if (fitted.HasVideo && replacement.HasVideo)
        {
            NoteUnstated("Neither spec states", byFitted: false, byReplacement: false);
        }
    }

    public SignalingSide Fitted { get; }

    /// <summary>The differences that the board would have to change for.</summary>
    public List<string> Conflicts { get; } = [];

    /// <summary>The other differences, and what could not be compared.</summary>
    public List<string> Remarks { get; } = [];

    private void Compare(SignalingKey key)
    {
        var given = key.TextIn(Fitted.Signaling);
        var wanted = key.TextIn(_replacement.Signaling);
        if (given is null || wanted is null || given == wanted)
        {
            return;
        }

        var difference = $"The {key.Key} differs: {given} on {Fitted.Name}, and {wanted} on {_replacement.Name}.";
        if (key.IsIgnoredIn(_replacement.Signaling))
        {
            Remarks.Add($"{difference} The replacement does not read that signal.");
        }
        else if (key == SignalingKey.Sync && Fitted.Signaling.Sync == SyncSignals.Both)
        {
            Remarks.Add(
                $"{difference} The board sends all three; check that the replacement tolerates the unread ones."
            );
        }
        else
        {
            Conflicts.Add(difference);
        }
    }

    /// <summary>One remark for all the keys that just these sides state, and that matter to the replacement.</summary>
    private void NoteUnstated(string opening, bool byFitted, bool byReplacement)
    {
        var keys = SignalingKey
            .All.Where(key => key.IsStatedIn(Fitted.Signaling) == byFitted)
            .Where(key => key.IsStatedIn(_replacement.Signaling) == byReplacement)
            .Where(key => !key.IsIgnoredIn(_replacement.Signaling))
            .ToList();
        if (keys.Count > 0)
        {
            Remarks.Add($"{opening} {SignalingKey.List(keys, "or")}, so that was not compared.");
        }
    }
}
