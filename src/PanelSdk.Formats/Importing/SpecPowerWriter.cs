namespace PanelSdk.Formats;

/// <summary>Writes a driver's waits between supply, video and backlight as the power section of a spec file.</summary>
internal static class SpecPowerWriter
{
    private static readonly (PowerMoment Moment, string Edge)[] PowerOn =
    [
        (PowerMoment.SupplyOn, "Supply on"),
        (PowerMoment.VideoOn, "Video on"),
        (PowerMoment.BacklightOn, "Backlight on"),
    ];

    private static readonly (PowerMoment Moment, string Edge)[] PowerOff =
    [
        (PowerMoment.BacklightOff, "Backlight off"),
        (PowerMoment.VideoOff, "Video off"),
        (PowerMoment.SupplyOff, "Supply off"),
    ];

    public static void Write(DraftYaml yaml, IEnumerable<SourceDelay> stated)
    {
        var delays = stated.Where(delay => delay.Milliseconds.Min > 0).ToList();
        if (delays.Count == 0)
        {
            return;
        }

        yaml.StartSection("power");
        yaml.WriteLine("  # These are the driver's waits. They may hold a margin, and it keeps no maximum.");
        yaml.WriteLine("  delays:");
        foreach (var delay in delays)
        {
            var least = Numbers.Text(delay.Milliseconds.Min!.Value);
            var description = $"{EdgeOf(delay.From)} to {DelaySpan.Words(delay.To)}";
            yaml.WriteLine($"    {KeyOf(delay)}: {{ min: {least}, unit: ms, description: {description} }}");
        }

        yaml.WriteLine("  signals:");
        yaml.WriteLine("    Supply: The panel's supply");
        yaml.WriteLine("    Video: The video signal");
        yaml.WriteLine("    Backlight: The backlight");
        yaml.WriteLine("  sequences:");
        WriteSequence(yaml, PowerPlan.PowerOn, PowerOn, delays);
        WriteSequence(yaml, PowerPlan.PowerOff, PowerOff, delays);
    }

    private static void WriteSequence(
        DraftYaml yaml,
        string name,
        (PowerMoment Moment, string Edge)[] steps,
        List<SourceDelay> delays
    )
    {
        yaml.WriteLine($"    {name}:");
        yaml.WriteLine("      steps:");
        foreach (var (moment, edge) in steps)
        {
            var step = delays.Find(delay => delay.To == moment) is { } wait
                ? $"{{ set: {edge}, wait: {KeyOf(wait)} since {EdgeOf(wait.From)} }}"
                : edge;
            yaml.WriteLine($"        - {step}");
        }
    }

    private static string EdgeOf(PowerMoment moment) =>
        PowerOn.Concat(PowerOff).First(step => step.Moment == moment).Edge;

    /// <summary>The last word of the file's name for it: <c>prepare</c> for <c>delay.prepare</c>.</summary>
    private static string KeyOf(SourceDelay delay) => CText.Words(delay.Name ?? $"{delay.To}", ' ').Split(' ')[^1];
}
