namespace PanelSdk.Tests;

/// <summary>A clock on which every timer fires at once, after moving the time by a share of what was asked.</summary>
/// <param name="share">Below 1 for timers that fire early, above 1 for late ones.</param>
internal sealed class JumpingClock(double share = 1) : TimeProvider
{
    private long _ticks;

    public TimeSpan Elapsed => new(Interlocked.Read(ref _ticks));

    public DateTimeOffset Today { get; init; }

    /// <summary>Runs when a timer starts.</summary>
    public Action? OnSleep { get; set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Elapsed.Ticks;

    public override DateTimeOffset GetUtcNow() => Today + Elapsed;

    public void Advance(TimeSpan time) => Interlocked.Add(ref _ticks, time.Ticks);

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        OnSleep?.Invoke();
        Advance(dueTime * share);
        return TimeProvider.System.CreateTimer(callback, state, TimeSpan.Zero, period);
    }
}
