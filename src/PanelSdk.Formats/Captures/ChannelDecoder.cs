namespace PanelSdk.Formats;

/// <summary>Turns one channel's highs and lows into its signal's on and off. A burst is a run of changes with no long silence.</summary>
internal sealed class ChannelDecoder(
    PanelFact signal,
    ChannelMapping mapping,
    Action<SignalEdge> setInitialLevel,
    Action<SignalEvent> addEdge
)
{
    private const int ChangesOfOnePulse = 2;
    private const int ChangesOfOnePeriod = 3;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMilliseconds(25);

    private readonly ChannelKind _kind = mapping.Kind == ChannelKind.Auto ? ChannelKindGuess.For(signal) : mapping.Kind;

    private Sample? _first;
    private bool _isActive;
    private bool? _isOn;
    private long _burstChanges;
    private TimeSpan _burstStart;
    private TimeSpan _lastChange;
    private TimeSpan _longestPause;

    /// <summary>The earliest time at which this may yet put an edge.</summary>
    public TimeSpan? UndecidedSince
    {
        get
        {
            if (_burstChanges == 0)
            {
                return null;
            }

            return IsToggling ? _lastChange : _burstStart;
        }
    }

    private bool IsToggling => _burstChanges >= ChangesOfOnePeriod;

    public void MoveTo(TimeSpan now)
    {
        if (_burstChanges > 0 && now - _lastChange > LongestSilence)
        {
            EndBurst();
        }
    }

    public void Set(TimeSpan now, bool isHigh)
    {
        var wasActive = _isActive;
        _isActive = isHigh != mapping.ActiveLow;

        // Until something has changed, a second value for the first moment replaces the first.
        var isUntouched = _isOn is null && _burstChanges == 0;
        if (_first is not { } first || (first.Time == now && isUntouched))
        {
            _first = new Sample(now, _isActive);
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

    private void AddToBurst(TimeSpan now, Sample first)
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

    /// <summary>Sets the state at the start of the capture. Only the first call counts.</summary>
    private void Begin(bool on)
    {
        if (_isOn is null)
        {
            _isOn = on;
            setInitialLevel(new(signal.Key, on));
        }
    }

    private void Switch(TimeSpan time, bool on)
    {
        if (_isOn != on)
        {
            _isOn = on;
            addEdge(new(time, new(signal.Key, on)));
        }
    }

    private readonly record struct Sample(TimeSpan Time, bool IsActive);
}
