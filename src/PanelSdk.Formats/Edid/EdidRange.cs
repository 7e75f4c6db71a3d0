namespace PanelSdk.Formats;

/// <summary>One range of an EDID. Its maker has rounded the bounds to whole steps, up or down.</summary>
/// <param name="MinHz">0 if there is none.</param>
/// <param name="MaxHz">The upper bound.</param>
/// <param name="StepHz">What the EDID counts it in.</param>
internal sealed record EdidRange(decimal MinHz, decimal MaxHz, decimal StepHz)
{
    public SourceRange AsStated => new(MinHz == 0 ? null : MinHz, null, MaxHz);

    /// <summary>The range, widened to a value that misses it by less than a step. Null if it misses by more.</summary>
    public SourceRange? Holding(decimal valueHz)
    {
        var isWithinRounding = MinHz <= MaxHz && valueHz > MinHz - StepHz && valueHz < MaxHz + StepHz;
        if (!isWithinRounding)
        {
            return null;
        }

        // Rounded outward, the bound still holds the value after a spec has printed it.
        var precisionHz = StepHz / 1000;
        var belowHz = Math.Floor(valueHz / precisionHz) * precisionHz;
        var aboveHz = Math.Ceiling(valueHz / precisionHz) * precisionHz;
        return (this with { MinHz = Math.Min(MinHz, belowHz), MaxHz = Math.Max(MaxHz, aboveHz) }).AsStated;
    }
}
