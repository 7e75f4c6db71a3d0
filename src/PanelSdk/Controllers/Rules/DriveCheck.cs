using PanelSdk.CompilerServices;

namespace PanelSdk.Controllers;

/// <summary>Judges whether a controller can send a timing. The analyzer, the run-time check and the tool all ask here.</summary>
internal sealed class DriveCheck
{
    public const string TimingParameter = "timing";

    // Advice keeps the frame rate within 1% if it can, and otherwise takes any that is left.
    private static readonly double[] AdviceTolerancesPpm = [1e4, 1e5, 9e5];

    private readonly ControllerSpec _controller;
    private readonly ModeSpec _mode;
    private readonly WantedTiming _wanted;
    private readonly JointLimits _limits;
    private readonly List<Violation> _faults = [];

    public DriveCheck(ControllerSpec controller, PanelNeeds panel, WantedTiming wanted)
    {
        _controller = controller;
        _mode = panel.Mode;
        _wanted = wanted;
        _limits = new(_mode, controller);
        Link = new(controller, panel);
        if (Link.Faults.Count > 0)
        {
            Violations =
            [
                .. Link.Faults.Select(fault => new Violation(TimingParameter, limit: null, double.NaN, fault)),
            ];
            return;
        }

        var hPorches = CheckAxis(isHorizontal: true);
        var vPorches = CheckAxis(isHorizontal: false);
        AreFieldsLegal = _faults.Count == 0;
        Clock = wanted.ClockHz is { } wantedHz ? CheckClock(wantedHz) : null;
        if (_faults.Count == 0 && Clock is not null)
        {
            Result = new(ValuesAt(Clock.Hz), hPorches, vPorches, Clock);
        }

        Hint? advice = _faults.Count == 0 ? null : Advice();
        Violations = [.. _faults.Select(fault => fault with { Hint = advice })];
    }

    public LinkFit Link { get; }

    /// <summary>Whether the sizes, totals and porches were compared, and all fit.</summary>
    public bool AreFieldsLegal { get; }

    /// <summary>The real clock, if both ends allow it.</summary>
    public MadeClock? Clock { get; }

    /// <summary>Null if there are violations, or no clock is wanted.</summary>
    public JointTiming? Result { get; }

    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Each thing that no limit speaks for, as a sentence.</summary>
    public static IEnumerable<string> NotJudged(ControllerSpec controller, LinkFit link)
    {
        var clock = controller.Clocks is { } tree
            ? tree.Assumption
            : $"The file of {controller} has no dividers, so it is taken to make the clock exactly.";
        return link.NotJudged.Concat(clock is null ? [] : [clock]).Concat(controller.Gaps);
    }

    public static string DividersText(ControllerSpec controller, ClockTree tree)
    {
        var range = ClockMaker.Of(tree).Range;
        var span = $"{Numbers.Rounded(range.Min, PanelUnit.Hertz)} to {Numbers.Rounded(range.Max, PanelUnit.Hertz)}";
        var stages = tree.Stages.Count == 0 ? null : string.Join(", ", tree.Stages.Select(stage => stage.Name));
        return $"the dividers of {controller} make only some clocks from {span}{ControllerLimit.Cite(stages)}";
    }

    private Porches CheckAxis(bool isHorizontal)
    {
        var (joint, active) = isHorizontal
            ? (_limits.Horizontal, _mode.Horizontal.Active)
            : (_limits.Vertical, _mode.Vertical.Active);
        var (total, given) = isHorizontal
            ? (_wanted.HTotalClocks, _wanted.HPorches)
            : (_wanted.VTotalLines, _wanted.VPorches);
        var porches = given ?? joint.Split(total, wanted: null) ?? joint.UsualAt(total);
        foreach (var limit in _controller.Limits.Where(limit => limit.IsOnAxis(isHorizontal)))
        {
            decimal count = AxisKeys.Sum(limit.Parts, active, porches);
            count = limit.Unit == PanelUnit.Pixels ? _mode.Packing.ToPixels(count) : count;
            var isOursToChoose =
                given is null && limit.Parts is not (AxisParts.Active or AxisParts.Blank or AxisParts.Total);
            if (!limit.Allows(count))
            {
                var lead = isOursToChoose
                    ? $"No split of a total of {Numbers.Text(total)} fits. With the usual one, "
                    : "";
                _faults.Add(Broken(limit, Numbers.ToDouble(count), lead));
            }
        }

        return porches;
    }

