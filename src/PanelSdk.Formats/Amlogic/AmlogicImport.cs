namespace PanelSdk.Formats;

/// <summary>Reads a panel node of Amlogic's LCD driver.</summary>
internal static class AmlogicImport
{
    // basic_setting starts with the active size and the totals, which are enough for an import.
    private const int TimingCells = 4;
    private const int BasicCells = 7;
    private const int BitsPerColorCell = 4;
    private const int ScreenWidthCell = 5;
    private const int ScreenHeightCell = 6;

    private const int MostBitsPerColor = 16;

    // The screen's size is often given as an aspect ratio, such as 16 9, or as the size in pixels.
    private const int LargestAspectTerm = 32;

    public static bool IsPanel(DtsNode node) => node.Has("basic_setting");

    public static PanelDraft Read(DtsNode source, InputFile file)
    {
        var basicCells = source["basic_setting"]!.Cells(least: TimingCells);
        var panel = new PanelDraft();
        var node = new AmlogicNode(source, panel);
        node.Required("basic_setting", BasicCells);

        panel.Model = node.Text("model_name");
        ReadDepthAndSize(node, basicCells, panel);
        new AmlogicLinkImport(node, panel).Read();
        panel.Timings.Add(new AmlogicTimingImport(node, basicCells, panel).Read(file));

        var onSteps = AmlogicPowerImport.Read(node["power_on_step"], panel.Notes);
        var offSteps = AmlogicPowerImport.Read(node["power_off_step"], panel.Notes);
        new AmlogicDelayImport(onSteps, offSteps, panel).Read();

        node.NoteUnread();
        return panel;
    }

    private static void ReadDepthAndSize(AmlogicNode node, List<uint> basicCells, PanelDraft panel)
    {
        var bitsPerColor = basicCells.ElementAtOrDefault(BitsPerColorCell);
        if (bitsPerColor is >= 1 and <= MostBitsPerColor)
        {
            panel.Link = panel.Link with { BitsPerColor = (int)bitsPerColor };
        }
        else if (basicCells.Count > BitsPerColorCell)
        {
            node.Note("basic_setting", $"{bitsPerColor} bits a colour are left out. Give 1 to {MostBitsPerColor}.");
        }

        var width = basicCells.ElementAtOrDefault(ScreenWidthCell);
        var height = basicCells.ElementAtOrDefault(ScreenHeightCell);
        var isSizeInPixels = width == basicCells[0] && height == basicCells[1];
        if (width > LargestAspectTerm && height > LargestAspectTerm && !isSizeInPixels)
        {
            panel.WidthMillimeters = width;
            panel.HeightMillimeters = height;
        }
    }
}
