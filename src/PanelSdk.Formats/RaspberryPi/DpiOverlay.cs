namespace PanelSdk.Formats;

/// <summary>Reads the parameters of the overlay vc4-kms-dpi-generic, as Raspberry Pi's overlay README describes them.</summary>
internal sealed class DpiOverlay(InputFile file, PanelDraft draft)
{
    public const string OverlayName = "vc4-kms-dpi-generic";

    // Linux's media bus codes.
    public const int Rgb666 = 0x1009;
    private const int Rgb565 = 0x1017;
    private const int Rgb565Padded = 0x1022;
    private const int Rgb666Padded = 0x1015;
    private const int Rgb888 = 0x100A;
    private const int Bgr666 = 0x1023;
    private const int Bgr666Padded = 0x1024;
    private const int Bgr888 = 0x1013;

    /// <summary>The timing that the overlay's source has before any parameter.</summary>
    private static readonly Dictionary<string, int> Defaults = new()
    {
        ["clock-frequency"] = 29_500_000,
        ["hactive"] = 800,
        ["hfp"] = 24,
        ["hsync"] = 72,
        ["hbp"] = 96,
        ["vactive"] = 480,
        ["vfp"] = 3,
        ["vsync"] = 10,
        ["vbp"] = 7,
    };

    private static readonly Dictionary<string, int> BusFormatFlags = new()
    {
        ["rgb565"] = Rgb565,
        ["rgb565-padhi"] = Rgb565Padded,
        ["rgb666-padhi"] = Rgb666Padded,
        ["rgb888"] = Rgb888,
        ["bgr666"] = Bgr666,
        ["bgr666-padhi"] = Bgr666Padded,
        ["bgr888"] = Bgr888,
    };

    private static readonly string[] OtherNames =
    [
        "hsync-invert",
        "vsync-invert",
        "de-invert",
        "pixclk-invert",
        "interlaced",
        "width-mm",
        "height-mm",
        "bus-format",
    ];

    private readonly List<ConfigSetting> _parameters = [];
    private readonly List<string> _defaulted = [];

    public static bool IsLoadedBy(ConfigSetting setting) =>
        setting.Name == "dtoverlay" && setting.Parameters() is [{ Name: OverlayName }, ..];

    /// <summary>Fills the draft, and returns the settings that it used.</summary>
    public List<ConfigSetting> Read(ConfigSetting overlay, List<ConfigSetting> settings)
    {
        CollectParameters(overlay, settings);
        draft.Timings.Add(ReadTiming(overlay.Line));
        draft.Link = ReadLink();
        draft.WidthMillimeters = Millimeters("width-mm");
        draft.HeightMillimeters = Millimeters("height-mm");
        if (_defaulted.Count > 0)
        {
            draft.Notes.Add($"Not in the file, so taken from the overlay's defaults: {string.Join(", ", _defaulted)}.");
        }

        var unread = _parameters
            .Where(parameter => !IsRead(parameter))
            .Select(parameter => UserText.Quote(parameter.Name))
            .Distinct()
            .ToList();
        if (unread.Count > 0)
        {
            draft.Notes.Add($"Parameters that are not read: {string.Join(", ", unread)}.");
        }

        return [overlay, .. _parameters.Where(IsRead)];
    }

    private static bool IsRead(ConfigSetting parameter) =>
        Defaults.ContainsKey(parameter.Name)
        || BusFormatFlags.ContainsKey(parameter.Name)
        || OtherNames.Contains(parameter.Name);

    private static bool IsOff(ConfigSetting flag) => flag.Value is "0" or "off" or "false" or "no";

    /// <summary>A dtparam line belongs to the overlay that was loaded last.</summary>
    private void CollectParameters(ConfigSetting overlay, List<ConfigSetting> settings)
    {
        _parameters.AddRange(overlay.Parameters().Skip(1));
        ConfigSetting? loadedLast = null;
        foreach (var setting in settings)
        {
            if (setting.Name == "dtoverlay")
            {
                loadedLast = setting;
            }
            else if (setting.Name == "dtparam" && loadedLast == overlay)
            {
                _parameters.AddRange(setting.Parameters());
            }
            else if (setting.Name == "dtparam" && setting.Parameters().Exists(IsRead))
            {
                draft.Notes.Add(
                    $"The dtparam on line {setting.Line} is not read: it does not belong to the overlay on line {overlay.Line}."
                );
            }
        }
    }

