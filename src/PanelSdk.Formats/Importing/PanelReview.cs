namespace PanelSdk.Formats;

/// <summary>The verdicts on all that an input file sets for a panel.</summary>
public sealed class PanelReview
{
    internal PanelReview(
        IEnumerable<TimingReview> timings,
        IEnumerable<SettingCheck> settings,
        IEnumerable<string> notes
    )
    {
        Timings = timings.ToValueList();
        Settings = settings.ToValueList();
        Notes = notes.ToValueList();
    }

    /// <summary>Whether nothing failed. It does not speak for a setting that was not judged, or for what the notes name.</summary>
    public bool IsLegal => Timings.All(timing => timing.IsLegal) && Settings.All(setting => setting.Passed != false);

    /// <summary>A pass needs a timing that was held against some limit, and no failure.</summary>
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

    /// <summary>Each timing that has a mode of its size, in the file's order of preference.</summary>
    public IReadOnlyList<TimingReview> Timings { get; }

    /// <summary>Everything else, each passed, failed or not judged: ranges, link, power delays, and timings that have no mode.</summary>
    public IReadOnlyList<SettingCheck> Settings { get; }

    /// <summary>What could not be read, or was left out.</summary>
    public IReadOnlyList<string> Notes { get; }
}
