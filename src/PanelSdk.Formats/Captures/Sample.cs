namespace PanelSdk.Formats;

/// <summary>A channel's value from a time on: 0 or 1, volts, or NaN while the capture does not show it.</summary>
/// <param name="Seconds">On the capture's clock.</param>
/// <param name="Channel">The channel's number.</param>
/// <param name="Value">The value.</param>
/// <param name="Line">The line that gives it, in a text file.</param>
internal readonly record struct Sample(decimal Seconds, int Channel, double Value, long? Line)
{
    public const double Unknown = double.NaN;

    private const int NoChannel = -1;

    /// <summary>Says only that the capture ran until then.</summary>
    public static Sample TimeOnly(decimal seconds, long? line) => new(seconds, NoChannel, Unknown, line);
}
