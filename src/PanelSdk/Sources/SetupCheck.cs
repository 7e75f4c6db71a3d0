namespace PanelSdk;

/// <summary>Holds all of a source's setup against a panel.</summary>
internal sealed class SetupCheck(SourceSetup setup, PanelSpec panel, IReadOnlyList<ModeSpec> modes)
{
    private readonly List<TimingReview> _timings = [];
    private readonly List<SetupFinding> _findings = [.. setup.FindingsOfReader];

    public PanelReview Run()
    {
        SourceTiming? preferred = null;
        foreach (var timing in setup.Timings)
        {
            if (Judge(timing) is not null)
            {
                preferred ??= timing;
            }
        }

        var sameSize = setup
            .Timings.SelectMany(timing => SourceTimingCheck.ModesFor(timing, modes))
            .Distinct()
            .ToList();
        _findings.AddRange(new LinkCheck(setup.Link, panel, sameSize).Run());
        _findings.AddRange(DelayCheck.Run(setup.Delays, panel.Power));
        return new(_timings, _findings.Distinct(), setup.Notes) { Setup = setup, PreferredTiming = preferred };
    }

    private TimingReview? Judge(SourceTiming timing)
    {
        var sameSize = SourceTimingCheck.ModesFor(timing, modes).ToList();
        var sameLanes = sameSize.FindAll(HasLanesOfSource);
        if (sameSize.Count > 0 && sameLanes.Count == 0)
        {
            _findings.Add(OnOtherLanes(timing, sameSize));
            return null;
        }

        if (SourceTimingCheck.ReviewWithoutClock(timing, sameLanes) is var (mode, findings))
        {
            _findings.AddRange(findings);
            _findings.AddRange(SourceRangeCheck.Check(timing, mode, panel));
            _findings.AddRange(PolarityCheck.Run(timing, mode));
            return null;
        }

        if (SourceTimingCheck.Review(timing, sameLanes) is not { } review)
        {
            _findings.Add(WithoutMode(timing, isOfOtherSize: sameSize.Count == 0));
            return null;
        }

        _timings.Add(review);
        _findings.AddRange(SourceRangeCheck.Check(timing, review.Mode, panel));
        _findings.AddRange(PolarityCheck.Run(timing, review.Mode));
        return review;
    }

    /// <summary>Where each lane carries one pixel a clock, the source's lane count decides the clock on each.</summary>
    private bool HasLanesOfSource(ModeSpec mode)
    {
        var isSameLink = setup.Link.Interface is not { } link || link.Value == panel.Interface;
        var isPixelPerLane = panel.Interface is PanelInterface.Lvds or PanelInterface.VByOne;
        return !isSameLink
            || !isPixelPerLane
            || setup.Link.Lanes is not { } lanes
            || DatasheetSetup.LanesOf(panel, mode) is not { } needed
            || needed == lanes.Value;
    }

    private SetupFinding OnOtherLanes(SourceTiming timing, List<ModeSpec> sameSize)
    {
        var lanes = setup.Link.Lanes!.Value.Value;
        var unit = panel.Interface == PanelInterface.Lvds ? "channel" : "lane";
        var count = $"{Numbers.Text(lanes)} {unit}{(lanes == 1 ? "" : "s")}";
        var clock =
            lanes > 0 && timing.PixelClockHz.Typ is { } hertz
                ? $"On {count} the clock is {Numbers.Rounded(Numbers.ToDouble(hertz / lanes), PanelUnit.Hertz)} a {unit}"
                : $"The timing is sent on {count}";
        var needed = string.Join(" or ", sameSize.Select(mode => mode.PixelsPerClock).Distinct().OrderBy(each => each));
        return SetupFinding.Fail("Timing", $"{clock}, and {panel.Model} takes this size only on {needed}.");
    }

    /// <summary>An EDID lists sizes that a scaler converts. Another size fails only if the source starts with it, or has no other.</summary>
    private SetupFinding WithoutMode(SourceTiming timing, bool isOfOtherSize)
    {
        var cause = SourceTimingCheck.WhyNoMode(timing, panel, modes);
        var hasAlternative =
            isOfOtherSize && setup.Timings.Any(other => SourceTimingCheck.ModesFor(other, modes).Any());
        if (!hasAlternative)
        {
            return SetupFinding.Fail("Timing", cause);
        }

        return timing.IsInitial
            ? SetupFinding.Fail("Timing", $"{cause} The source starts with this one, its native mode.")
            : SetupFinding.NotJudged("Timing", cause);
    }
}
