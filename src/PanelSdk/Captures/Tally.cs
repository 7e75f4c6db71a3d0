namespace PanelSdk;

/// <summary>All that is kept of any number of measurements: their count, the worst, and the first failure.</summary>
internal sealed class Tally
{
    private long _count;
    private long _failures;
    private (TimeSpan Value, decimal Margin)? _worst;
    private (TimeSpan Time, string Cause)? _firstFailure;
    private string? _doubt;

    public void Pass() => _count++;

    public void Fail(TimeSpan time, bool isAssumed, string cause)
    {
        _count++;
        if (isAssumed)
        {
            _doubt ??=
                $"At {PlannedWait.Text(time)}, {cause}, but the datasheet leaves its edges unclear and the spec only assumes them.";
            return;
        }

        _failures++;
        _firstFailure ??= (time, cause);
    }

    public void KeepIfWorst(TimeSpan value, decimal margin) =>
        _worst = _worst?.Margin <= margin ? _worst : (value, margin);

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
            Verdict =
                _failures > 0 ? CaptureVerdict.Fail
                : _count > 0 && _doubt is null ? CaptureVerdict.Pass
                : CaptureVerdict.NotJudged,
            Measured = _worst?.Value,
            Count = _count,
            FailureCount = _failures,
            FirstFailureTime = _firstFailure?.Time,
            Reason =
                _firstFailure is var (time, cause)
                    ? $"{(_count > 1 ? $"{_failures} of {_count} failed. First at" : "At")} {PlannedWait.Text(time)}, {cause}."
                : _count == 0 ? whyUnmeasured
                : _doubt,
        };
}
