using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Turns one channel's highs and lows into its signal's on and off. A burst is a run of changes with no long silence.</summary>
internal sealed partial class ChannelDecoder(
    PanelFact signal,
    ChannelMapping mapping,
    Action<SignalEdge> setInitialLevel,
    Action<SignalEvent> addEdge
)
{
    private const int ChangesOfOnePeriod = 3;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMilliseconds(25);

    // Auto remains for a signal that may be recorded as the clock itself or as a line that marks it.
    private readonly ChannelKind _kind =
        mapping.Kind != ChannelKind.Auto ? mapping.Kind
        : IsCalled(PwmWord(), signal) ? ChannelKind.Pwm
        : IsCalled(ClockWord(), signal) ? ChannelKind.Auto
        : ChannelKind.Level;

    private (TimeSpan Time, bool IsActive)? _first;
    private bool _isActive;
    private bool? _isOn;
    private long _changes;
    private TimeSpan _burstStart;
    private TimeSpan _lastChange;
    private TimeSpan _longestPause;

    /// <summary>The earliest time at which this may yet put an edge.</summary>
    public TimeSpan? UndecidedSince =>
        _changes == 0 ? null
        : IsToggling ? _lastChange
        : _burstStart;

    private bool IsToggling => _changes >= ChangesOfOnePeriod;

    public void MoveTo(TimeSpan now)
    {
        if (_changes > 0 && now - _lastChange > LongestSilence)
        {
            EndBurst();
        }
    }

    public void Set(TimeSpan now, bool isHigh)
    {
        var wasActive = _isActive;
        _isActive = isHigh != mapping.ActiveLow;
        if (_first is null || (_first.Value.Time == now && _isOn is null && _changes == 0))
        {
            _first = (now, _isActive);
        }
        else if (_isActive != wasActive && _kind == ChannelKind.Level)
        {
            Begin(_first.Value.IsActive);
            Switch(now, _isActive);
        }
        else if (_isActive != wasActive)
        {
            (_burstStart, _longestPause) =
                _changes == 0
                    ? (now, TimeSpan.Zero)
                    : (_burstStart, now - _lastChange > _longestPause ? now - _lastChange : _longestPause);
            _lastChange = now;
            if (++_changes == ChangesOfOnePeriod)
            {
                var ranFromTheStart = _burstStart - _first.Value.Time <= now - _burstStart;
                Begin(ranFromTheStart || (_kind == ChannelKind.Pwm && _first.Value.IsActive));
                Switch(_burstStart, on: true);
            }
        }
    }

    public void Finish(TimeSpan end)
    {
        if (_changes > 0 && (!IsToggling || end - _lastChange > 2 * _longestPause))
        {
            EndBurst();
        }

        if (_first is { } first)
        {
            Begin(first.IsActive && _kind != ChannelKind.Clock);
        }
    }

    private static bool IsCalled(Regex word, PanelFact signal) =>
        word.IsMatch($"{signal.Key} {signal.Text}") && !LevelWord().IsMatch($"{signal.Key} {signal.Text}");

    [GeneratedRegex("(?<![a-z])pwm(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PwmWord();

    [GeneratedRegex("(?<![a-z])(clock|clk|lanes)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockWord();

    [GeneratedRegex("enable|supply|select", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LevelWord();

    private void EndBurst()
    {
        Begin(_first!.Value.IsActive && _kind != ChannelKind.Clock);
        var restsOn = _isActive && (_kind == ChannelKind.Pwm || (_kind == ChannelKind.Auto && !IsToggling));
        if (restsOn || (_changes == 2 && _kind != ChannelKind.Clock))
        {
            Switch(_burstStart, on: true);
        }

        Switch(_lastChange, restsOn);
        _changes = 0;
    }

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
}
