namespace PanelSdk.Formats;

/// <summary>Reads a panel node of Amlogic's LCD driver.</summary>
internal static class AmlogicNode
{
    // The driver takes a smaller pixel clock as a frame rate, and 0 as 60 Hz.
    private const int LeastPixelClockHz = 200;
    private const int DefaultFrameRateHz = 60;

    // The screen's size is often given as an aspect ratio, such as 16 9.
    private const int LargestAspectTerm = 32;

    public static bool Is(DtsNode node) => node["basic_setting"] is not null;

    public static PanelDraft Read(DtsNode node, InputFile file)
    {
        var setting = node["basic_setting"]!;
        var basic = setting.Cells(4);
        var panel = new PanelDraft
        {
            Model = node.Text("model_name"),
            BitsPerColor = basic is [_, _, _, _, >= 1 and <= 16 and var bits, ..] ? (int)bits : null,
        };
        if (basic is [_, _, _, _, _, > LargestAspectTerm and var width, > LargestAspectTerm and var height, ..])
        {
            (panel.WidthMillimeters, panel.HeightMillimeters) = (width, height);
        }

        ReadLink(node, panel);
        var (ranges, syncs) = (
            DtsValues.Optional(node["range_setting"], 6, panel.Notes),
            DtsValues.Optional(node["lcd_timing"], 6, panel.Notes)
        );
        List<SettingCheck> faults = [];

        // A bound of 0 is one that the node leaves open.
        StatedRange Range(int index, decimal typical, string what) =>
            ranges is null
                ? StatedRange.Only(typical)
                : DtsValues.Range(
                    ranges[index] > 0 ? ranges[index] : null,
                    typical,
                    ranges[index + 1] > 0 ? ranges[index + 1] : null,
                    what,
                    node["range_setting"]!.Place,
                    panel.Notes
                );

        StatedAxis Axis(int index, string period)
        {
            var (active, total) = (DtsValues.Active(basic[index], setting), basic[index + 2]);
            var axis =
                total >= active && total <= ushort.MaxValue
                    ? new StatedAxis(active, Range(index * 2, total, period))
                    : throw setting.Place.Error(
                        $"The {period} of 'basic_setting' is {total}. Give {active}, the picture's size, to {ushort.MaxValue}."
                    );
            if (syncs is null)
            {
                return axis;
            }

            var (sync, back) = (syncs[index * 3], syncs[(index * 3) + 1]);
            if ((decimal)total - active - sync - back is >= 0 and var front)
            {
                return axis with
                {
                    Front = StatedRange.Only(front),
                    Sync = StatedRange.Only(sync),
                    Back = StatedRange.Only(back),
                };
            }

            faults.Add(
                new(
                    false,
                    $"{node["lcd_timing"]!.Place}: a sync of {sync} and a back porch of {back} do not fit in the {total - active} that {period} leaves."
                )
            );
            panel.Notes.Add($"{faults[^1]} They are left out.");
            return axis;
        }

        var (horizontal, vertical, clock) = (
            Axis(0, "h_period"),
            Axis(1, "v_period"),
            node["clk_attr"]?.Cells(4)[3] ?? 0
        );
        decimal? frameRate =
            clock == 0 ? DefaultFrameRateHz
            : clock < LeastPixelClockHz ? clock
            : null;
        if (clock == 0)
        {
            panel.Notes.Add(
                $"{node.Place}: the node gives no pixel clock, which the driver takes as {DefaultFrameRateHz} Hz."
            );
        }

        var clockHz = Range(4, frameRate * basic[2] * basic[3] ?? clock, "pixel clock");
        panel.Timings.Add(
            new(
                null,
                DtsValues.Line(node, file),
                clockHz,
                horizontal,
                vertical,
                frameRate is { } rate ? StatedRange.Only(rate) : null,
                PixelsPerClock: panel.Lanes ?? 1
            )
        );
        var power = new AmlogicPowerSteps(node, panel.Notes);
        panel.CheckSettings = spec => [.. faults, .. LinkSettings.Check(panel, spec), .. power.Check(spec.Power)];
        return panel;
    }

    private static void ReadLink(DtsNode node, PanelDraft panel)
    {
        panel.Interface = node.Text("interface") switch
        {
            "lvds" => PanelInterface.Lvds,
            "vbyone" => PanelInterface.VByOne,
            "minilvds" => PanelInterface.MiniLvds,
            "mipi" => PanelInterface.MipiDsi,
            "edp" => PanelInterface.Edp,
            "ttl" or "rgb" => PanelInterface.Rgb,
            _ => PanelInterface.Other,
        };
        if (
            panel.Interface == PanelInterface.Lvds
            && DtsValues.Optional(node["lvds_attr"], 2, panel.Notes) is [var repack, var dualPort, ..]
        )
        {
            (panel.Mapping, panel.Lanes) = (repack == 0 ? LvdsMapping.Jeida : LvdsMapping.Vesa, dualPort == 0 ? 1 : 2);
        }
        else if (
            panel.Interface == PanelInterface.VByOne
            && DtsValues.Optional(node["vbyone_attr"], 3, panel.Notes) is { } cells
        )
        {
            (panel.Lanes, panel.Areas, panel.ByteMode) = cells
                is [>= 1 and <= 64 and var lanes, >= 1 and <= 64 and var areas, >= 3 and <= 5 and var bytes, ..]
                ? ((int)lanes, (int)areas, (int)bytes)
                : throw node["vbyone_attr"]!.Place.Error(
                    $"'vbyone_attr' gives {cells[0]} lanes, {cells[1]} regions and byte mode {cells[2]}. Give 1 to 64 lanes and regions, and a byte mode of 3 to 5."
                );
        }
    }
}
