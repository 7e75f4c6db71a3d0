namespace PanelSdk.Storing.Tests;

/// <summary>Legal values, none of them a default.</summary>
internal static class Samples
{
    public const string TimingJson = """{ "FrameRateHz": 59.94, "HTotalClocks": 1120, "VTotalLines": 1130 }""";
    public const string IllegalTimingJson = """{ "FrameRateHz": 63, "HTotalClocks": 1300, "VTotalLines": 1400 }""";

    public static Timing Timing => new(59.94, 1120, 1130);

    public static PorchTiming PorchTiming => PorchTiming.FromPorches(33_300_000, 150, 30, 40, 20, 3, 10);

    public static Delays Delays => new(ton: TimeSpan.FromMilliseconds(450.5));

    public static Dimming Dimming => new(155, 52.5);

    public static IEnumerable<object> All =>
        [
            Timing,
            Timing.FromClock(74_175_824, 1100, 1125),
            PorchTiming,
            PorchTiming.With(hTotalClocks: 1000),
            Delays,
            new OWN_1.PowerDelays(tVdd: TimeSpan.FromTicks(123)),
            Dimming,
            new OWN_1.Dimming(12_345.678, 50).WithBrightness(1 / 3.0),
        ];

    public static string IllegalTimingMessage
    {
        get
        {
            Timing.TryCreate(63, 1300, 1400, out _, out var violations);
            return violations[^1].Message;
        }
    }
}

public sealed record RigOptions
{
    public Timing Timing { get; set; }

    public Timing? Spare { get; set; }

    public List<Timing> Sweep { get; set; } = [];

    public Delays Delays { get; set; } = Delays.Default;

    public Dimming Dimming { get; set; } = Dimming.Default;

    public Dimming? Night { get; set; }
}

public sealed class Holder<T>
{
    public T? Value { get; set; }
}
