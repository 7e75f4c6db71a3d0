namespace PanelSdk.Formats;

/// <summary>Takes a reader's samples, and hands the check their edges in order of time.</summary>
/// <remarks>That a PWM has stopped is known only after a silence, so later edges wait in a queue for that long.</remarks>
internal sealed class CaptureFeed
{
    private const int MaxWaitingEdges = 100_000;

    private readonly CaptureRun _run;
    private readonly CaptureInput _input;
    private readonly EdgeQueue _queue;
    private readonly Route[] _routes;
    private bool _hasStarted;
    private TimeSpan _now;

    /// <summary>A channel that has a plan is read as volts.</summary>
    public CaptureFeed(
        PowerSpec power,
        List<BoundChannel> channels,
        Dictionary<BoundChannel, VoltagePlan> plans,
        CaptureInput input
    )
    {
        _run = new(power, mappedSignals: [.. channels.Select(channel => channel.Signal.Key)]);
        _input = input;
        _queue = new(_run);
        _routes = [.. channels.Select(channel => RouteOf(channel, plans.GetValueOrDefault(channel)))];
    }

    public void Add(in Sample sample)
    {
        if (sample.Time != _now || !_hasStarted)
        {
            MoveTo(sample.Time, sample.Line);
        }

        foreach (var route in _routes)
        {
            if (route.Channel.Number == sample.Channel)
            {
                Decode(route, sample);
            }
        }

        if (_queue.Count > MaxWaitingEdges)
        {
            throw _input.Error(
                $"A channel that is read as a level changes over {MaxWaitingEdges} times in a moment. Map it as a PWM or a clock.",
                sample.Line
            );
        }
    }

    public CaptureReport Finish(IEnumerable<string> notes)
    {
        foreach (var route in _routes)
        {
            route.Volts?.Finish(_now);
            route.Levels.Finish(_now);
        }

        _queue.Release(TimeSpan.MaxValue);
        return _run.Finish([.. notes, .. GapNotes()]);
    }

    private Route RouteOf(BoundChannel channel, VoltagePlan? plan)
    {
        var levels = new ChannelDecoder(channel.Signal, channel.Mapping, _queue);
        var volts = plan is null ? null : new VoltageDecoder(plan, levels, _queue, _run.WatchRamps(channel.Signal.Key));
        return new(channel, levels, volts);
    }

    private void MoveTo(TimeSpan time, long? line)
    {
        if (time > CaptureTime.Latest)
        {
            throw _input.Error("The time is beyond 300 years. Check the time and its unit.", line);
        }

        if (time < _now && _hasStarted)
        {
            throw TimeGoesBack(time, line);
        }

        (_now, _hasStarted) = (time, true);
        var decidedUntil = _now;
        foreach (var route in _routes)
        {
            route.Levels.MoveTo(_now);
            if (route.Levels.UndecidedSince is { } since && since < decidedUntil)
            {
                decidedUntil = since;
            }
        }

        _queue.Release(decidedUntil);
    }

    private InputFileException TimeGoesBack(TimeSpan time, long? line) =>
        _input.Error(
            $"Time goes back from {CaptureTime.Text(_now)} to {CaptureTime.Text(time)}. "
                + "A file holds one capture, in order of time.",
            line
        );

    private void Decode(Route route, in Sample sample)
    {
        if (route.Volts is { } volts)
        {
            volts.Set(_now, sample.Value);
        }
        else if (double.IsNaN(sample.Value))
        {
            route.Levels.SetUnknown(_now);
        }
        else if (sample.Value is 0 or 1)
        {
            route.Levels.Set(_now, isHigh: sample.Value is 1);
        }
        else
        {
            var name = route.Channel.Mapping.Channel;
            throw _input.Error(
                $"Channel {UserText.Quote(name)} holds {Numbers.Text(sample.Value)}, not 0 or 1. "
                    + "If it is in volts, put [V] after its name in the header.",
                sample.Line
            );
        }
    }

    private IEnumerable<string> GapNotes()
    {
        var withGaps = _routes.Where(route => route.Levels.FirstGapStart is not null);
        foreach (var routes in withGaps.GroupBy(route => route.Levels.FirstGapStart!.Value))
        {
            var signals = string.Join(", ", routes.Select(route => route.Channel.Signal.Key));
            yield return $"The capture has a gap in {signals}, first at {PlannedWait.Text(routes.Key)}. "
                + "A delay that a gap touches is not judged.";
        }
    }

    private sealed record Route(BoundChannel Channel, ChannelDecoder Levels, VoltageDecoder? Volts);
}
