namespace PanelSdk.Formats;

/// <summary>Writes a panel as the structs that Linux's panel-simple.c, or panel-edp.c, lists.</summary>
internal static class LinuxCExport
{
    public static byte[] Write(ExportRequest request)
    {
        var video = request.VideoMode(LinuxCRanges.ClockStepHz);
        var compatible = LinuxBindingExport.Compatible(request);
        var name = CText.Words(compatible, '_');
        var link = new LinuxCLinkExport(request);
        request.Notes.Add($"Copy the structs into {link.Driver}, and the entry into its {link.MatchTable}.");

        var signaling = link.Carried(video.Signaling);
        var ranges = LinuxCRanges.Of(request, video);
        var kind = ranges is null ? "mode" : "timing";
        string[] description =
        [
            $".{kind}s = &{name}_{kind},",
            $".num_{kind}s = 1,",
            .. link.BitsPerColor(),
            .. Size(request),
            .. CStruct.Group(
                "delay",
                LinuxCDelays.Of(request).Select(delay => CStruct.Number(delay.Field, delay.Milliseconds))
            ),
            .. link.BusFields(signaling),
        ];
        string[] lines =
        [
            .. ranges is null
                ? CStruct.Definition($"drm_display_mode {name}_mode", ModeFields(video, signaling))
                : CStruct.Definition($"display_timing {name}_timing", TimingFields(video, ranges, signaling)),
            "",
            .. request.Panel.Interface == PanelInterface.MipiDsi
                ? CStruct.Definition(
                    $"panel_desc_dsi {name}",
                    [.. CStruct.Group("desc", description), .. link.DsiFields()]
                )
                : CStruct.Definition($"panel_desc {name}", description),
            "",
            .. CStruct.Definition($"of_device_id {name}_of_match[]", MatchEntries(compatible, name)),
        ];
        return CText.File(request, lines);
    }

    private static string[] ModeFields(VideoMode video, Signaling signaling) =>
        [
            CStruct.Number("clock", video.PixelClockHz / LinuxCRanges.ClockStepHz, int.MaxValue),
            .. Edges("h", video.HActivePixels, video.HPixels),
            .. Edges("v", video.VActiveLines, video.VLines),
            .. CStruct.Flags("flags", KernelFlags.Mode.NamesFor(signaling)),
        ];

    /// <summary>As sums, the way the driver's own entries show their porches.</summary>
    private static IEnumerable<string> Edges(string axis, int active, Porches porches)
    {
        RefuseLargeTotal(axis, active, porches);
        int[] parts = [active, porches.Front, porches.Sync, porches.Back];
        string[] names = ["display", "sync_start", "sync_end", "total"];
        return names.Select(
            (edge, index) =>
                $".{axis}{edge} = {string.Join(" + ", parts[..(index + 1)].Select(part => Numbers.Text(part)))},"
        );
    }

    private static string[] TimingFields(VideoMode video, LinuxCRanges ranges, Signaling signaling) =>
        [
            Range("pixelclock", ranges.ClockHz.Min!.Value, video.PixelClockHz, ranges.ClockHz.Max!.Value),
            .. AxisRanges("h", video.HActivePixels, ranges.HPixels),
            .. AxisRanges("v", video.VActiveLines, ranges.VLines),
            .. CStruct.Flags("flags", KernelFlags.Timing.NamesFor(signaling)),
        ];

    private static string[] AxisRanges(string axis, int active, PorchRanges ranges)
    {
        var (least, typical, most) = ranges;
        RefuseLargeTotal(axis, active, typical);
        return
        [
            Range($"{axis}active", active, active, active),
            Range($"{axis}front_porch", least.Front, typical.Front, most.Front),
            Range($"{axis}back_porch", least.Back, typical.Back, most.Back),
            Range($"{axis}sync_len", least.Sync, typical.Sync, most.Sync),
        ];
    }

    private static void RefuseLargeTotal(string axis, int active, Porches porches) =>
        CText.Cell($"{axis}total", active + porches.Sum, ushort.MaxValue);

    private static string Range(string name, params decimal[] values) =>
        $".{name} = {{ {string.Join(", ", values.Select(value => CText.Cell(name, value)))} }},";

    private static IEnumerable<string> Size(ExportRequest request)
    {
        if (ExportedLink.SizeMillimeters(request.Panel) is var (width, height))
        {
            return CStruct.Group("size", [CStruct.Number("width", width), CStruct.Number("height", height)]);
        }

        request.Notes.Add("The spec gives no general.active-width and active-height, so the file has no size.");
        return [];
    }

    private static string[] MatchEntries(string compatible, string name) =>
        ["{", $"\t.compatible = {CText.Quoted(compatible)},", $"\t.data = &{name},", "}, {", "\t/* sentinel */", "}"];
}
