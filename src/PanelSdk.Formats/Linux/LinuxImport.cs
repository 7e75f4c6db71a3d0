namespace PanelSdk.Formats;

/// <summary>Reads Linux's panel-timing and display-timings nodes, Zephyr's timing node, and the panel around them.</summary>
internal sealed class LinuxImport
{
    private readonly PanelDraft _panel = new();
    private readonly DtsTree _tree;
    private readonly InputFile _file;
    private readonly LinuxProperties _properties;
    private readonly LinuxDriverCheck _driver;

    private LinuxImport(DtsTree tree, InputFile file, bool hasUnreadNodes)
    {
        _tree = tree;
        _file = file;
        _properties = new LinuxProperties(_panel.Notes);
        _driver = new LinuxDriverCheck(_panel, hasUnreadNodes);
    }

    public static bool IsTiming(DtsNode node) =>
        node.Has("hactive") || node.Has("vactive") || node.Name == "panel-timing" || IsZephyrTiming(node);

    /// <summary>An overlay may leave the compatible to its board's file.</summary>
    public static bool IsZephyrTiming(DtsNode node) =>
        node.Compatibles.Contains("zephyr,panel-timing")
        || (node.Name == "display-timings" && node.Has("hsync-len") && node.Parent?.Has("width") == true);

    /// <summary>The display-timings node that holds a timing. A timing that stands alone is its own list.</summary>
    public static DtsNode ListOf(DtsNode timing) => timing.Parent is { } parent && IsList(parent) ? parent : timing;

    /// <summary>Reads timing nodes that belong to one list.</summary>
    public static PanelDraft Read(List<DtsNode> timings, DtsTree tree, InputFile file, bool hasUnreadNodes) =>
        new LinuxImport(tree, file, hasUnreadNodes).Read(timings);

    private static bool IsList(DtsNode node) =>
        node.Name.Contains("timings", StringComparison.Ordinal) || node.Has("native-mode");

    private static DtsNode PanelNodeOf(DtsNode list) =>
        list.Has("compatible") && !IsZephyrTiming(list) ? list : list.Parent ?? list;

    private PanelDraft Read(List<DtsNode> timings)
    {
        var list = ListOf(timings[0]);
        var node = PanelNodeOf(list);
        LinuxPanelImport.Read(node, _properties, _panel);
        LinuxLinkImport.Read(node, _properties, _panel);
        new LinuxChannelImport(node, _tree, _properties, _panel).Read(_driver);
        _panel.Delays.AddRange(LinuxDelayImport.Read(node, _tree, _properties));
        _driver.CheckPanel(node);

        var readTimings = ReadTimings(timings, native: list == timings[0] ? list : NativeModeOf(list));
        var ports = node.SelfAndDescendants().Where(LinuxChannelImport.IsPortOrEndpoint);
        _properties.NoteUnread([node, .. ports, list, .. readTimings]);
        return _panel;
    }

    /// <summary>Linux starts with the timing that native-mode names, or else with the first.</summary>
    private DtsNode? NativeModeOf(DtsNode list)
    {
        var timings = list.Children.Values.Where(IsTiming).ToList();
        if (_properties.Take(list, "native-mode") is not { } nativeMode)
        {
            return timings.MinBy(timing => timing.Order);
        }

        if (_tree.Target(nativeMode) is { } native && timings.Contains(native))
        {
            return native;
        }

        var doubt = $"{nativeMode.Place}: native-mode names none of these timings";
        _panel.Notes.Add($"{doubt}, so they keep the file's order.");
        _panel.Findings.Add(
            SetupFinding.NotJudged("Timing", $"{doubt}, so the one that Linux starts with is unknown.")
        );
        return null;
    }

    /// <summary>A faulty timing is left out. The file is refused only if no other is good.</summary>
    private List<DtsNode> ReadTimings(List<DtsNode> timings, DtsNode? native)
    {
        List<DtsNode> read = [];
        List<InputFileException> faults = [];
        foreach (var node in timings.OrderByDescending(timing => timing == native))
        {
            try
            {
                var timing = new LinuxTimingImport(node, _properties, _panel.Notes).Read(_file);
                _panel.Timings.Add(timing with { IsInitial = node == native });
                read.Add(node);
            }
            catch (InputFileException fault)
            {
                faults.Add(fault);
                _panel.Notes.Add($"{node.Place}: '{node.Name}' is left out. {fault.Reason}");
                _driver.CheckUnreadTiming(node, isNative: node == native);
            }
        }

        return read.Count > 0 ? read : throw faults[0];
    }
}
