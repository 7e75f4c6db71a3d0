namespace PanelSdk.Formats;

/// <summary>A channel's value from a time on: 0 or 1, volts, or NaN while the capture does not show it.</summary>
/// <param name="Time">On the capture's clock.</param>
/// <param name="Channel">The channel's number.</param>
/// <param name="Value">The value.</param>
/// <param name="Line">The line that gives it, in a text file.</param>
internal readonly record struct Sample(TimeSpan Time, int Channel, double Value, long? Line)
{
    public const double Unknown = double.NaN;

    private const int NoChannel = -1;

    public Sample(decimal seconds, int channel, double value, long? line)
        : this(CaptureTime.Of(seconds), channel, value, line) { }

    /// <summary>Says only that the capture ran until then.</summary>
    public static Sample TimeOnly(TimeSpan time, long? line) => new(time, NoChannel, Unknown, line);
}
