namespace PanelSdk.Formats;

/// <summary>Notices where an evenly sampled trace lacks a stretch of samples.</summary>
internal sealed class SampleSpacing
{
    private const int StepsThatShowEvenness = 8;
    private const int StepsInAGap = 10;

    private TimeSpan? _previous;
    private TimeSpan _step;
    private long _evenSteps;

    /// <summary>Takes each sample's time. Returns that of the sample before, if samples are missing between the two.</summary>
    public TimeSpan? MissingSince(TimeSpan now)
    {
        var previous = _previous;
        _previous = now;
        if (previous is null || previous == now)
        {
            return null;
        }

        var step = now - previous.Value;
        var isGap = _evenSteps >= StepsThatShowEvenness && step / _step > StepsInAGap;
        var isEven = step / _step is >= 0.5 and <= 2;
        _evenSteps = isEven ? _evenSteps + 1 : 0;
        _step = step;
        return isGap ? previous : null;
    }
}
