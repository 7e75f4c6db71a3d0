namespace PanelSdk.Formats;

/// <summary>Writes the fields of a <c>panel_desc</c> that describe the link, as the driver's probe checks them.</summary>
internal sealed class LinuxCLinkExport(ExportRequest request)
{
    private const int UsualDsiLanes = 4;

    private readonly PanelInterface _kind = request.Panel.Interface;
    private readonly SourceLink _link = request.Setup.Link;

    /// <summary>panel-simple refuses an eDP panel.</summary>
    public string Driver => _kind == PanelInterface.Edp ? "panel-edp.c" : "panel-simple.c";

    public string MatchTable => _kind == PanelInterface.MipiDsi ? "dsi_of_match" : "platform_of_match";

    private int Bits =>
        _link.BitsPerColor?.Value ?? (_link.BitsPerPixel is null ? ExportedLink.BitsPerColor(request) : 6);

    /// <summary>
    /// The polarities that the file holds. panel-simple warns of a clock edge on LVDS, and panel-edp has no
    /// bus_flags.
    /// </summary>
    public Signaling Carried(Signaling signaling)
    {
        LinuxSignalingExport.NoteUnstated(request, signaling, "the file");
        var (leftOut, carried) = _kind switch
        {
            PanelInterface.Lvds => ([SignalingKey.ClockEdge], signaling with { ClockEdge = null }),
            PanelInterface.Edp => (
                [SignalingKey.DePolarity, SignalingKey.ClockEdge],
                signaling with
                {
                    DePolarity = null,
                    ClockEdge = null,
                }
            ),
            _ => (Array.Empty<SignalingKey>(), signaling),
        };
        ExportedSignaling.NoteLeftOut(request, signaling, [SignalingKey.Sync, .. leftOut]);
        return carried;
    }

    public string[] BitsPerColor() => [CStruct.Number("bpc", Bits)];

    public List<string> BusFields(Signaling signaling)
    {
        List<string> fields = [];
        if (BusFormat() is { } format)
        {
            fields.Add($".bus_format = {format.Macro},");
        }

        fields.AddRange(CStruct.Flags("bus_flags", KernelFlags.Bus.NamesFor(signaling)));
        if (_kind is PanelInterface.Lvds or PanelInterface.Rgb or PanelInterface.MipiDsi)
        {
            fields.Add(
                $".connector_type = {KernelNames.Connectors.First(connector => connector.Interface == _kind).Name},"
            );
        }
        else if (_kind != PanelInterface.Edp)
        {
            request.Notes.Add(
                "panel-simple has no connector type for this interface. It warns, and takes the panel for a parallel one."
            );
        }

        if (_kind != PanelInterface.MipiDsi)
        {
            var lanes = _link.Lanes?.Value > 1 ? _link.Lanes : null;
            var hasFormat = _kind is PanelInterface.Rgb;
            LeftOutLink.Note(
                request,
                new()
                {
                    Lanes = lanes,
                    Areas = _link.Areas,
                    ByteMode = _link.ByteMode,
                    BitsPerPixel = hasFormat ? null : _link.BitsPerPixel,
                }
            );
        }

        return fields;
    }

    public string[] DsiFields()
    {
        request.Notes.Add(
            "The spec does not say how the DSI link runs, so flags has plain video mode. That is PanelSdk's choice."
        );
        var depth = _link.BitsPerPixel is { } bits ? (int?)bits.Value : null;
        var format = KernelNames.DsiFormats.FirstOrDefault(known =>
            known.Depth.BitsPerPixel?.Value == depth && (depth is not null || known.Depth.BitsPerColor?.Value == Bits)
        );
        if (format.Name is null)
        {
            throw new NotSupportedException(
                $"Linux 6.1 has no DSI format for {Numbers.Text(Bits)} bits a colour. Export the panel as 'dts', "
                    + "'c' or 'json'."
            );
        }

        var lanes = _link.Lanes?.Value ?? ExportedLink.Assume(request, UsualDsiLanes, "link.lanes", "4 lanes");
        return [".flags = MIPI_DSI_MODE_VIDEO,", $".format = {format.Name},", CStruct.Number("lanes", lanes)];
    }

    private LinuxBusFormat? BusFormat()
    {
        if (_kind is not (PanelInterface.Lvds or PanelInterface.Rgb))
        {
            return null;
        }

        var format = _kind == PanelInterface.Lvds ? LvdsFormat() : ParallelFormat();
        if (format is null)
        {
            request.Notes.Add(
                "PanelSdk knows no bus_format of Linux 6.1 for this link's depth and mapping, "
                    + "so the file has none, and the driver warns. Add your kernel's."
            );
        }

        return format;
    }

    private LinuxBusFormat? LvdsFormat()
    {
        // The mappings differ only in the fourth pair, which 6 bits do not use.
        var mapping = Bits == 6 ? LvdsMapping.Jeida : ExportedLink.Mapping(request);
        return Array.Find(LinuxBusFormat.All, format => format.Mapping == mapping && format.BitsPerColor == Bits);
    }

    private LinuxBusFormat? ParallelFormat() =>
        request.Timing!.Mode.Packing.IsSerial ? null : LinuxBusFormat.ParallelFor(_link with { BitsPerColor = Bits });
}
