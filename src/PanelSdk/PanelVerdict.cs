namespace PanelSdk;

/// <summary>What comes of comparing something with a datasheet. Its numbers are those of <see cref="CaptureVerdict"/>.</summary>
public enum PanelVerdict
{
    /// <summary>There was nothing to compare with. This is not a pass.</summary>
    NotJudged = 0,

    /// <summary>Legal, as far as it was compared.</summary>
    Pass = 1,

    /// <summary>Illegal.</summary>
    Fail = 2,
}
