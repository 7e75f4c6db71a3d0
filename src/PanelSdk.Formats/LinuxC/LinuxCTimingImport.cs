namespace PanelSdk.Formats;

/// <summary>Reads one <c>drm_display_mode</c> or <c>display_timing</c>.</summary>
internal sealed class LinuxCTimingImport(LinuxCTiming timing, List<string> notes)
{
    private const int HertzPerKilohertz = 1000;

    private static readonly string[] TimingFields =
    [
        "pixelclock",
        "hactive",
        "hfront_porch",
        "hback_porch",
        "hsync_len",
        "vactive",
        "vfront_porch",
        "vback_porch",
        "vsync_len",
        "flags",
    ];

    private static readonly string[] ModeFields =
    [
        "clock",
        "hdisplay",
        "hsync_start",
        "hsync_end",
        "htotal",
        "vdisplay",
        "vsync_start",
        "vsync_end",
        "vtotal",
        "vscan",
        "flags",
        "type",
        "name",
        "width_mm",
        "height_mm",
    ];

    private readonly CValue _fields = timing.HasRanges ? timing.Value.WithFields(TimingFields) : timing.Value;

    /// <exception cref="InputFileException">A number that the timing needs is missing or unknown.</exception>
    public SourceTiming Read(InputFile file)
    {
        var read = timing.HasRanges ? ReadRanges() : ReadMode();
        var set = timing.HasRanges ? KernelFlags.Timing : KernelFlags.Mode;
        var signaling = LinuxCFlagsImport.Read(set, "'flags'", _fields["flags"], notes)?.Signaling
            ?? Signaling.Unstated;
        LinuxCFields.NoteUnread(_fields, timing.HasRanges ? TimingFields : ModeFields, notes);
        return read with
        {
            Line = _fields.Place.File == file.Path ? _fields.Place.Line : null,
            HSyncPolarity = Stated.As(signaling.HSyncPolarity, ValueOrigin.Read),
            VSyncPolarity = Stated.As(signaling.VSyncPolarity, ValueOrigin.Read),
            DePolarity = Stated.As(signaling.DePolarity, ValueOrigin.Read),
            ClockEdge = Stated.As(signaling.ClockEdge, ValueOrigin.Read),
        };
    }

    private SourceTiming ReadMode()
    {
        if (_fields["vscan"] is { Number: not (0 or 1) } scans)
        {
            throw scans.Place.Error(
                $"'{timing.Name}' sends each line {scans.Require("'vscan'")} times, "
                    + "and a spec holds no such timing. Pick another with --node."
            );
        }

        var clockKilohertz = Needed(_fields, "clock", "clock", int.MaxValue);
        return new(SourceRange.Only(clockKilohertz * HertzPerKilohertz), ReadEdges("h"), ReadEdges("v"))
        {
            Name = _fields["name"]?.Quoted,
            IsInitial = (_fields["type"]?.Number & KernelNames.PreferredMode) > 0,
        };
    }

    /// <summary>A mode counts each edge from the picture's first pixel or line.</summary>
    private SourceAxis ReadEdges(string axis)
    {
        int Edge(string name) => (int)Needed(_fields, axis + name, axis + name, ushort.MaxValue);

        var (active, syncStart, syncEnd, total) = (
            Edge("display"),
            Edge("sync_start"),
            Edge("sync_end"),
            Edge("total")
        );
        if (active <= syncStart && syncStart <= syncEnd && syncEnd <= total)
        {
            return SourceAxis.FromPorches(active, new(syncStart - active, syncEnd - syncStart, total - syncEnd));
        }

        var edges = string.Join(", ", new[] { active, syncStart, syncEnd, total }.Select(edge => Numbers.Text(edge)));
        throw _fields[axis + "sync_start"]!.Place.Error(
            $"In '{timing.Name}', {axis}display, {axis}sync_start, {axis}sync_end and {axis}total are {edges}. "
                + "Each counts from the picture's start, so none may be below the one before it. Correct them."
        );
    }

    private SourceTiming ReadRanges() =>
        new(ReadRange("pixelclock", mayBeZero: false), ReadPorches("h"), ReadPorches("v"));

    private SourceAxis ReadPorches(string axis)
    {
        var name = $"{axis}active";
        var active = ReadRange(name, mayBeZero: false, most: ushort.MaxValue);
        if (active.Min != active.Max)
        {
            notes.Add($"{_fields[name]!.Place}: only the typical {name} is kept, because a mode has one size.");
        }

        return new(
            (int)active.Typ!.Value,
            Front: ReadRange($"{axis}front_porch"),
            Sync: ReadRange($"{axis}sync_len"),
            Back: ReadRange($"{axis}back_porch")
        );
    }

    private SourceRange ReadRange(string name, bool mayBeZero = true, long most = uint.MaxValue)
    {
        if (_fields[name]?.WithFields("min", "typ", "max") is not { } entry)
        {
            return mayBeZero ? Zero(name) : throw Missing(name);
        }

        var typical = mayBeZero ? Count(entry["typ"], name, most) : Needed(entry, "typ", name, most);
        if ((entry["min"]?.Unknown ?? entry["max"]?.Unknown) is { } unknown)
        {
            notes.Add($"{unknown.Describe($"the range of {name}")} Only its typical value is kept.");
            return SourceRange.Only(typical);
        }

        var (min, max) = (Count(entry["min"], name, uint.MaxValue), Count(entry["max"], name, uint.MaxValue));
        var hasRange = min != 0 || max != 0;
        return hasRange ? DtsValues.Range(min, typical, max, name, entry.Place, notes) : SourceRange.Only(typical);
    }

    private SourceRange Zero(string name)
    {
        notes.Add($"{_fields.Place}: '{timing.Name}' has no {name}, so C makes it 0.");
        return SourceRange.Only(0);
    }

    private long Needed(CValue owner, string field, string name, long most) =>
        Count(owner[field], name, most) is > 0 and var count ? count : throw Missing(name);

    /// <summary>C makes a field that is left out 0.</summary>
    private long Count(CValue? value, string name, long most)
    {
        var count = value?.Require($"'{name}' of '{timing.Name}'") ?? 0;
        return count >= 0 && count <= most
            ? count
            : throw value!.Place.Error(
                $"'{name}' is {Numbers.Text((decimal)count)}, "
                    + $"and its field holds 0 to {Numbers.Text((decimal)most)}. Correct it."
            );
    }

    private InputFileException Missing(string name) =>
        (_fields[name] ?? _fields).Place.Error(
            $"'{timing.Name}' gives no {name}, so it is no whole timing. Add it from the datasheet."
        );
}
