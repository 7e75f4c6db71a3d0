using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads an <c>esp_lcd_rgb_timing_t</c>: a variable, the timings of a panel's configuration, a macro, or assignments.</summary>
internal sealed partial class EspIdfImport(FoundStruct found, PanelDraft draft)
{
    private const string TimingType = "esp_lcd_rgb_timing_t";

    // In the order of the declaration, for an initialiser without designators.
    private static readonly string[] NumberMembers =
    [
        "pclk_hz",
        "h_res",
        "v_res",
        "hsync_pulse_width",
        "hsync_back_porch",
        "hsync_front_porch",
        "vsync_pulse_width",
        "vsync_back_porch",
        "vsync_front_porch",
    ];

    private static readonly string[] FlagMembers =
    [
        "hsync_idle_low",
        "vsync_idle_low",
        "de_idle_high",
        "pclk_active_neg",
        "pclk_idle_high",
    ];

    private static readonly StructSearch Search = new(
        TimingType,
        [.. NumberMembers, .. FlagMembers.Select(flag => $"flags.{flag}")],
        MatchTiming
    )
    {
        Holder = ("esp_lcd_rgb_panel_config_t", "timings"),
    };

    private readonly List<string> _zeroed = [];
    private readonly List<string> _unset = [];

    public static bool Recognizes(InputFile file) =>
        file.HasAny("esp_lcd_rgb_", "hsync_pulse_width") && BoardSource.HasCode(file, Signature());

    public static PanelDraft Read(InputFile file)
    {
        var source = CFile.Read(file);
        var found = Search.Choose(file, source);
        var draft = new PanelDraft();
        var bus = EspIdfBus.Read(found, file, draft.Notes);
        draft.Link = bus.Link;
        draft.Timings.Add(new EspIdfImport(found, draft).ReadTiming(bus.ClocksPerPixel));
        draft.Notes.AddRange(source.Notes);
        return draft;
    }

    /// <summary>The structures for DSI and for the 8080 bus share some members' names, but none has h_res.</summary>
    private static CValue? MatchTiming(CValue value, IReadOnlyList<string> typeWords)
    {
        var names = value.MemberNames;
        var hasMembers = names.Contains("h_res") && (names.Contains("pclk_hz") || names.Contains("hsync_pulse_width"));
        var isEmpty = value.Entries is [] or [{ Path: [], Value.Number: 0 }];
        if (!typeWords.Contains(TimingType) || isEmpty)
        {
            return hasMembers ? value : null;
        }

        return value.WithFields([.. NumberMembers, "flags"]);
    }

    private SourceTiming ReadTiming(decimal clocksPerPixel)
    {
        var horizontal = ReadAxis("h", clocksPerPixel);
        var vertical = ReadAxis("v", clocksPerPixel: 1);
        var timing = new SourceTiming(ReadClockHz().Divide(clocksPerPixel), horizontal, vertical)
        {
            Line = found.Line,
            IsInitial = true,

            // A flag names the level at rest, which is the opposite of the active one.
            HSyncPolarity = Flag("hsync_idle_low", whenSet: ActiveLevel.High, otherwise: ActiveLevel.Low),
            VSyncPolarity = Flag("vsync_idle_low", whenSet: ActiveLevel.High, otherwise: ActiveLevel.Low),
            DePolarity = Flag("de_idle_high", whenSet: ActiveLevel.Low, otherwise: ActiveLevel.High),
            ClockEdge = Flag("pclk_active_neg", whenSet: SamplingEdge.Falling, otherwise: SamplingEdge.Rising),
        };
        NoteLeftOut();
        return timing;
    }

    private SourceRange ReadClockHz()
    {
        var value = found.Value["pclk_hz"];
        if (value?.Number is not (null or 0))
        {
            return SourceRange.Only(BoardNumber.Require(value, "pclk_hz", least: 1, most: uint.MaxValue));
        }

        var cause = value?.Unknown?.Describe("pclk_hz") ?? $"{found.Owner.Place}: pclk_hz is 0 or not set.";
        draft.Notes.Add($"{cause} The timing is read without a clock.");
        return new(Min: null, Typ: null, Max: null);
    }

    /// <summary>The porches count clocks, and the resolution counts pixels.</summary>
    private SourceAxis ReadAxis(string axis, decimal clocksPerPixel)
    {
        var active = BoardNumber.Require(BoardNumber.Member(found, $"{axis}_res"), $"{axis}_res", least: 1);
        var front = Porch($"{axis}sync_front_porch");
        var sync = Porch($"{axis}sync_pulse_width");
        var back = Porch($"{axis}sync_back_porch");

        // Thirds of a pixel do not add up exactly, so the total is divided as a whole.
        var blankClocks = front.Typ!.Value + sync.Typ!.Value + back.Typ!.Value;
        var total = clocksPerPixel == 1 ? null : SourceRange.Only(active + (blankClocks / clocksPerPixel));
        return new(
            (int)active,
            total,
            front.Divide(clocksPerPixel),
            sync.Divide(clocksPerPixel),
            back.Divide(clocksPerPixel)
        );
    }

    private SourceRange Porch(string name)
    {
        if (found.IsInitialized && found.Value[name] is null)
        {
            _zeroed.Add(name);
            return SourceRange.Only(0) with { Origin = ValueOrigin.FilledIn };
        }

        return SourceRange.Only(BoardNumber.Require(BoardNumber.Member(found, name), name));
    }

    private Stated<T>? Flag<T>(string name, T whenSet, T otherwise)
        where T : struct
    {
        if (FlagValue(name) is not { } value)
        {
            (found.IsInitialized ? _zeroed : _unset).Add(name);
            return found.IsInitialized ? new Stated<T>(otherwise, ValueOrigin.FilledIn) : null;
        }

        if (value.Number is not { } number)
        {
            draft.Notes.Add(value.Unknown!.Describe(name));
            return null;
        }

        // The member has one bit.
        return new Stated<T>((number & 1) == 1 ? whenSet : otherwise);
    }

    private CValue? FlagValue(string name) => found.Value["flags"]?.WithFields(FlagMembers)[name];

    private void NoteLeftOut()
    {
        if (_zeroed.Count > 0)
        {
            draft.Notes.Add($"Left out of the initialiser, and so 0: {string.Join(", ", _zeroed)}.");
        }

        if (_unset.Count > 0)
        {
            draft.Notes.Add($"Not set where the timing is assigned, and so not read: {string.Join(", ", _unset)}.");
        }

        if (FlagValue("pclk_idle_high") is { Number: not (null or 0) })
        {
            draft.Notes.Add("pclk_idle_high, the level of a stopped clock, is not read.");
        }
    }

    [GeneratedRegex(
        @"\besp_lcd_rgb_(timing|panel_config)_t\s+(const\s+)?\w+\s*[=\[{]|[.>]\s*h_res\s*=(?s:.)*[.>]\s*hsync_pulse_width\s*=|[.>]\s*hsync_pulse_width\s*=(?s:.)*[.>]\s*h_res\s*=",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Signature();
}
