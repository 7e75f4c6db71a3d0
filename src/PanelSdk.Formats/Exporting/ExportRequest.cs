using PanelSdk.Controllers;

namespace PanelSdk.Formats;

/// <summary>What one export works from, and what it has to tell the user.</summary>
internal sealed class ExportRequest(PanelSpec panel, PanelTiming? timing, SourceSetup setup)
{
    public PanelSpec Panel { get; } = panel;

    public PanelTiming? Timing { get; } = timing;

    /// <summary>What to write. It has one timing, the same as <see cref="Timing"/> in whole pixels, unless that is null.</summary>
    public SourceSetup Setup { get; } = setup;

    /// <summary>How the controller makes the clock. Null for an export that names no controller.</summary>
    public ControllerSetting? Setting { get; init; }

    /// <summary>The setup's polarities, and the signals that the mode reads.</summary>
    public Signaling Signaling =>
        Setup.Timings is [var only] ? only.Signaling with { Sync = Timing!.Mode.Signaling.Sync } : Panel.Link.Signaling;

    public List<string> Notes { get; } = timing is null ? [] : [.. TimingCautions.Of(timing)];

    /// <summary>The timing in whole pixels, with a clock that is a legal multiple of the format's step.</summary>
    public VideoMode VideoMode(long clockStepHz)
    {
        if (Timing is not { } given)
        {
            throw new NotSupportedException(
                $"{Panel.Model} has no timing mode, and this format is made of one. Export it as 'c' or 'json'."
            );
        }

        var blanking = Blanking.Of(given, Setup.Timings[0]);
        var mode = Formats.VideoMode.From(given, blanking, clockStepHz) with { Signaling = Signaling };
        var written = Numbers.Text((decimal)mode.PixelClockHz, PanelUnit.Hertz);
        var wanted = Numbers.RoundedApartFrom(given.PixelClockHz, mode.PixelClockHz, PanelUnit.Hertz);
        if (mode.PixelClockHz != given.PixelClockHz && written != wanted)
        {
            var step = Numbers.Text((decimal)clockStepHz, PanelUnit.Hertz);
            var verdict = UnlimitedValues.AreAll(given.Mode) ? "" : " That is legal too.";
            Notes.Add($"The format counts the clock in steps of {step}, so it is {written} and not {wanted}.{verdict}");
        }

        NoteOrigin(blanking);
        NoteSerial(mode, arePorchesMoved: blanking.HPixels is null);
        return mode;
    }

    /// <summary>The porches, with a note where they are not the datasheet's.</summary>
    public Blanking BlankingOf(PanelTiming given)
    {
        var blanking = Blanking.Of(given, Setup.Timings[0]);
        NoteOrigin(blanking);
        return blanking;
    }

    private void NoteSerial(VideoMode video, bool arePorchesMoved)
    {
        var packing = video.Timing.Mode.Packing;
        if (packing.IsSerial)
        {
            var clock = Numbers.Rounded(video.Timing.ClockHz, PanelUnit.Hertz);
            Notes.Add($"The file counts whole pixels. The source must send {packing}, with a clock of {clock}.");
        }

        if (arePorchesMoved)
        {
            Notes.Add("The horizontal porches are moved to whole pixels. They are legal too, and keep the total.");
        }
    }

    private void NoteOrigin(Blanking blanking)
    {
        if (blanking.IsCta)
        {
            Notes.Add("The datasheet gives only totals. They are a CTA-861 mode's, so the porches are that mode's.");
        }
        else if (blanking.IsSplit)
        {
            Notes.Add("The datasheet gives only totals, so the blanking is split by PanelSdk's rule.");
        }
    }
}
