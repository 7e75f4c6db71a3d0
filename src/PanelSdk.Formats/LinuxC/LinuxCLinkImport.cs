namespace PanelSdk.Formats;

/// <summary>Reads a panel's interface, depth, mapping, lanes and bus flags.</summary>
internal sealed class LinuxCLinkImport(LinuxCSettings settings, PanelDraft draft)
{
    private const int MostBitsPerColor = 16;
    private const int MostDsiLanes = 8;

    public void Read()
    {
        var kind = ReadConnector();
        var link = ReadBusFormat() ?? new SourceLink();
        if (link.Mapping is not null && kind is not (null or PanelInterface.Lvds))
        {
            draft.Notes.Add(
                "The bus format is one of LVDS, and the connector type is another, so the mapping is left out."
            );
            link = link with { Mapping = null };
        }

        kind ??= link.Mapping is null ? null : PanelInterface.Lvds;
        if (kind == PanelInterface.MipiDsi)
        {
            link = ReadDsi() ?? link;
            link = link with { Lanes = Stated.As((int?)Optional("lanes", MostDsiLanes), ValueOrigin.Read) };
        }

        draft.Link = WithBitsPerColor(link) with { Interface = Stated.As(kind, ValueOrigin.Read) };
        if (kind == PanelInterface.Lvds)
        {
            draft.Notes.Add(
                "A driver's timing counts whole pixels. How many LVDS channels carry them is in the device tree."
            );
        }

        ReadBusFlags();
    }

    private long? Optional(string name, long most) =>
        LinuxCFields.Optional(settings.Find(name), name, most, draft.Notes);

    private PanelInterface? ReadConnector()
    {
        var field = settings.Described("connector_type");
        foreach (var (name, code, kind) in KernelNames.Connectors)
        {
            if (field is null ? settings.RegisteredConnector == name : field.Number == code)
            {
                return kind;
            }
        }

        NoteUnknownCode(field, "connector_type");

        // Only a description for that link has these.
        var panel = settings.Panel;
        return panel.Definition.HasType("panel_desc_dsi") ? PanelInterface.MipiDsi
            : panel.Field("delay.hpd_absent", "delay.hpd_reliable") is { Number: not null } ? PanelInterface.Edp
            : null;
    }

    private SourceLink? ReadBusFormat()
    {
        var field = settings.Described("bus_format");
        var format = field?.Number is >= 0 and <= uint.MaxValue and var code
            ? LinuxBusFormat.WithCode((uint)code)
            : null;
        if (format is null)
        {
            NoteUnknownCode(field, "bus_format");
        }

        return format?.Link;
    }

    private SourceLink? ReadDsi()
    {
        var field = settings.Find("format");
        if (field?.Number is >= 0 and var code && code < KernelNames.DsiFormats.Count)
        {
            return KernelNames.DsiFormats[(int)code].Depth;
        }

        NoteUnknownCode(field, "format");
        return null;
    }

    private void NoteUnknownCode(CValue? field, string name)
    {
        if (field is { Name: null, Unknown: { } unknown })
        {
            draft.Notes.Add($"{unknown.Describe($"'{name}'")} It is left out.");
        }
        else if (field is not null && field.Number != 0)
        {
            draft.Notes.Add($"{field.Place}: the {name} {field.Text} is not one that PanelSdk knows, and is left out.");
        }
    }

    /// <summary>The format says what is on the wire, and bpc may be what the glass shows.</summary>
    private SourceLink WithBitsPerColor(SourceLink link)
    {
        if (Optional("bpc", MostBitsPerColor) is not { } bits || link.BitsPerColor?.Value == bits)
        {
            return link;
        }

        if (link is { BitsPerColor: null, BitsPerPixel: null })
        {
            return link with { BitsPerColor = (int)bits };
        }

        draft.Notes.Add(
            $"{settings.Find("bpc")!.Place}: bpc is {Numbers.Text((decimal)bits)}, "
                + "and the format on the wire has another depth. The format's is kept."
        );
        return link;
    }

    private void ReadBusFlags()
    {
        var flags = LinuxCFlagsImport.Read(KernelFlags.Bus, "'bus_flags'", settings.Find("bus_flags"), draft.Notes);
        if (flags is { IsBitOrderReversed: true })
        {
            draft.Link = draft.Link with { IsBitOrderReversed = true };
        }

        for (var index = 0; index < draft.Timings.Count; index++)
        {
            var timing = draft.Timings[index];
            draft.Timings[index] = timing with
            {
                DePolarity = Settle(
                    SignalingKey.DePolarity,
                    timing.DePolarity,
                    flags?.Signaling.DePolarity,
                    flags?.Place
                ),
                ClockEdge = Settle(SignalingKey.ClockEdge, timing.ClockEdge, flags?.Signaling.ClockEdge, flags?.Place),
            };
        }
    }

    /// <summary>
    /// panel-simple gives the controller bus_flags. Of a display_timing's flags, only the syncs reach the mode.
    /// </summary>
    private Stated<T>? Settle<T>(SignalingKey key, Stated<T>? ofTiming, T? ofBus, CPlace? busPlace)
        where T : struct, Enum
    {
        if (ofBus is not { } passedOn)
        {
            if (ofTiming is not null && settings.Panel.IsPanelDesc)
            {
                var cause =
                    $"Only the timing's flags give the {key.Key}, "
                    + "and panel-simple hands the controller only bus_flags. Set it there too.";
                draft.Findings.Add(SetupFinding.NotJudged("Driver", cause));
            }

            return ofTiming;
        }

        if (ofTiming is { } own && !own.Value.Equals(passedOn))
        {
            draft.Notes.Add(
                $"{busPlace}: bus_flags and the timing's flags disagree on the {key.Key}. "
                    + "The controller gets bus_flags, so that is kept."
            );
        }

        return passedOn;
    }
}
