namespace PanelSdk;

/// <summary>Gives a verdict to code that keeps it as a truth value.</summary>
internal static class PanelVerdicts
{
    /// <summary>Null if nothing was judged.</summary>
    public static bool? Passed(this PanelVerdict verdict) =>
        verdict == PanelVerdict.NotJudged ? null : verdict == PanelVerdict.Pass;
}
