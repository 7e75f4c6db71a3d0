namespace PanelSdk;

/// <summary>What a capture shows about a limit, or about all of them.</summary>
public enum CaptureVerdict
{
    /// <summary>The capture cannot show it. This is not a pass.</summary>
    NotJudged,

    /// <summary>Measured, and legal each time.</summary>
    Pass,

    /// <summary>Broken at least once.</summary>
    Fail,
}
