namespace PanelSdk.Formats;

/// <summary>Turns a dump's steps into times. A dump has millions, and decimal arithmetic on each is slow.</summary>
internal sealed class VcdClock
{
    private readonly decimal _secondsPerStep;

    // A step is the quotient of these, in ticks.
    private readonly ulong _dividend;
    private readonly ulong _divisor = 1;
    private readonly ulong _mostStepsInIntegers;

    public VcdClock(decimal secondsPerStep)
    {
        _secondsPerStep = secondsPerStep;
        var ticksPerStep = secondsPerStep * TimeSpan.TicksPerSecond;
        while (!decimal.IsInteger(ticksPerStep * _divisor))
        {
            _divisor *= 10;
        }

        _dividend = (ulong)(ticksPerStep * _divisor);
        _mostStepsInIntegers = long.MaxValue / _dividend;
    }

    public TimeSpan TimeAt(ulong steps) =>
        steps <= _mostStepsInIntegers
            ? new((long)(((steps * _dividend) + _divisor - 1) / _divisor))
            : CaptureTime.Of(steps * _secondsPerStep);
}
