namespace PanelSdk.Formats;

/// <summary>Takes a reader's samples, and hands the check their edges in order of time.</summary>
/// <remarks>That a PWM has stopped is known only after a silence, so later edges wait here for that long.</remarks>
internal sealed class CaptureFeed
{
    private const int MaxWaitingEdges = 100_000;
    private const decimal MaxSeconds = 10_000_000_000;

    private readonly CaptureRun _run;
    private readonly InputLines _lines;
    private readonly List<ChannelDecoder> _decoders = [];
    private readonly Dictionary<int, List<ChannelDecoder>> _byChannel = [];
    private readonly PriorityQueue<SignalEvent, (TimeSpan, long)> _waiting = new();
    private long _edgeCount;
    private decimal _seconds = decimal.MinValue;
    private TimeSpan _now;

    public CaptureFeed(
        PowerSpec power,
        List<(int Channel, PanelFact Signal, ChannelMapping Mapping)> bound,
        InputLines lines
    )
    {
        (_run, _lines) = (new(power, [.. bound.Select(item => item.Signal.Key)]), lines);
        foreach (var (channel, signal, mapping) in bound)
        {
            _decoders.Add(
                new(signal, mapping, _run.SetInitialLevel, edge => _waiting.Enqueue(edge, (edge.Time, _edgeCount++)))
            );
            _byChannel.TryAdd(channel, []);
            _byChannel[channel].Add(_decoders[^1]);
        }
    }

    public IEnumerable<int> Channels => _byChannel.Keys;

    public void MoveTo(decimal seconds)
    {
        if (seconds < _seconds || Math.Abs(seconds) > MaxSeconds)
        {
            throw _lines.Error(
                Math.Abs(seconds) > MaxSeconds
                    ? "The time is beyond 300 years. Check the time and its unit."
                    : $"Time goes back from {Numbers.Text(_seconds)} s to {Numbers.Text(seconds)} s. A file holds one capture, in order of time."
            );
        }

        (_seconds, _now) = (
            seconds,
            new((long)Math.Round(seconds * TimeSpan.TicksPerSecond, MidpointRounding.ToPositiveInfinity))
        );
        var decidedUntil = _now;
        foreach (var decoder in _decoders)
        {
            decoder.MoveTo(_now);
            decidedUntil = decoder.UndecidedSince < decidedUntil ? decoder.UndecidedSince.Value : decidedUntil;
        }

        Release(decidedUntil);
    }

    public void Set(int channel, bool isHigh)
    {
        if (_byChannel.TryGetValue(channel, out var decoders))
        {
            foreach (var decoder in decoders)
            {
                decoder.Set(_now, isHigh);
            }
        }

        if (_waiting.Count > MaxWaitingEdges)
        {
            throw _lines.Error(
                $"A channel that is read as a level changes over {MaxWaitingEdges} times in a moment. Map it as a PWM or a clock."
            );
        }
    }

    public CaptureReport Finish()
    {
        _decoders.ForEach(decoder => decoder.Finish(_now));
        Release(TimeSpan.MaxValue);
        return _run.Finish();
    }

    private void Release(TimeSpan until)
    {
        while (_waiting.TryPeek(out var edge, out _) && edge.Time <= until)
        {
            _run.Add(edge.Time, _waiting.Dequeue().Edge);
        }
    }
}
