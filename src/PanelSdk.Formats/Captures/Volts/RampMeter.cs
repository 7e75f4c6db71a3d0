using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Times a supply's ramps between two shares of its settled level: those of the description, or 10% and 90%.</summary>
internal sealed partial class RampMeter
{
    private readonly RampWatch _watch;

    // A fall is measured as the rise of what is missing from the settled level.
    private readonly double _startProgress;
    private readonly double _endProgress;
    private (TimeSpan Time, double Progress)? _previous;
    private Crossing? _start;
    private (Crossing Start, Crossing End)? _latest;

    public RampMeter(RampWatch watch)
    {
        _watch = watch;
        var (lower, upper) = SharesOf(watch.Limit.Description ?? "");
        (_startProgress, _endProgress) = watch.Edge.On ? (lower, upper) : (1 - upper, 1 - lower);
    }

    public void See(TimeSpan now, double share)
    {
        var progress = _watch.Edge.On ? share : 1 - share;
        if (progress <= _startProgress)
        {
            _start = null;
        }
        else if (_previous?.Progress <= _startProgress)
        {
            _start = CrossingOf(_startProgress, now, progress);
        }

        if (_start is { } start && progress >= _endProgress)
        {
            ReportLatest();
            _latest = (start, CrossingOf(_endProgress, now, progress));
            _start = null;
        }

        _previous = (now, progress);
    }

    public void SeeGap(TimeSpan now)
    {
        if (_start is not null)
        {
            _watch.Doubt(now, "a gap in the capture hides part of the ramp");
        }

        _start = null;
        _previous = null;
    }

    /// <summary>The settled level comes from the trace, so a trace that stops during the rise would make the rise seem short.</summary>
    public void Finish(TimeSpan end)
    {
        if (_watch.Edge.On && _latest is { } ramp && end - ramp.End.At < ramp.End.At - ramp.Start.At)
        {
            _watch.Doubt(end, "the capture ends too soon after the ramp to show where the supply settles");
            return;
        }

        ReportLatest();
    }

    private static (double Lower, double Upper) SharesOf(string description)
    {
        var shares = Percentage()
            .Matches(description)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) / 100.0)
            .Order()
            .ToList();
        return shares is [> 0 and < 0.5, > 0.5] ? (shares[0], shares[1]) : (0.1, 0.9);
    }

    private Crossing CrossingOf(double level, TimeSpan now, double progress)
    {
        var before = _previous!.Value;
        var partOfStep = (level - before.Progress) / (progress - before.Progress);
        return new(before.Time, before.Time + ((now - before.Time) * partOfStep), now);
    }

    private void ReportLatest()
    {
        if (_latest is not var (start, end))
        {
            return;
        }

        var shortest = end.SampleBefore > start.SampleAfter ? end.SampleBefore - start.SampleAfter : TimeSpan.Zero;
        _watch.Measure(end.SampleAfter, end.At - start.At, shortest, longest: end.SampleAfter - start.SampleBefore);
    }

    [GeneratedRegex(@"(?<![0-9.])([0-9]{1,2}) ?%")]
    private static partial Regex Percentage();

    /// <summary>Where a straight line between two samples crosses a level.</summary>
    private readonly record struct Crossing(TimeSpan SampleBefore, TimeSpan At, TimeSpan SampleAfter);
}
