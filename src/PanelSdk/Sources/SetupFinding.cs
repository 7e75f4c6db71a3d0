namespace PanelSdk;

/// <summary>The verdict on one thing that a source sends or a panel needs.</summary>
public sealed record SetupFinding
{
    internal SetupFinding(string subject, PanelVerdict verdict, string message)
    {
        Subject = subject;
        Verdict = verdict;
        Message = message;
    }

    /// <summary>What it is about, such as <c>LVDS mapping</c>.</summary>
    public string Subject { get; }

    /// <summary>Whether it passed, failed, or was not judged.</summary>
    public PanelVerdict Verdict { get; }

    /// <summary>The setting, the limit, and where the datasheet gives it.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    internal static SetupFinding Fail(string subject, string message) => new(subject, PanelVerdict.Fail, message);

    internal static SetupFinding NotJudged(string subject, string message) =>
        new(subject, PanelVerdict.NotJudged, message);

    internal static SetupFinding Of(string subject, bool? passed, string message) =>
        passed switch
        {
            true => new(subject, PanelVerdict.Pass, message),
            false => Fail(subject, message),
            null => NotJudged(subject, message),
        };
}
