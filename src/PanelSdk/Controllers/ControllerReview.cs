namespace PanelSdk.Controllers;

/// <summary>Adds a controller's findings to those of a panel.</summary>
internal sealed class ControllerReview(ControllerSpec controller, PanelSpec panel)
{
    private const string Subject = "Controller";

    private readonly List<SetupFinding> _findings = [];

    /// <summary>The setting for the preferred timing, if both ends accept it. <see cref="Extend"/> finds it.</summary>
    public ControllerSetting? Setting { get; private set; }

    public PanelReview Extend(PanelReview review)
    {
        var timings = review.Setup is { } setup ? InFile(setup, review) : [.. review.Timings.Select(InNumbers)];
        var settings = timings.ConvertAll(timing => Judge(timing, namesMode: timings.Count > 1));
        Setting = review.Timings is [{ IsLegal: true }, ..] ? settings.FirstOrDefault() : null;
        if (timings.Count == 0)
        {
            _findings.Add(
                SetupFinding.NotJudged(
                    Subject,
                    $"No timing has a mode of the panel, so none was held against {controller}."
                )
            );
        }

        return new(review.Timings, review.Findings.Concat(_findings.Distinct()), review.Notes)
        {
            Setup = review.Setup,
            PreferredTiming = review.PreferredTiming,
        };
    }

    private static ModeTiming InNumbers(TimingReview review)
    {
        var hPorches = review.GivenHPorches ?? review.Timing?.HPorches;
        var vPorches = review.GivenVPorches ?? review.Timing?.VPorches;
        var wanted = WantedTiming.Of(review.Mode, review.Values, hPorches, vPorches);
        return new(
            review.Mode,
            wanted with
            {
                HPorches = review.GivenHPorches ?? wanted.HPorches,
                VPorches = review.GivenVPorches ?? wanted.VPorches,
            }
        );
    }

    /// <summary>A review keeps no porches that the panel does not limit, so they are taken from the file's own timing.</summary>
    private List<ModeTiming> InFile(SourceSetup setup, PanelReview review)
    {
        List<ModeTiming> timings = [];
        var reviewedModes = review.Timings.Select(timing => timing.Mode).Distinct().ToList();
        foreach (var timing in setup.Timings.OrderByDescending(timing => timing == review.PreferredTiming))
        {
            var mode = SourceTimingCheck.Review(timing, reviewedModes)?.Mode
                ?? (
                    timing.PixelClockHz.Typ is null
                        ? SourceTimingCheck.ModesFor(timing, panel.Modes).FirstOrDefault()
                        : null
                );
            if (mode is not null && InClocks(timing, mode.Packing) is { } wanted)
            {
                timings.Add(new(mode, wanted));
            }
        }

        return timings;
    }

    private static WantedTiming? InClocks(SourceTiming timing, PixelPacking packing)
    {
        if (timing.Horizontal.TypicalTotal is not { } linePixels || timing.Vertical.TypicalTotal is not { } frameLines)
        {
            return null;
        }

        return new(
            timing.PixelClockHz.Typ is { } pixelClockHz ? Numbers.ToDouble(packing.ToClocks(pixelClockHz)) : null,
            SourceTimingCheck.Whole(packing.ToClocks(linePixels)),
            SourceTimingCheck.Whole(frameLines),
            PorchesOf(timing.Horizontal, packing),
            PorchesOf(timing.Vertical, PixelPacking.OneToOne)
        );
    }

    /// <summary>A porch that ends inside a clock is cut short, as a driver's division does. The front porch takes the rest.</summary>
    private static Porches? PorchesOf(SourceAxis axis, PixelPacking packing)
    {
        if (!axis.HasPorches)
        {
            return null;
        }

        int Clocks(decimal? pixels) => SourceTimingCheck.Whole(packing.ToClocks(pixels!.Value));
        var (sync, back) = (Clocks(axis.Sync!.Typ), Clocks(axis.Back!.Typ));
        return new(Clocks(axis.TypicalTotal - axis.Active) - sync - back, sync, back);
    }

    private ControllerSetting? Judge(ModeTiming timing, bool namesMode)
    {
        var (mode, wanted) = timing;
        var check = new DriveCheck(controller, PanelNeeds.Of(mode, panel), wanted);
        var lead = namesMode ? $"{mode.Name}: " : "";
        if (check.Violations.Count > 0)
        {
            _findings.Add(SetupFinding.Fail(Subject, lead + Violation.Join(check.Violations)));
        }

        if (check.Link.Faults.Count > 0)
        {
            return null;
        }

        if (check.Link.PassedKeys.Count > 0)
        {
            Pass($"{controller} can send the {WordList.And(check.Link.PassedKeys)} that {panel.Model} takes.");
        }

        if (check.AreFieldsLegal)
        {
            JudgeFields(lead, wanted);
        }

        if (check.Clock is { } clock)
        {
            JudgeClock(lead, clock, wanted);
        }
        else if (wanted.ClockHz is null)
        {
            _findings.Add(SetupFinding.NotJudged(Subject, $"The timing has no clock to hold against {controller}."));
        }

        _findings.AddRange(
            DriveCheck.NotJudged(controller, check.Link).Select(text => SetupFinding.NotJudged(Subject, text))
        );
        return check.Result is { } result ? new(controller, mode, result, check.Link) : null;
    }

    private void JudgeFields(string lead, WantedTiming wanted)
    {
        if (controller.Limits.All(limit => limit.IsRate))
        {
            _findings.Add(SetupFinding.NotJudged(Subject, $"The file of {controller} limits no total or porch."));
            return;
        }

        var ours =
            wanted.HPorches is null || wanted.VPorches is null
                ? " Where only a total is given, PanelSdk chose the porches."
                : "";
        Pass($"{lead}The totals and porches fit each field of {controller}.{ours}");
    }

    private void JudgeClock(string lead, MadeClock clock, WantedTiming wanted)
    {
        if (clock.Route is not null)
        {
            var frameRate = Numbers.Rounded(
                clock.Hz / ((double)wanted.HTotalClocks * wanted.VTotalLines),
                PanelUnit.Hertz
            );
            var asked = Numbers.Rounded(wanted.ClockHz!.Value, PanelUnit.Hertz);
            Pass($"{lead}Asked for {asked}, {controller} makes {clock}. That gives a frame rate of {frameRate}.");
        }
        else if (controller.Limits.Any(limit => limit.IsRate))
        {
            Pass($"{lead}A clock of {clock} is within the limits of {controller}.");
        }
    }

    private void Pass(string message) => _findings.Add(SetupFinding.Of(Subject, passed: true, message));

    private sealed record ModeTiming(ModeSpec Mode, WantedTiming Wanted);
}
