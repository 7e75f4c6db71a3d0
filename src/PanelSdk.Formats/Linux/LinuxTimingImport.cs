namespace PanelSdk.Formats;

/// <summary>Reads a panel-timing node, or one child of display-timings.</summary>
internal sealed class LinuxTimingImport(DtsNode node, List<string> notes)
{
    public SourceTiming Read(InputFile file)
    {
        RefuseOtherScans();
        var horizontal = ReadAxis("hactive", "hfront-porch", "hsync-len", "hback-porch");
        var vertical = ReadAxis("vactive", "vfront-porch", "vsync-len", "vback-porch");
        var clockHz = ReadClockHz(pixelsPerFrame: horizontal.TypicalTotal * vertical.TypicalTotal);
        return new(clockHz, horizontal, vertical) { Line = DtsValues.Line(node, file) };
    }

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

    private SourceAxis ReadAxis(string activeName, string frontName, string syncName, string backName) =>
        new(
            Active: ReadActive(Required(activeName)),
            Front: ReadRange(Required(frontName)),
            Sync: ReadRange(Required(syncName)),
            Back: ReadRange(Required(backName))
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
        var property = Required("clock-frequency");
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

    private DtsProperty Required(string name)
    {
        if (node[name] is { } property)
        {
            return property;
        }

        if (node.UnknownMacros is [var macro, ..])
        {
            throw node.Place.Error(
                $"'{node.Name}' has no '{name}', and the macro '{macro}' is not defined. "
                    + "Define it, or run the file through cpp first."
            );
        }

        throw node.Place.Error(
            $"'{node.Name}' has no '{name}'. Add it, or put the include that sets it beside the file."
        );
    }
}
