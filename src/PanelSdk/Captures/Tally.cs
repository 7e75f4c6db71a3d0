namespace PanelSdk;

/// <summary>All that is kept of any number of measurements: their count, the worst, and the first failure.</summary>
internal sealed class Tally
{
    private long _count;
    private long _failures;
    private Measurement? _worst;
    private Failure? _firstFailure;
    private string? _doubt;

    public void Pass() => _count++;

    /// <summary>An occurrence that can be neither passed nor failed.</summary>
    public void Doubt(TimeSpan time, string cause)
    {
        _count++;
        _doubt ??= $"At {PlannedWait.Text(time)}, {cause}.";
    }

    public void Fail(TimeSpan time, bool isAssumed, string cause)
    {
        if (isAssumed)
        {
            Doubt(time, $"{cause}, but the datasheet leaves its edges unclear and the spec only assumes them");
            return;
        }

        _count++;
        _failures++;
        _firstFailure ??= new Failure(time, cause);
    }

    public void KeepIfWorst(TimeSpan value, decimal margin)
    {
        if (_worst is null || margin < _worst.Value.Margin)
        {
            _worst = new Measurement(value, margin);
        }
    }

    public CaptureFinding Finding(
        string name,
        string allowed,
        string whyUnmeasured,
        SignalEdge? from = null,
        SignalEdge? to = null
    ) =>
        new(name, allowed)
        {
            From = from,
            To = to,
            Verdict = Verdict(),
            Measured = _worst?.Value,
            Count = _count,
            FailureCount = _failures,
            FirstFailureTime = _firstFailure?.Time,
            Reason = Reason(whyUnmeasured),
        };

    private CaptureVerdict Verdict()
    {
        if (_failures > 0)
        {
            return CaptureVerdict.Fail;
        }

        return _count > 0 && _doubt is null ? CaptureVerdict.Pass : CaptureVerdict.NotJudged;
    }

    private string? Reason(string whyUnmeasured)
    {
        if (_firstFailure is not { } failure)
        {
            return _count == 0 ? whyUnmeasured : _doubt;
        }

        var opening = _count > 1 ? $"{_failures} of {_count} failed. First at" : "At";
        return $"{opening} {PlannedWait.Text(failure.Time)}, {failure.Cause}.";
    }

    /// <summary>The margin is the distance to the nearer bound, and negative past it.</summary>
    private readonly record struct Measurement(TimeSpan Value, decimal Margin);

    private readonly record struct Failure(TimeSpan Time, string Cause);
}
