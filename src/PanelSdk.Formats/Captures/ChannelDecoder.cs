namespace PanelSdk.Formats;

/// <summary>Turns one channel's highs and lows into its signal's on and off. A burst is a run of changes with no long silence.</summary>
internal sealed class ChannelDecoder(PanelFact signal, ChannelMapping mapping, EdgeQueue queue)
{
    private const int ChangesOfOnePulse = 2;
    private const int ChangesOfOnePeriod = 3;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMilliseconds(25);

    private readonly ChannelKind _kind = mapping.Kind == ChannelKind.Auto ? ChannelKindGuess.For(signal) : mapping.Kind;

    private Reading? _first;
    private bool _isActive;
    private bool? _isOn;
    private long _burstChanges;
    private TimeSpan _burstStart;
    private TimeSpan _lastChange;
    private TimeSpan _longestPause;
    private TimeSpan? _unknownSince;
    private bool _isInGap;

    // The end of a gap, until the samples after it have shown whether the signal is on.
    private TimeSpan? _resumedAt;

    /// <summary>When a channel that had a level first lost it.</summary>
    public TimeSpan? FirstGapStart { get; private set; }

    /// <summary>The earliest time at which this may yet put an edge.</summary>
    public TimeSpan? UndecidedSince
    {
        get
        {
            if (_resumedAt is not null || _burstChanges == 0)
            {
                return _resumedAt;
            }

            return IsToggling ? _lastChange : _burstStart;
        }
    }

    private bool IsToggling => _burstChanges >= ChangesOfOnePeriod;

    public void MoveTo(TimeSpan now)
    {
        // A value that is replaced within its own moment leaves no gap.
        if (_unknownSince is { } since && now > since && !_isInGap)
        {
            BeginGap(since);
        }

        if (_burstChanges > 0 && now - _lastChange > LongestSilence)
        {
            EndBurst();
        }

        if (_burstChanges == 0 && now - _resumedAt > LongestSilence)
        {
            BeginAtFirstLevel();
        }
    }

    public void SetUnknown(TimeSpan now) => _unknownSince ??= now;

    /// <summary>For a gap that shows only at its end, in the time of the next sample.</summary>
    public void SeeMissingSamples(TimeSpan since, TimeSpan now)
    {
        FirstGapStart ??= since;
        BeginGap(now);
    }

    public void Set(TimeSpan now, bool isHigh)
    {
        var wasActive = _isActive;
        _isActive = isHigh != mapping.ActiveLow;
        _unknownSince = null;
        if (_isInGap)
        {
            Resume(now);
            return;
        }

        // Until something has changed, a second value for the first moment replaces the first.
        var isUntouched = _isOn is null && _burstChanges == 0;
        if (_first is not { } first || (first.Time == now && isUntouched))
        {
            _first = new Reading(now, _isActive);
            return;
        }

        if (_isActive == wasActive)
        {
            return;
        }

        if (_kind == ChannelKind.Level)
        {
            Begin(first.IsActive);
            Switch(now, _isActive);
            return;
        }

        AddToBurst(now, first);
    }

    public void Finish(TimeSpan end)
    {
        var togglesToTheEnd = IsToggling && end - _lastChange <= 2 * _longestPause;
        if (_burstChanges > 0 && !togglesToTheEnd)
        {
            EndBurst();
        }

        BeginAtFirstLevel();
    }

    private void BeginGap(TimeSpan time)
    {
        if (_first is not null)
        {
            FirstGapStart ??= time;
        }

        Finish(time);
        _burstChanges = 0;
        _isInGap = true;
        queue.BeginGap(time, signal.Key);
    }

    /// <summary>After a gap, the channel is read as at the start of a capture.</summary>
    private void Resume(TimeSpan now)
    {
        _isInGap = false;
        _resumedAt = now;
        _first = new Reading(now, _isActive);
        if (_kind == ChannelKind.Level)
        {
            BeginAtFirstLevel();
        }
    }

    private void AddToBurst(TimeSpan now, Reading first)
    {
        if (_burstChanges == 0)
        {
            _burstStart = now;
            _longestPause = TimeSpan.Zero;
        }
        else if (now - _lastChange > _longestPause)
        {
            _longestPause = now - _lastChange;
        }

        _lastChange = now;
        _burstChanges++;
        if (_burstChanges != ChangesOfOnePeriod)
        {
            return;
        }

        var period = now - _burstStart;
        var ranFromTheStart = _burstStart - first.Time <= period;
        var beganAtFullDuty = _kind == ChannelKind.Pwm && first.IsActive;
        Begin(ranFromTheStart || beganAtFullDuty);
        Switch(_burstStart, on: true);
    }

    private void EndBurst()
    {
        BeginAtFirstLevel();
        var levelCounts = _kind == ChannelKind.Pwm || (_kind == ChannelKind.Auto && !IsToggling);
        var restsOn = _isActive && levelCounts;
        var wasOnePulse = _burstChanges == ChangesOfOnePulse && _kind != ChannelKind.Clock;
        if (restsOn || wasOnePulse)
        {
            Switch(_burstStart, on: true);
        }

        Switch(_lastChange, restsOn);
        _burstChanges = 0;
    }

    /// <summary>A clock that rests is off at either level.</summary>
    private void BeginAtFirstLevel()
    {
        if (_first is { } first)
        {
            Begin(first.IsActive && _kind != ChannelKind.Clock);
        }
    }

    /// <summary>Sets the state at the start of the capture, or after a gap. Only the first call counts.</summary>
    private void Begin(bool on)
    {
        if (_isOn is null)
        {
            _isOn = on;
            queue.SetInitialLevel(new(signal.Key, on));
        }

        if (_resumedAt is { } resumedAt)
        {
            _resumedAt = null;
            Switch(resumedAt, on);
            queue.EndGap(resumedAt, signal.Key);
        }
    }

    private void Switch(TimeSpan time, bool on)
    {
        if (_isOn != on)
        {
            _isOn = on;
            queue.AddEdge(time, new(signal.Key, on));
        }
    }

    private readonly record struct Reading(TimeSpan Time, bool IsActive);
}
