namespace PanelSdk.Controllers;

/// <summary>How to set a controller up for a timing that both it and the panel accept.</summary>
public sealed record ControllerSetting
{
    private readonly string _clockText;

    internal ControllerSetting(ControllerSpec controller, ModeSpec mode, JointTiming joint, LinkFit link)
    {
        Controller = controller;
        Timing = new(mode, joint.Values, joint.HPorches, joint.VPorches);
        RequestedClockHz = joint.Clock.RequestedHz;
        ClockInput = joint.Clock.Route?.Input.Name;
        Dividers = joint.Clock.Factors;
        Recipe = joint.Clock.Recipe;
        NotJudged = DriveCheck.NotJudged(controller, link).ToValueList();
        _clockText = joint.Clock.ToString();
    }

    /// <summary>The controller.</summary>
    public ControllerSpec Controller { get; }

    /// <summary>The timing at the real clock. It always has porches: ours, where the datasheet gives only totals.</summary>
    public PanelTiming Timing { get; }

    /// <summary>The clock that the controller really makes, on one channel or lane.</summary>
    public double ClockHz => Timing.ClockHz;

    /// <summary>The clock to ask a driver for. A driver that rounds in its own way may make another one from <see cref="ClockHz"/>.</summary>
    public long RequestedClockHz { get; }

    /// <summary>The name of the oscillator or PLL that feeds the dividers. Null if the controller's file has none.</summary>
    public string? ClockInput { get; }

    /// <summary>Each divider and multiplier, in the order in which the clock passes them.</summary>
    public IReadOnlyList<ClockFactor> Dividers { get; }

    /// <summary>What no limit was compared for, and what was assumed. Each is a sentence.</summary>
    public IReadOnlyList<string> NotJudged { get; }

    /// <summary>The input and the dividers in words.</summary>
    internal string? Recipe { get; }

    /// <summary>The real clock and how it is made, as a sentence.</summary>
    internal string ClockSentence =>
        $"Asked for {Numbers.Text((decimal)RequestedClockHz, PanelUnit.Hertz)}, {Controller} makes {_clockText}.";

    /// <summary>The timing, its porches, and how the clock is made.</summary>
    public override string ToString()
    {
        var hPorches = TimingCheck.PorchesText(Timing.HPorches!.Value);
        var vPorches = TimingCheck.PorchesText(Timing.VPorches!.Value);
        return $"{Timing.Values}, with front porch, sync and back porch of {hPorches} clocks and {vPorches} lines, at {_clockText}";
    }

    /// <summary>What to write into the controller's code. The polarities and the link are those of <paramref name="setup"/>.</summary>
    internal SourceSetup Into(SourceSetup setup, SourceTiming replaced)
    {
        var own = DatasheetSetup.TimingOf(Timing);

        // A mode with one fixed frame rate may take a clock with a fraction, and no whole one.
        var isRequestLegal = Timing.Mode.TryFromClock(
            RequestedClockHz,
            Timing.HTotalClocks,
            Timing.VTotalLines,
            out _,
            out _
        );
        var clockHz = isRequestLegal
            ? SourceRange.Only(Timing.Mode.Packing.ToPixels((decimal)RequestedClockHz))
            : own.PixelClockHz;
        var timing = replaced with
        {
            PixelClockHz = clockHz,
            Horizontal = replaced.Horizontal.HasPorches ? replaced.Horizontal : own.Horizontal,
            Vertical = replaced.Vertical.HasPorches ? replaced.Vertical : own.Vertical,
        };
        return setup with { Timings = setup.Timings.Select(each => each == replaced ? timing : each).ToValueList() };
    }
}
