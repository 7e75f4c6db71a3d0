namespace PanelSdk.Formats;

/// <summary>Reads Linux's panel-timing and display-timings nodes, and the panel around them.</summary>
internal static class LinuxImport
{
    public static bool IsTiming(DtsNode node) =>
        node.Has("hactive") || node.Has("vactive") || node.Name == "panel-timing";

    /// <summary>The display-timings node that holds a timing. A timing that stands alone is its own list.</summary>
    public static DtsNode ListOf(DtsNode timing) => timing.Parent is { } parent && IsList(parent) ? parent : timing;

    /// <summary>Reads timing nodes that belong to one list.</summary>
    public static PanelDraft Read(List<DtsNode> timings, DtsTree tree, InputFile file)
    {
        var panel = new PanelDraft();
        var list = ListOf(timings[0]);
        LinuxPanelImport.Read(PanelNodeOf(list), panel);
        if (timings.Count > 1 && list["native-mode"] is { } nativeMode)
        {
            MoveNativeModeFirst(timings, nativeMode, tree, panel.Notes);
        }

        foreach (var node in timings)
        {
            AddTiming(node, panel, file);
        }

        return panel;
    }

    private static bool IsList(DtsNode node) =>
        node.Name.Contains("timings", StringComparison.Ordinal) || node.Has("native-mode");

    private static DtsNode PanelNodeOf(DtsNode list)
    {
        if (list.Has("compatible"))
        {
            return list;
        }

        return list.Parent ?? list;
    }

    private static void MoveNativeModeFirst(
        List<DtsNode> timings,
        DtsProperty nativeMode,
        DtsTree tree,
        List<string> notes
    )
    {
        var native = tree.Target(nativeMode);
        if (native is null || !timings.Remove(native))
        {
            notes.Add($"{nativeMode.Place}: native-mode names none of these timings, so they keep the file's order.");
            return;
        }

        timings.Insert(0, native);
    }

    /// <summary>A fault in the first timing refuses the file. One in a later timing leaves only that out.</summary>
    private static void AddTiming(DtsNode node, PanelDraft panel, InputFile file)
    {
        try
        {
            var timingImport = new LinuxTimingImport(node, panel.Notes);
            panel.Timings.Add(timingImport.Read(file));
        }
        catch (InputFileException exception) when (panel.Timings.Count > 0)
        {
            panel.Notes.Add($"{node.Place}: '{node.Name}' is left out. {exception.Reason}");
        }
    }
}