    private MadeClock? CheckClock(double wantedHz)
    {
        if (RateFault(wantedHz) is { } outside)
        {
            _faults.Add(outside);
            return null;
        }

        var wanted = Numbers.Rounded(wantedHz, PanelUnit.Hertz);
        var clocks = _limits.ClocksFor(wantedHz).ToList();
        if (
            _controller.Clocks is { } tree
            && (clocks.Count == 0 || !_limits.Clocks!.Range.Contains(Math.Round(wantedHz)))
        )
        {
            _faults.Add(
                new(
                    TimingParameter,
                    limit: null,
                    double.NaN,
                    $"A clock of {wanted} is out of reach: {DividersText(_controller, tree)}."
                )
            );
            return null;
        }

        if (clocks.Find(clock => (RateFault(clock.Hz) ?? PanelFault(clock.Hz)) is null) is { } legal)
        {
            return legal;
        }

        var nearest = clocks[0];
        var fault = RateFault(nearest.Hz) ?? PanelFault(nearest.Hz)!;
        _faults.Add(
            new(
                TimingParameter,
                fault.Limit,
                fault.Value,
                $"Asked for {wanted}, {_controller} makes {nearest}. {fault.Cause}"
            )
        );
        return null;
    }

    private TimingValues ValuesAt(double clockHz) =>
        TimingRegion.Of(_mode).AcceptClock(clockHz, _wanted.HTotalClocks, _wanted.VTotalLines)
        ?? TimingValues.FromClock(clockHz, _wanted.HTotalClocks, _wanted.VTotalLines);

    private Violation? RateFault(double clockHz)
    {
        var values = TimingValues.FromClock(clockHz, _wanted.HTotalClocks, _wanted.VTotalLines);
        foreach (var limit in _controller.Limits.Where(limit => limit.IsRate))
        {
            var rateHz = limit.Key switch
            {
                ControllerLimit.PixelClock => _mode.Packing.ToPixels(clockHz),
                ControllerLimit.FrameRate => values.FrameRateHz,
                ControllerLimit.LineRate => values.LineRateHz,
                _ => clockHz,
            };
            if (!limit.Range.Allows(rateHz))
            {
                return Broken(limit, Math.Round(rateHz, 3), lead: "");
            }
        }

        return null;
    }

    /// <summary>What the panel has against the real clock. A timing that it refuses at the wanted clock too has its own report.</summary>
    private Violation? PanelFault(double clockHz)
    {
        var panel = TimingRegion.Of(_mode);
        var (hTotal, vTotal) = (_wanted.HTotalClocks, _wanted.VTotalLines);
        var wasLegal = panel.AcceptClock(_wanted.ClockHz!.Value, hTotal, vTotal) is not null;
        if (!wasLegal || panel.AcceptClock(clockHz, hTotal, vTotal) is not null)
        {
            return null;
        }

        // Whole hertz read better, unless the fraction is what breaks the limit.
        var shownHz = panel.AcceptClock(Math.Round(clockHz), hTotal, vTotal) is null ? Math.Round(clockHz) : clockHz;
        return TimingCheck.Ranges(_mode, frameRateHz: null, shownHz, hTotal: null, vTotal: null).FirstOrDefault()
            ?? TimingCheck.Combination(_mode, frameRateHz: null, shownHz, hTotal, vTotal).FirstOrDefault();
    }

    private Violation Broken(ControllerLimit limit, double value, string lead)
    {
        var fault = limit.Range.Allows(value)
            ? $"is {Numbers.Text(value, limit.Unit)}"
            : $"of {RangeRule.Fault(limit.Range, value)}";
        var cause = $"{lead}{limit.Key} {fault}; {_controller} allows {limit.CitedRange}.";
        return new(TimingParameter, limit.Range with { Note = null }, value, cause);
    }

    private Hint Advice()
    {
        var conflict = new LimitConflict(_mode, _controller);
        if (conflict.InTotals() is { } reason)
        {
            return new(reason);
        }

        var aim = AimNearWanted();
        var frameRateHz = _wanted.ClockHz is { } clockHz
            ? clockHz / ((double)aim.HTotalClocks * aim.VTotalLines)
            : TimingCheck.Printed(_mode).FrameRateHz;
        frameRateHz = TimingRegion.Of(_mode).FrameRateHz.Clamp(frameRateHz);
        var nearest = WithOtherPorches()
            ?? new JointSearch(_limits, aim, frameRateHz).Best(count: 1, AdviceTolerancesPpm).FirstOrDefault();
        return new(
            nearest is null
                ? conflict.AtFrameRate(frameRateHz, AdviceTolerancesPpm[0])
                : $"Both ends accept {nearest.Advice}."
        );
    }

    /// <summary>A file may give totals far beyond any limit.</summary>
    private WantedTiming AimNearWanted()
    {
        static int Bounded(int total) => Math.Min(Math.Max(total, 1), TimingRegion.LargestTotal);

        return _wanted with
        {
            HTotalClocks = Bounded(_wanted.HTotalClocks),
            VTotalLines = Bounded(_wanted.VTotalLines),
        };
    }

    /// <summary>The smallest change keeps the clock and the totals.</summary>
    private JointTiming? WithOtherPorches() =>
        Clock is not null
        && _limits.At(Clock, _wanted.HTotalClocks, _wanted.VTotalLines) is { } values
        && _limits.Horizontal.Split(_wanted.HTotalClocks, _wanted.HPorches) is { } hPorches
        && _limits.Vertical.Split(_wanted.VTotalLines, _wanted.VPorches) is { } vPorches
            ? new(values, hPorches, vPorches, Clock)
            : null;
}
