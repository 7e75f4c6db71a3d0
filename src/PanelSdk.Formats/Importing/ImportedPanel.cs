namespace PanelSdk.Formats;

/// <summary>What a device tree, an EDID, a modeline or a pin table says about a panel.</summary>
public sealed class ImportedPanel
{
    private readonly string _path;
    private readonly PanelDraft _source;

    private ImportedPanel(string path, PanelDraft source) => (_path, _source) = (path, source);

    /// <summary>What could not be read, or was left out.</summary>
    public IReadOnlyList<string> Notes => _source.Notes.Distinct().ToValueList();

    /// <summary>Reads a file. Its format is told from its content.</summary>
    /// <param name="path">The file, of at most 4 MiB.</param>
    /// <param name="node">Which of several panels or timings to take.</param>
    /// <exception cref="InputFileException">The file is in no known format, or is broken.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ImportedPanel Read(string path, string? node = null) =>
        new(path, Importers.Read(InputFile.Read(path, node)));

    /// <summary>The text of a spec file that passes every check. It has only the limits that the source states.</summary>
    /// <param name="model">Null takes the source's own, or else the file's name.</param>
    /// <exception cref="InputFileException">The source has a fault, such as a missing pin. The message gives its line there.</exception>
    public string ToSpec(string? model = null) =>
        SpecWriter.Write(_source, model ?? _source.Model ?? Path.GetFileNameWithoutExtension(_path), _path);

    /// <summary>Checks the file's timings, its ranges and its other settings against a panel.</summary>
    /// <param name="panel">The panel that the file is meant to drive.</param>
    /// <exception cref="InputFileException">The file has no timing.</exception>
    public IReadOnlyList<SettingCheck> Check(PanelSpec panel)
    {
        var (timings, settings) = Review(panel, panel.Modes);
        return
        [
            .. timings.Select(review => new SettingCheck(review.Timing is not null, review.ToString())),
            .. settings,
        ];
    }

    /// <summary>Each timing in the mode that fits it best, and the verdicts on everything else.</summary>
    internal (List<TimingReview> Timings, List<SettingCheck> Settings) Review(
        PanelSpec panel,
        IReadOnlyList<ModeSpec> modes
    )
    {
        if (_source.Timings.Count == 0)
        {
            throw new InputFileException(_path, null, "The file has no timing to check.");
        }

        var (reviews, settings) = (new List<TimingReview>(), new List<SettingCheck>());
        var anyFits = _source.Timings.Exists(timing => StatedTimingCheck.ModesFor(timing, modes).Any());
        foreach (var timing in _source.Timings)
        {
            if (StatedTimingCheck.Review(timing, modes) is { } review)
            {
                reviews.Add(review);
                settings.AddRange(StatedTimingCheck.Ranges(timing, review.Mode, panel));
            }
            else
            {
                // An EDID lists sizes that a scaler converts, so another size is a failure only if no timing has the panel's.
                settings.Add(
                    new(
                        anyFits && !StatedTimingCheck.ModesFor(timing, modes).Any() ? null : false,
                        StatedTimingCheck.WhyNoMode(timing, panel, modes)
                    )
                );
            }
        }

        settings.AddRange(_source.CheckSettings?.Invoke(panel) ?? []);
        return (reviews, settings);
    }
}
