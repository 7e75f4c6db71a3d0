namespace PanelSdk.Tool;

/// <summary>What a command found, as JSON and as text. Only the form that the user asked for is made.</summary>
internal sealed record Report(bool Passed, Func<object> BuildJson, Action<Screen> Print)
{
    /// <summary>For JSON that costs nothing to build.</summary>
    public Report(bool Passed, object Json, Action<Screen> Print)
        : this(Passed, () => Json, Print) { }
}
