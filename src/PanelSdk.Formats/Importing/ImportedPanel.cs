namespace PanelSdk.Formats;

/// <summary>What a device tree, a C source, an EDID, a modeline, a Raspberry Pi's config.txt or a pin table says about a panel.</summary>
public sealed class ImportedPanel
{
    private readonly string _path;
    private readonly PanelDraft _draft;
    private List<string> _leftOutOfSpec = [];

    private ImportedPanel(string path, PanelDraft draft) => (_path, _draft) = (path, draft);

    /// <summary>What could not be read, or was left out. After <see cref="ToSpec"/>, also what the spec leaves out.</summary>
    public IReadOnlyList<string> Notes => _draft.Notes.Concat(_leftOutOfSpec).Distinct().ToValueList();

    /// <summary>What the file has a source send, to check against a panel or to export in another format.</summary>
    public SourceSetup Setup => field ??= _draft.ToSetup();

    /// <summary>Reads a file. Its format is told from its content.</summary>
    /// <param name="path">The file, of at most 4 MiB.</param>
    /// <param name="node">Which of several panels or timings to take.</param>
    /// <exception cref="InputFileException">The file is in no known format, or is broken.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ImportedPanel Read(string path, string? node = null) =>
        new(path, Importers.Read(InputFile.Read(path, node)));

    /// <summary>Reads a text file in the encoding given. A binary file, and one with a byte order mark, ignore it.</summary>
    /// <param name="path">The file, of at most 4 MiB.</param>
    /// <param name="encoding">A name such as <c>gbk</c>, <c>cp932</c> or <c>windows-1251</c>. Null tells it from the content.</param>
    /// <param name="node">Which of several panels or timings to take.</param>
    /// <exception cref="ArgumentException">There is no such encoding.</exception>
    /// <exception cref="InputFileException">The file is in no known format, or is broken.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static ImportedPanel ReadWithEncoding(string path, string? encoding, string? node = null) =>
        new(path, Importers.Read(InputFile.Read(path, node, encoding is null ? null : EncodingNames.Get(encoding))));

    /// <summary>The text of a spec file that passes every check. It has only the limits that the file states.</summary>
    /// <param name="model">Null takes the file's own, or else its name.</param>
    /// <exception cref="InputFileException">The file has a fault that no draft can do without. The message gives its line there.</exception>
    public string ToSpec(string? model = null)
    {
        if (
            _draft.Timings.Find(timing =>
                timing.PixelClockHz == new SourceRange(null, null, null) && timing.FrameRateHz is null
            ) is
            { } clockless
        )
        {
            var causes = _draft.Notes.Where(note => note.Contains("clock", StringComparison.Ordinal));
            throw new InputFileException(
                _path,
                clockless.Line,
                $"A spec needs a clock, and the timing has none. {string.Join(' ', causes)}".TrimEnd()
            );
        }

        var omissions = new List<string>();
        var text = SpecWriter.Write(
            _draft,
            model ?? _draft.Model ?? Path.GetFileNameWithoutExtension(_path),
            _path,
            omissions
        );
        _leftOutOfSpec = omissions;
        return text;
    }

    /// <summary>Checks the file's timings, its ranges and its other settings against a panel.</summary>
    /// <param name="panel">The panel that the file is meant to drive.</param>
    /// <exception cref="InputFileException">The file has no timing.</exception>
    public IReadOnlyList<SettingCheck> Check(PanelSpec panel)
    {
        var review = Review(panel);
        var timings = review.Timings.Select(timing => new SettingCheck(timing.Verdict.Passed(), timing.ToString()));
        var findings = review.Findings.Select(finding => new SettingCheck(finding.Verdict.Passed(), finding.Message));
        return [.. timings, .. findings];
    }

    /// <summary>The verdicts of <see cref="Check"/>, with each timing's mode, margins and violations.</summary>
    /// <param name="panel">The panel that the file is meant to drive.</param>
    /// <param name="mode">One of the panel's modes. Null holds each timing against the mode that fits it best.</param>
    /// <exception cref="ArgumentException">The mode is not the panel's.</exception>
    /// <exception cref="InputFileException">The file has no timing.</exception>
    public PanelReview Review(PanelSpec panel, ModeSpec? mode = null)
    {
        if (_draft.Timings.Count == 0)
        {
            throw new InputFileException(_path, null, "The file has no timing to check.");
        }

        return Setup.Check(panel, mode);
    }
}