    private SourceTiming ReadTiming(int line)
    {
        if (Find("interlaced") is { } interlaced && !IsOff(interlaced))
        {
            throw file.Error(
                interlaced.Line,
                "The timing is interlaced, and a spec holds only progressive timings. Give one of those."
            );
        }

        var clockHz = Number("clock-frequency", least: 1, most: int.MaxValue);
        return new(clockHz, ReadAxis("h"), ReadAxis("v"))
        {
            Line = line,
            IsInitial = true,
            HSyncPolarity = Flag("hsync-invert", ActiveLevel.Low, otherwise: ActiveLevel.High),
            VSyncPolarity = Flag("vsync-invert", ActiveLevel.Low, otherwise: ActiveLevel.High),
            DePolarity = Flag("de-invert", ActiveLevel.Low, otherwise: ActiveLevel.High),

            // This sets pixelclk-active to 0: the data changes on the falling edge.
            ClockEdge = Flag("pixclk-invert", SamplingEdge.Rising, otherwise: SamplingEdge.Falling),
        };
    }

    private SourceAxis ReadAxis(string axis)
    {
        var active = (int)Number($"{axis}active", least: 1).Typ!.Value;
        return new(active, Total: null, Number($"{axis}fp"), Number($"{axis}sync"), Number($"{axis}bp"));
    }

    private SourceLink ReadLink()
    {
        var link = new SourceLink { Interface = PanelInterface.Rgb };
        var choice = _parameters.FindLast(parameter =>
            parameter.Name == "bus-format" || BusFormatFlags.ContainsKey(parameter.Name)
        );
        if (choice is null)
        {
            _defaulted.Add("6 bits a colour");
            return link with { BitsPerColor = new Stated<int>(6, ValueOrigin.FilledIn) };
        }

        var format = BusFormatFlags.TryGetValue(choice.Name, out var code)
            ? code
            : ConfigSetting.ParseNumber(choice.Value);
        if (format is Bgr666 or Bgr666Padded or Bgr888)
        {
            draft.Notes.Add($"Line {choice.Line} swaps red and blue on the pins. That order is not read.");
        }

        switch (format)
        {
            case Rgb565 or Rgb565Padded:
                return link with { BitsPerPixel = 16 };
            case Rgb666 or Rgb666Padded or Bgr666 or Bgr666Padded:
                return link with { BitsPerColor = 6 };
            case Rgb888 or Bgr888:
                return link with { BitsPerColor = 8 };
            default:
                draft.Notes.Add($"The bus-format {UserText.Quote(choice.Value)} on line {choice.Line} is not read.");
                return link;
        }
    }

    private SourceRange Number(string name, int least = 0, int most = ushort.MaxValue)
    {
        if (Find(name) is not { } parameter)
        {
            _defaulted.Add($"{name}={Defaults[name]}");
            return SourceRange.Only(Defaults[name]) with { Origin = ValueOrigin.FilledIn };
        }

        if (ConfigSetting.ParseNumber(parameter.Value) is not { } number || number < least || number > most)
        {
            throw file.Error(
                parameter.Line,
                $"{name} is {UserText.Quote(parameter.Value)}. Give a whole number from {least} to {most}."
            );
        }

        return SourceRange.Only(number);
    }

    private Stated<T> Flag<T>(string name, T whenGiven, T otherwise)
        where T : struct
    {
        if (Find(name) is not { } flag)
        {
            return new(otherwise, ValueOrigin.FilledIn);
        }

        // The overlay assigns a constant, and does not look at the parameter's value.
        if (IsOff(flag))
        {
            draft.Notes.Add($"{name} on line {flag.Line} inverts whatever its value. Remove it to switch it off.");
        }

        return whenGiven;
    }

    private decimal? Millimeters(string name)
    {
        if (Find(name) is not { } parameter)
        {
            return null;
        }

        var millimeters = ConfigSetting.ParseNumber(parameter.Value);
        if (millimeters is null)
        {
            draft.Notes.Add($"{name} on line {parameter.Line} is not a whole number, so it is not read.");
        }

        return millimeters;
    }

    private ConfigSetting? Find(string name) => _parameters.FindLast(parameter => parameter.Name == name);
}
