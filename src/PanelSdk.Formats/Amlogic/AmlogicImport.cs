namespace PanelSdk.Formats;

/// <summary>Reads a panel node of Amlogic's LCD driver.</summary>
internal static class AmlogicImport
{
    // basic_setting starts with the active size and the totals. The other cells may be absent.
    private const int TimingCells = 4;
    private const int BitsPerColorCell = 4;
    private const int ScreenWidthCell = 5;
    private const int ScreenHeightCell = 6;

    private const int MostBitsPerColor = 16;

    // The screen's size is often given as an aspect ratio, such as 16 9.
    private const int LargestAspectTerm = 32;

    public static bool IsPanel(DtsNode node) => node.Has("basic_setting");

    public static PanelDraft Read(DtsNode node, InputFile file)
    {
        var basicCells = node["basic_setting"]!.Cells(least: TimingCells);
        var panel = new PanelDraft { Model = node.Text("model_name") };
        ReadDepthAndSize(basicCells, panel);
        AmlogicLinkImport.Read(node, panel);

        var timingImport = new AmlogicTimingImport(node, basicCells, panel.Notes);
        panel.Timings.Add(timingImport.Read(file));

        var onSteps = AmlogicPowerImport.Read(node["power_on_step"], panel.Notes);
        var offSteps = AmlogicPowerImport.Read(node["power_off_step"], panel.Notes);
        var power = new AmlogicPowerCheck(onSteps, offSteps);

        panel.Findings.AddRange(timingImport.Faults);
        panel.CheckSettings = spec => power.Check(spec.Power);
        return panel;
    }

    private static void ReadDepthAndSize(List<uint> basicCells, PanelDraft panel)
    {
        var bitsPerColor = basicCells.ElementAtOrDefault(BitsPerColorCell);
        if (bitsPerColor is >= 1 and <= MostBitsPerColor)
        {
            panel.Link = panel.Link with { BitsPerColor = (int)bitsPerColor };
        }

        var width = basicCells.ElementAtOrDefault(ScreenWidthCell);
        var height = basicCells.ElementAtOrDefault(ScreenHeightCell);
        if (width > LargestAspectTerm && height > LargestAspectTerm)
        {
            panel.WidthMillimeters = width;
            panel.HeightMillimeters = height;
        }
    }
}
