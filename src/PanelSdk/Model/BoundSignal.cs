namespace PanelSdk;

/// <summary>A signal that must keep the least delays of another, such as one option pin among several.</summary>
/// <param name="Signal">The signal's name in the spec.</param>
/// <param name="Like">The signal whose delays bind it.</param>
public sealed record BoundSignal(string Signal, string Like)
{
    /// <summary>The rule as a sentence.</summary>
    public override string ToString() => $"The least delays before and after {Like} bind {Signal} too.";
}
