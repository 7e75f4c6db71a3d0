namespace PanelSdk.Formats;

/// <summary>Reads a panel-timing node, one child of display-timings, or Zephyr's timing node.</summary>
internal sealed class LinuxTimingImport(DtsNode node, LinuxProperties properties, List<string> notes)
{
    public SourceTiming Read(InputFile file)
    {
        RefuseOtherScans();
        var horizontal = ReadAxis(Size("hactive", "width"), "hfront-porch", "hsync-len", "hback-porch");
        var vertical = ReadAxis(Size("vactive", "height"), "vfront-porch", "vsync-len", "vback-porch");
        var clockHz = ReadClockHz(pixelsPerFrame: horizontal.TypicalTotal * vertical.TypicalTotal);
        var timing = new SourceTiming(clockHz, horizontal, vertical)
        {
            Line = DtsValues.Line(node, file),
            HSyncPolarity = ReadPolarity("hsync-active"),
            VSyncPolarity = ReadPolarity("vsync-active"),
            DePolarity = ReadPolarity("de-active"),
            ClockEdge = ReadClockEdge(),
        };
        return LinuxImport.IsZephyrTiming(node) ? ZephyrDriver.AsSent(timing, node, notes) : timing;
    }

    /// <summary>Zephyr keeps the picture's size in the display's node, above the timing.</summary>
    private DtsProperty Size(string linuxName, string zephyrName) =>
        LinuxImport.IsZephyrTiming(node) && !node.Has(linuxName)
            ? Required(node.Parent ?? node, zephyrName)
            : Required(node, linuxName);

    private Stated<ActiveLevel>? ReadPolarity(string name) =>
        properties.Cell(node, name) switch
        {
            null => null,
            0 => new Stated<ActiveLevel>(ActiveLevel.Low),
            _ => new Stated<ActiveLevel>(ActiveLevel.High),
        };

    /// <summary>In both bindings, 1 drives the data on the rising edge, to be sampled on the falling one.</summary>
    private Stated<SamplingEdge>? ReadClockEdge() =>
        properties.Cell(node, "pixelclk-active") switch
        {
            null => null,
            0 => new Stated<SamplingEdge>(SamplingEdge.Rising),
            _ => new Stated<SamplingEdge>(SamplingEdge.Falling),
        };

    private void RefuseOtherScans()
    {
        var flag = node["interlaced"] ?? node["doubleclk"] ?? node["doublescan"];
        if (flag is not null)
        {
            throw flag.Place.Error(
                $"'{node.Name}' is marked '{flag.Name}', and a spec holds only progressive timings "
                    + "that send each pixel once. Pick another with --node."
            );
        }
    }

    private SourceAxis ReadAxis(DtsProperty active, string frontName, string syncName, string backName) =>
        new(
            Active: ReadActive(active),
            Front: ReadRange(Required(node, frontName)),
            Sync: ReadRange(Required(node, syncName)),
            Back: ReadRange(Required(node, backName))
        );

    private int ReadActive(DtsProperty property)
    {
        var active = ReadRange(property);
        if (active.Min != active.Max)
        {
            notes.Add($"{property.Place}: only the typical {property.Name} is kept, because a mode has one size.");
        }

        return DtsValues.Active((uint)active.Typ!.Value, property);
    }

    private SourceRange ReadClockHz(decimal? pixelsPerFrame)
    {
        if (LinuxImport.IsZephyrTiming(node) && !node.Has("clock-frequency"))
        {
            notes.Add($"{node.Place}: '{node.Name}' has no clock-frequency, so the timing is read without a clock.");
            return new(Min: null, Typ: null, Max: null);
        }

        var property = Required(node, "clock-frequency");
        var clockHz = ReadRange(property);
        if (clockHz.Typ == 0)
        {
            throw property.Place.Error("'clock-frequency' is 0. Give the pixel clock in Hz.");
        }

        if (clockHz.Typ < pixelsPerFrame)
        {
            notes.Add(
                $"{property.Place}: clock-frequency gives less than one frame a second. "
                    + "It is read as Hz; the file may mean another unit."
            );
        }

        return clockHz;
    }

    private SourceRange ReadRange(DtsProperty property)
    {
        var cells = property.Cells();
        return cells switch
        {
            [var typical] => SourceRange.Only(typical),
            [var min, var typical, var max] => DtsValues.Range(min, typical, max, property.Name, property.Place, notes),
            _ => throw property.Place.Error($"'{property.Name}' has {cells.Count} cells. Give one, or <min typ max>."),
        };
    }

    private DtsProperty Required(DtsNode owner, string name)
    {
        if (properties.Take(owner, name) is { } property)
        {
            return property;
        }

        if (owner.UnknownMacros is [var macro, ..])
        {
            throw owner.Place.Error(
                $"'{owner.Name}' has no '{name}', and the macro '{macro}' is not defined. "
                    + "Define it, or run the file through cpp first."
            );
        }

        throw owner.Place.Error(
            $"'{owner.Name}' has no '{name}'. Add it, or put the include that sets it beside the file."
        );
    }
}
