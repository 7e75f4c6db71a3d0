namespace PanelSdk.Formats;

/// <summary>Reads Linux's panel-timing and display-timings nodes, and the panel around them.</summary>
internal static class TimingNode
{
    public static bool Is(DtsNode node) =>
        node["hactive"] is not null || node["vactive"] is not null || node.Name == "panel-timing";

    /// <summary>The display-timings node that holds a timing, if one does.</summary>
    public static DtsNode? ListOf(DtsNode timing) =>
        timing.Parent is { } parent
        && (parent.Name.Contains("timings", StringComparison.Ordinal) || parent["native-mode"] is not null)
            ? parent
            : null;

    public static PanelDraft Read(List<DtsNode> timings, DtsTree tree, InputFile file)
    {
        var (panel, list) = (new PanelDraft(), ListOf(timings[0]));
        var outer = list ?? timings[0];
        ReadPanel(outer["compatible"] is null ? outer.Parent ?? outer : outer, panel);
        if (timings.Count > 1 && list?["native-mode"] is { } nativeMode)
        {
            if (tree.Target(nativeMode) is { } native && timings.Remove(native))
            {
                timings.Insert(0, native);
            }
            else
            {
                panel.Notes.Add(
                    $"{nativeMode.Place}: native-mode names none of these timings, so they keep the file's order."
                );
            }
        }

        foreach (var node in timings)
        {
            try
            {
                panel.Timings.Add(ReadTiming(node, panel, file));
            }
            catch (InputFileException exception) when (panel.Timings.Count > 0)
            {
                panel.Notes.Add($"{node.Place}: '{node.Name}' is left out. {exception.Reason}");
            }
        }

        panel.CheckSettings = spec => LinkSettings.Check(panel, spec);
        return panel;
    }

    private static StatedTiming ReadTiming(DtsNode node, PanelDraft panel, InputFile file)
    {
        if ((node["interlaced"] ?? node["doubleclk"] ?? node["doublescan"]) is { } flag)
        {
            throw flag.Place.Error(
                $"'{node.Name}' is marked '{flag.Name}', and a spec holds only progressive timings that send each pixel once. Pick another with --node."
            );
        }

        DtsProperty Required(string name) =>
            node[name]
            ?? throw node.Place.Error(
                node.UnknownMacros is [var macro, ..]
                    ? $"'{node.Name}' has no '{name}', and the macro '{macro}' is not defined. Define it, or run the file through cpp first."
                    : $"'{node.Name}' has no '{name}'. Add it, or put the include that sets it beside the file."
            );

        StatedRange Value(string name) =>
            Required(name).Cells() switch
            {
                [var only] => StatedRange.Only(only),
                [var min, var typical, var max] => DtsValues.Range(
                    min,
                    typical,
                    max,
                    name,
                    Required(name).Place,
                    panel.Notes
                ),
                var cells => throw Required(name)
                    .Place.Error($"'{name}' has {cells.Count} cells. Give one, or <min typ max>."),
            };

        StatedAxis Axis(char axis)
        {
            var active = Value($"{axis}active");
            if (active.Min != active.Max)
            {
                panel.Notes.Add(
                    $"{Required($"{axis}active").Place}: only the typical {axis}active is kept, because a mode has one size."
                );
            }

            return new(
                DtsValues.Active((uint)active.Typ!.Value, Required($"{axis}active")),
                null,
                Value($"{axis}front-porch"),
                Value($"{axis}sync-len"),
                Value($"{axis}back-porch")
            );
        }

        var (horizontal, vertical, clock) = (Axis('h'), Axis('v'), Value("clock-frequency"));
        if (clock.Typ == 0)
        {
            throw Required("clock-frequency").Place.Error("'clock-frequency' is 0. Give the pixel clock in Hz.");
        }

        if (clock.Typ < horizontal.TypicalTotal * vertical.TypicalTotal)
        {
            panel.Notes.Add(
                $"{Required("clock-frequency").Place}: clock-frequency gives less than one frame a second. It is read as Hz; the file may mean another unit."
            );
        }

        return new(null, DtsValues.Line(node, file), clock, horizontal, vertical, PixelsPerClock: panel.Lanes ?? 1);
    }

    private static void ReadPanel(DtsNode node, PanelDraft panel)
    {
        var compatible = node["compatible"]?.Strings.ToList() ?? [];

        // Where the timings hang in a display controller, 'compatible' names that and not the panel.
        var isPanel =
            node.Name.Contains("panel", StringComparison.Ordinal)
            || compatible.Exists(name => name.Contains("panel", StringComparison.Ordinal));
        if (
            isPanel
            && compatible.FirstOrDefault()?.Split(',', 2, StringSplitOptions.TrimEntries)
                is [[_, ..] vendor, [_, ..] model]
            && !model.Contains("panel", StringComparison.Ordinal)
        )
        {
            (panel.Vendor, panel.Model) = (vendor, model.ToUpperInvariant());
        }

        panel.WidthMillimeters = DtsValues.Optional(node["width-mm"], 1, panel.Notes) is [> 0 and var width]
            ? width
            : null;
        panel.HeightMillimeters = DtsValues.Optional(node["height-mm"], 1, panel.Notes) is [> 0 and var height]
            ? height
            : null;
        var mapping = node.Text("data-mapping")
            ?? (
                node.Text("fsl,data-mapping") is { } order
                && DtsValues.Optional(node["fsl,data-width"], 1, panel.Notes) is [var bits]
                    ? $"{order}-{bits}"
                    : null
            );
        (panel.Mapping, panel.BitsPerColor) = mapping switch
        {
            "jeida-18" or "spwg-18" => (LvdsMapping.Jeida, 6),
            "jeida-24" => (LvdsMapping.Jeida, 8),
            "jeida-30" => (LvdsMapping.Jeida, 10),
            "vesa-24" or "spwg-24" => (LvdsMapping.Vesa, 8),
            "vesa-30" => (LvdsMapping.Vesa, 10),
            _ => default((LvdsMapping?, int?)),
        };
        if (mapping is not null && panel.Mapping is null)
        {
            panel.Notes.Add($"{node.Place}: the data-mapping \"{mapping}\" is not an LVDS mapping, and is left out.");
        }

        if (
            node.Parent?["fsl,dual-channel"] is not null
            || node.SelfAndDescendants()
                .Any(port => (port["dual-lvds-odd-pixels"] ?? port["dual-lvds-even-pixels"]) is not null)
        )
        {
            panel.Lanes = 2;
        }

        panel.Interface =
            compatible.Contains("panel-lvds") || panel.Mapping is not null || panel.Lanes is not null
                ? PanelInterface.Lvds
            : compatible.Contains("panel-dpi") ? PanelInterface.Rgb
            : PanelInterface.Other;
    }
}
