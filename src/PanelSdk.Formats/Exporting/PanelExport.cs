using PanelSdk.Controllers;

namespace PanelSdk.Formats;

/// <summary>Writes a panel and a timing in a format that firmware uses.</summary>
public static class PanelExport
{
    /// <summary>The names of the formats.</summary>
    public static IReadOnlyList<string> Formats { get; } =
        FormatList.Writers.Select(writer => writer.Name).ToValueList();

    /// <summary>Writes a file's content.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="timing">A timing of one of its modes. Null for a panel without modes, which only some formats can hold.</param>
    /// <param name="format">One of <see cref="Formats"/>, in any letter case.</param>
    /// <exception cref="ArgumentException">There is no such format, or the timing is another panel's.</exception>
    /// <exception cref="NotSupportedException">The format cannot hold this panel or timing. The message says why.</exception>
    public static ExportedFile Export(PanelSpec panel, PanelTiming? timing, string format)
    {
        var writer = FindWriter(format);
        var setup = timing is null
            ? new() { Link = DatasheetSetup.LinkOf(panel, mode: null) }
            : SourceSetup.For(panel, timing);
        return Run(writer, new(panel, timing, setup));
    }

    /// <summary>Writes what a source sends in another format. Its preferred timing keeps its porches and polarities.</summary>
    /// <param name="panel">The panel, which gives whatever the setup lacks.</param>
    /// <param name="setup">Such as <see cref="ImportedPanel.Setup"/>. A note names each part that is not carried over.</param>
    /// <param name="format">One of <see cref="Formats"/>, in any letter case.</param>
    /// <param name="mode">One of the panel's modes. Null takes the one that fits best.</param>
    /// <exception cref="ArgumentException">There is no such format, or the preferred timing is illegal for the panel.</exception>
    /// <exception cref="NotSupportedException">The format cannot hold this panel or timing. The message says why.</exception>
    public static ExportedFile Write(PanelSpec panel, SourceSetup setup, string format, ModeSpec? mode = null) =>
        WriteSetup(panel, setup, format, mode, setting: null);

    /// <summary>Writes a controller's setting: its porches, and the clock to ask its driver for. The notes give the dividers.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="setting">From the controller's <c>Drive</c> or <c>Solve</c>.</param>
    /// <param name="format">One of <see cref="Formats"/>, in any letter case.</param>
    /// <exception cref="ArgumentException">There is no such format, or the setting is another panel's.</exception>
    /// <exception cref="NotSupportedException">The format cannot hold this panel or timing. The message says why.</exception>
    public static ExportedFile WriteSetting(PanelSpec panel, ControllerSetting setting, string format)
    {
        var setup = SourceSetup.For(panel, setting.Timing);
        return WriteSetup(panel, setting.Into(setup, setup.Timings[0]), format, setting.Timing.Mode, setting);
    }

    /// <summary>The same for a setting that was made from a file's preferred timing, whose polarities and link it keeps.</summary>
    internal static ExportedFile WriteSetting(
        PanelSpec panel,
        ControllerSetting setting,
        string format,
        PanelReview review
    ) =>
        review is { Setup: { } setup, PreferredTiming: { } preferred }
            ? WriteSetup(panel, setting.Into(setup, preferred), format, setting.Timing.Mode, setting)
            : WriteSetting(panel, setting, format);

    private static ExportedFile WriteSetup(
        PanelSpec panel,
        SourceSetup setup,
        string format,
        ModeSpec? mode,
        ControllerSetting? setting
    )
    {
        var writer = FindWriter(format);
        var review = setup.Check(panel, mode);
        if (review.Timings is not [{ Timing: { } timing }, ..])
        {
            var failures = review
                .Findings.Where(finding => finding.Verdict == PanelVerdict.Fail || finding.Subject == "Clock")
                .Select(finding => finding.Message);
            var causes = string.Join(" ", review.Timings.Take(1).Select(first => first.ToString()).Concat(failures));
            throw new ArgumentException(
                $"The setup has no timing that {panel.Model} takes. {causes}".TrimEnd(),
                nameof(setup)
            );
        }

        List<string> notes = [.. setup.Notes];
        var request = new ExportRequest(panel, timing, ExportedSetup.Complete(setup, review, panel, notes))
        {
            Setting = setting,
        };
        request.Notes.AddRange(notes);
        request.Notes.AddRange(setting is null ? [] : SettingNotes(setting));
        return Run(writer, request);
    }

    private static IEnumerable<string> SettingNotes(ControllerSetting setting)
    {
        var mode = setting.Timing.Mode;
        if (setting.Recipe is not null)
        {
            yield return setting.ClockSentence;
        }

        if (!mode.Horizontal.HasPorches || !mode.Vertical.HasPorches)
        {
            yield return $"The datasheet gives only totals. Porches that you did not give are PanelSdk's, chosen to fit {setting.Controller}.";
        }

        foreach (var caution in setting.NotJudged)
        {
            yield return $"Not judged: {caution}";
        }
    }

    private static ExportedFile Run(FormatWriter writer, ExportRequest request)
    {
        if (ExportOmissions.Note(request, writer.Holds) is { } omissions)
        {
            request.Notes.Add(omissions);
        }

        var content = writer.Write(request);
        return new ExportedFile(content, request.Notes.Distinct());
    }

    private static FormatWriter FindWriter(string format)
    {
        var writer = FormatList.Writers.FirstOrDefault(candidate => Lookup.Same(candidate.Name, format));
        if (writer is not null)
        {
            return writer;
        }

        var hint = Lookup.DidYouMean(format, Formats);
        var names = string.Join(", ", Formats);
        throw new ArgumentException($"'{format}' is not a format.{hint} Use one of: {names}.", nameof(format));
    }
}
