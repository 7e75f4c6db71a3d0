namespace PanelSdk.Formats;

/// <summary>Reads the display timing of a Raspberry Pi's config.txt.</summary>
internal static class RaspberryPiImport
{
    public static bool Recognizes(InputFile file) =>
        ConfigSetting
            .FindAll(file.Text)
            .Any(setting => DpiOverlay.IsLoadedBy(setting) || FirmwareTimings.IsTiming(setting));

    public static PanelDraft Read(InputFile file)
    {
        var settings = ConfigSetting.FindAll(file.Text).ToList();
        var draft = new PanelDraft();
        if (file.Node is not null)
        {
            draft.Notes.Add("A config.txt has one timing, so --node is not used.");
        }

        var overlays = settings.FindAll(DpiOverlay.IsLoadedBy);
        var firmwareTimings = settings.FindAll(FirmwareTimings.IsTiming);
        var chosen = overlays.LastOrDefault() ?? FirmwareTimings.InForce(firmwareTimings);
        var used =
            overlays.Count > 0
                ? new DpiOverlay(file, draft).Read(chosen, settings)
                : new FirmwareTimings(file, draft).Read(chosen, settings);

        foreach (var other in overlays.Concat(firmwareTimings).Where(setting => setting != chosen))
        {
            draft.Notes.Add(
                $"The timing on line {other.Line} is left out, in favour of the one on line {chosen.Line}."
            );
        }

        foreach (var include in settings.Where(setting => setting.Name == "include"))
        {
            draft.Notes.Add(
                $"The file {UserText.Quote(include.Value)}, which line {include.Line} includes, is not read."
            );
        }

        NoteDoubts(file, used, draft);
        return draft;
    }

    private static void NoteDoubts(InputFile file, List<ConfigSetting> used, PanelDraft draft)
    {
        foreach (var filter in used.Select(setting => setting.Filter).OfType<string>().Distinct())
        {
            draft.Notes.Add($"Settings under {UserText.Quote(filter)} are read as if that filter matched your board.");
        }

        var lines = file.Text.Split('\n');
        var longLines = used.Select(setting => setting.Line)
            .Distinct()
            .Where(line => lines[line - 1].Split('#')[0].TrimEnd().Length > ConfigText.MostLineLength);
        foreach (var line in longLines)
        {
            var message =
                $"Line {line} is read whole, but the firmware ignores all past {ConfigText.MostLineLength} characters. "
                + "Shorten it: an overlay's parameters can go on in a dtparam line.";
            draft.Notes.Add(message);
            draft.Findings.Add(SetupFinding.NotJudged("Line length", message));
        }
    }
}
