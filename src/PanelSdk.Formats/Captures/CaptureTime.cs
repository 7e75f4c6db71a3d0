namespace PanelSdk.Formats;

/// <summary>Turns a capture's seconds into the check's time, which is rounded up to whole ticks.</summary>
internal static class CaptureTime
{
    private const long MostSeconds = 10_000_000_000;

    /// <summary>About 300 years. No later time is kept exactly, and the check refuses it.</summary>
    public static TimeSpan Latest => new(MostSeconds * TimeSpan.TicksPerSecond);

    public static TimeSpan Of(decimal seconds) =>
        Math.Abs(seconds) > MostSeconds
            ? TimeSpan.MaxValue
            : new((long)Math.Ceiling(seconds * TimeSpan.TicksPerSecond));

    public static string Text(TimeSpan time) => $"{Numbers.Text((decimal)time.Ticks / TimeSpan.TicksPerSecond)} s";
}
