namespace PanelSdk.Formats;

/// <summary>Reads dpi_timings and dpi_output_format, with which the firmware drives a display without Linux's driver.</summary>
internal sealed class FirmwareTimings(InputFile file, PanelDraft draft)
{
    private const string DpiTimings = "dpi_timings";
    private const string HdmiTimings = "hdmi_timings";

    // Each axis has its size, a polarity flag, the front porch, the sync and the back porch.
    private const int HorizontalAt = 0;
    private const int VerticalAt = 5;
    private const int SyncOffsetsAt = 10;
    private const int PixelRepetitionAt = 12;
    private const int InterlacedAt = 14;
    private const int ClockAt = 15;
    private const int NumberCount = 17;

    public static bool IsTiming(ConfigSetting setting) => setting.Name is DpiTimings or HdmiTimings;

    /// <summary>The firmware falls back on hdmi_timings where there is no dpi_timings.</summary>
    public static ConfigSetting InForce(List<ConfigSetting> timings) =>
        timings.FindLast(setting => setting.Name == DpiTimings) ?? timings[^1];

    /// <summary>Fills the draft, and returns the settings that it used.</summary>
    public List<ConfigSetting> Read(ConfigSetting timings, List<ConfigSetting> settings)
    {
        ConfigSetting? Find(string name) => settings.FindLast(setting => setting.Name == name);

        var timing = ReadTiming(timings);
        var isDpi = timings.Name == DpiTimings || Find("enable_dpi_lcd")?.Value == "1";
        var output = isDpi ? "dpi" : "hdmi";
        var isOtherMode =
            Find($"{output}_group") is { Value: not "2" } || Find($"{output}_mode") is { Value: not "87" };
        if (isOtherMode)
        {
            var message =
                $"The firmware uses {timings.Name} only with {output}_group=2 and {output}_mode=87, and the file picks another mode.";
            draft.Notes.Add(message);
            draft.Findings.Add(SetupFinding.NotJudged("Timing", message));
        }

        draft.Notes.Add(
            "Polarities are not read: Raspberry Pi's documentation says that these flags invert a signal, and not from which level."
        );
        if (isDpi)
        {
            draft.Link = new() { Interface = PanelInterface.Rgb };
        }

        if (isDpi && Find("dpi_output_format") is { } format)
        {
            draft.Timings.Add(ReadOutputFormat(format, timing));
            return [timings, format];
        }

        draft.Timings.Add(timing);
        return [timings];
    }

    private SourceTiming ReadTiming(ConfigSetting timings)
    {
        var words = timings.Value.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

        // The last number, the aspect ratio, has no bearing.
        if (words.Length is <= ClockAt or > NumberCount)
        {
            throw file.Error(
                timings.Line,
                $"{timings.Name} has {words.Length} values. Give {NumberCount}, such as 800 0 40 48 88 480 0 13 3 32 0 0 0 60 0 32000000 6."
            );
        }

        int Number(int at, int least = 0, int most = ushort.MaxValue) =>
            ConfigSetting.ParseNumber(words[at]) is { } number && number >= least && number <= most
                ? number
                : throw file.Error(
                    timings.Line,
                    $"Value {at + 1} of {timings.Name} is {UserText.Quote(words[at])}. Give a whole number from {least} to {most}."
                );

        SourceAxis Axis(int at) =>
            SourceAxis.FromPorches(Number(at, least: 1), new(Number(at + 2), Number(at + 3), Number(at + 4)));

        if (Number(InterlacedAt) != 0)
        {
            throw file.Error(
                timings.Line,
                "The timing is interlaced, and a spec holds only progressive timings. Give one of those."
            );
        }

        if (words[SyncOffsetsAt..(PixelRepetitionAt + 1)].Any(word => word != "0"))
        {
            draft.Notes.Add($"The sync offsets and the pixel repetition on line {timings.Line} are not read.");
        }

        var clockHz = SourceRange.Only(Number(ClockAt, least: 1, most: int.MaxValue));
        return new(clockHz, Axis(HorizontalAt), Axis(VerticalAt)) { Line = timings.Line, IsInitial = true };
    }

    private SourceTiming ReadOutputFormat(ConfigSetting setting, SourceTiming timing)
    {
        const int PinLayout = 0xF;
        const int InvertPixelClock = 1 << 9;
        if (ConfigSetting.ParseNumber(setting.Value) is not { } format)
        {
            draft.Notes.Add($"dpi_output_format on line {setting.Line} is not a number, so it is not read.");
            return timing;
        }

        draft.Link = (format & PinLayout) switch
        {
            2 or 3 or 4 => draft.Link with { BitsPerPixel = 16 },
            5 or 6 => draft.Link with { BitsPerColor = 6 },
            7 => draft.Link with { BitsPerColor = 8 },
            _ => draft.Link,
        };
        draft.Notes.Add(
            "Of dpi_output_format, the order of the colours, the phases and the disabled signals are not read."
        );

        // The data is stable at the falling edge, or at the rising one if the clock is inverted.
        return timing with
        {
            ClockEdge = (format & InvertPixelClock) != 0 ? SamplingEdge.Rising : SamplingEdge.Falling,
        };
    }
}
