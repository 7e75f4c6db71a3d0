namespace PanelSdk;

/// <summary>The verdicts on all that a source sends to a panel.</summary>
public sealed class PanelReview
{
    internal PanelReview(
        IEnumerable<TimingReview> timings,
        IEnumerable<SetupFinding> findings,
        IEnumerable<string> notes
    )
    {
        Timings = timings.ToValueList();
        Findings = findings.ToValueList();
        Notes = notes.ToValueList();
    }

    /// <summary>Whether nothing failed. It does not speak for what was not judged, or for what the notes name.</summary>
    public bool IsLegal => !Verdicts.Contains(PanelVerdict.Fail);

    /// <summary>A pass needs a timing that was held against some limit, and no failure. It speaks only for what was judged.</summary>
    public PanelVerdict Verdict
    {
        get
        {
            if (!IsLegal)
            {
                return PanelVerdict.Fail;
            }

            var hasPass = Timings.Any(timing => timing.Verdict == PanelVerdict.Pass);
            return hasPass ? PanelVerdict.Pass : PanelVerdict.NotJudged;
        }
    }

    /// <summary>Each timing that has a mode of its size, in the source's order of preference.</summary>
    public IReadOnlyList<TimingReview> Timings { get; }

    /// <summary>Everything else, each passed, failed or not judged: ranges, link, polarities, power delays, and timings that have no mode.</summary>
    public IReadOnlyList<SetupFinding> Findings { get; }

    /// <summary>What could not be read, or was left out.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>What was reviewed. Null for a timing that was given by its numbers.</summary>
    internal SourceSetup? Setup { get; init; }

    /// <summary>The source's timing behind the first of <see cref="Timings"/>.</summary>
    internal SourceTiming? PreferredTiming { get; init; }

    private IEnumerable<PanelVerdict> Verdicts =>
        Timings.Select(timing => timing.Verdict).Concat(Findings.Select(finding => finding.Verdict));

    /// <summary>The counts, such as <c>3 passed, 0 failed, 2 not judged.</c></summary>
    public override string ToString()
    {
        int Count(PanelVerdict wanted) => Verdicts.Count(verdict => verdict == wanted);

        var partlyJudged = Timings.Count(timing => timing is { Verdict: PanelVerdict.Pass, NotJudged.Count: > 0 });
        var notJudged = Count(PanelVerdict.NotJudged) + partlyJudged;
        return $"{Count(PanelVerdict.Pass)} passed, {Count(PanelVerdict.Fail)} failed, {notJudged} not judged.";
    }
}
