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
    private readonly PriorityQueue<SignalEvent, (TimeSpan Time, long Arrival)> _waiting = new();
    private long _edgeCount;
    private decimal _seconds = decimal.MinValue;
    private TimeSpan _now;

    public CaptureFeed(PowerSpec power, List<BoundChannel> channels, InputLines lines)
    {
        _run = new(power, mappedSignals: [.. channels.Select(channel => channel.Signal.Key)]);
        _lines = lines;
        foreach (var channel in channels)
        {
            var decoder = new ChannelDecoder(channel.Signal, channel.Mapping, _run.SetInitialLevel, Hold);
            _decoders.Add(decoder);
            _byChannel.TryAdd(channel.Number, []);
            _byChannel[channel.Number].Add(decoder);
        }
    }

    public IEnumerable<int> Channels => _byChannel.Keys;

    public void MoveTo(decimal seconds)
    {
        if (Math.Abs(seconds) > MaxSeconds)
        {
            throw _lines.Error("The time is beyond 300 years. Check the time and its unit.");
        }

        if (seconds < _seconds)
        {
            throw _lines.Error(
                $"Time goes back from {Numbers.Text(_seconds)} s to {Numbers.Text(seconds)} s. "
                    + "A file holds one capture, in order of time."
            );
        }

        var ticks = Math.Round(seconds * TimeSpan.TicksPerSecond, MidpointRounding.ToPositiveInfinity);
        _seconds = seconds;
        _now = new((long)ticks);

        var decidedUntil = _now;
        foreach (var decoder in _decoders)
        {
            decoder.MoveTo(_now);
            if (decoder.UndecidedSince is { } since && since < decidedUntil)
            {
                decidedUntil = since;
            }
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

    private void Hold(SignalEvent edge) => _waiting.Enqueue(edge, (edge.Time, _edgeCount++));

    private void Release(TimeSpan until)
    {
        while (_waiting.TryPeek(out var edge, out _) && edge.Time <= until)
        {
            _run.Add(edge.Time, _waiting.Dequeue().Edge);
        }
    }
}
