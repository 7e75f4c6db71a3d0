using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads one panel from a Linux driver, such as panel-simple.c.</summary>
internal static partial class LinuxCImport
{
    private const int MostMillimeters = ushort.MaxValue;

    /// <summary>A device tree's comment may quote a driver, so only the code counts.</summary>
    public static bool Recognizes(InputFile file) =>
        file.HasAny("struct", "hdisplay")
        && Signature().IsMatch(file.Text)
        && Signature()
            .IsMatch(
                string.Join(
                    ' ',
                    CLexer
                        .ReadC(file.Path, file.Text)
                        .Where(token => token.Kind != CTokenKind.Quoted)
                        .Select(token => token.Text)
                )
            );

    public static PanelDraft Read(InputFile file)
    {
        var source = CFile.Read(file, KernelNames.Values, KernelNames.Macros);
        var (panel, compatible) = new LinuxCChoice(file, source).Make();
        var settings = new LinuxCSettings(panel, source);
        var draft = new PanelDraft();
        ReadName(panel, compatible, draft);

        var timings = TimingsOf(panel, draft);
        ReadTimings(timings, file, draft);
        ReadSize(settings, timings[0].Value, draft);
        new LinuxCLinkImport(settings, draft).Read();
        LinuxCDelays.Read(panel, draft);
        settings.NoteUnread(draft.Notes);
        draft.Notes.AddRange(source.Notes);
        return draft;
    }

    private static void ReadName(LinuxCPanel panel, string? compatible, PanelDraft draft)
    {
        if (compatible?.Split(',', count: 2) is [{ Length: > 0 } vendor, { Length: > 0 } model])
        {
            (draft.Vendor, draft.Model) = (vendor, model.ToUpperInvariant());
        }
        else if (panel.IsDescribed && !panel.Name.EndsWith(']'))
        {
            draft.Model = panel.Name.ToUpperInvariant();
        }
    }

    private static List<LinuxCTiming> TimingsOf(LinuxCPanel panel, PanelDraft draft)
    {
        if (!panel.IsDescribed)
        {
            return LinuxCTiming.Of(panel.Definition);
        }

        var fields = panel.TimingFields.ToList();
        if (
            panel.IsPanelDesc
            && fields.Exists(one => one.Field == "timings")
            && fields.RemoveAll(one => one.Field == "modes") > 0
        )
        {
            draft.Notes.Add(
                $"{panel.Definition.Place}: '{panel.Name}' has both timings and modes. Linux takes the timings, "
                    + "so the modes are left out."
            );
        }

        return [.. fields.SelectMany(one => Counted(panel, one.Field, one.Value, one.Timings, draft))];
    }

    /// <summary>The driver offers as many of an array's timings as its count says.</summary>
    private static IEnumerable<LinuxCTiming> Counted(
        LinuxCPanel panel,
        string field,
        CValue value,
        List<LinuxCTiming> timings,
        PanelDraft draft
    )
    {
        if (timings.Count == 0)
        {
            var notATiming = new CUnknown(value.Place, Name: null, $"'{value.Text}' is no timing", "Point it to one.");
            throw (value.Referent is { Entries: null, Unknown: { } unknown } ? unknown : notATiming).Error(
                $"'{field}' of '{panel.Name}'"
            );
        }

        var count = panel.Field($"num_{field}");
        var countsOtherField =
            count is null && panel.IsPanelDesc && panel.Field("num_modes", "num_timings") is not null;
        if (countsOtherField || count?.Number == 0)
        {
            var cause =
                $"{value.Place}: num_{field} of '{panel.Name}' is 0, so Linux offers none of its {field}. "
                + "Set it to their number.";
            draft.Findings.Add(SetupFinding.Fail("Driver", cause));
        }
        else if (count?.Number is > 0 and var stated && stated != timings.Count)
        {
            var offered = (int)Math.Min(stated, timings.Count);
            draft.Notes.Add(
                $"{count.Place}: num_{field} is {Numbers.Text((decimal)stated)}, "
                    + $"and '{value.Text}' has {Numbers.Text(timings.Count)}. The draft has {Numbers.Text(offered)}."
            );
            return timings.Take(offered);
        }

        return timings;
    }

    /// <summary>One timing that cannot be read does not cost the others.</summary>
    private static void ReadTimings(List<LinuxCTiming> timings, InputFile file, PanelDraft draft)
    {
        if (timings.Count > DtsLimits.Timings)
        {
            throw CLimits.Exceeded(
                timings[0].Value.Place,
                $"The panel has more than the limit of {DtsLimits.Timings} timings"
            );
        }

        List<SourceTiming> read = [];
        List<InputFileException> faults = [];
        foreach (var timing in timings)
        {
            try
            {
                read.Add(new LinuxCTimingImport(timing, draft.Notes).Read(file));
            }
            catch (InputFileException fault)
            {
                faults.Add(fault);
            }
        }

        if (read.Count == 0)
        {
            throw faults[0];
        }

        draft.Notes.AddRange(
            faults.Select(fault =>
                $"{Path.GetFileName(fault.File)}({fault.Line}): a timing is left out. {fault.Reason}"
            )
        );
        draft.Timings.AddRange(read.OrderByDescending(timing => timing.IsInitial));
    }

    private static void ReadSize(LinuxCSettings settings, CValue mode, PanelDraft draft)
    {
        long? Millimeters(string side)
        {
            var name = $"{side}_mm";
            var field = settings.Described($"size.{side}", $"size.{name}", name)
                ?? (mode.MemberNames.Contains(name) ? mode[name] : settings.Assigned(name));
            return LinuxCFields.Optional(field, side, MostMillimeters, draft.Notes);
        }

        (draft.WidthMillimeters, draft.HeightMillimeters) = (Millimeters("width"), Millimeters("height"));
    }

    [GeneratedRegex(
        @"\bstruct\s+(drm_display_mode|display_timing|panel_desc|panel_desc_dsi|of_device_id)\s+\w+[\w\s\[\]]*="
            + @"|[{,]\s*\.\s*hdisplay\s*=",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Signature();
}
