namespace PanelSdk.Formats;

/// <summary>Finds what would make a driver of Linux 6.1 refuse a node, whatever the panel.</summary>
/// <param name="panel">Gets the findings.</param>
/// <param name="hasUnreadNodes">Whether an include that may add to nodes was not read.</param>
internal sealed class LinuxDriverCheck(PanelDraft panel, bool hasUnreadNodes)
{
    private const string Subject = "Driver";

    private static readonly string[] TimingProperties =
    [
        "clock-frequency",
        "hactive",
        "hfront-porch",
        "hsync-len",
        "hback-porch",
        "vactive",
        "vfront-porch",
        "vsync-len",
        "vback-porch",
    ];

    public void CheckPanel(DtsNode node)
    {
        var driver = node.Compatibles.FirstOrDefault(name => name is "panel-lvds" or "panel-dpi");
        if (driver is not null && !node.Children.Keys.Any(name => name.Split('@')[0] == "panel-timing"))
        {
            Refuse(node, $"Linux's {driver} driver refuses a node without a child named panel-timing.");
        }

        if (driver == "panel-lvds")
        {
            CheckLvdsPanel(node);
        }

        CheckFreescaleMapping(node);
        CheckStatus(node);
    }

    /// <summary>Judges a timing that the import leaves out.</summary>
    public void CheckUnreadTiming(DtsNode node, bool isNative)
    {
        var missing = TimingProperties.Where(name => !node.Has(name)).ToList();
        if (missing.Count > 0)
        {
            Refuse(
                node,
                $"'{node.Name}' has no {string.Join(", ", missing)}, so Linux refuses the whole list of timings."
            );
        }
        else if (TimingProperties.FirstOrDefault(name => HasWrongCellCount(node[name]!)) is { } name)
        {
            Fail(node, $"{name} has neither one cell nor three, so Linux refuses the whole list of timings.");
        }
        else
        {
            var role = isNative ? ", which Linux starts with," : "";
            panel.Findings.Add(SetupFinding.NotJudged("Timing", $"{node.Place}: '{node.Name}'{role} was not read."));
        }
    }

    /// <summary>A failure, unless what the node lacks may be in a part of the tree that was not read.</summary>
    public void Refuse(DtsNode node, string cause)
    {
        if (IsWhole(node))
        {
            Fail(node, cause);
            return;
        }

        Doubt(node, $"{cause} A file or a macro that was not read may add what is missing.");
    }

    /// <summary>False if the file may only add to a node that another defines.</summary>
    public bool IsWhole(DtsNode node)
    {
        var isOverride = node.Name.StartsWith('&') || node.Name == "__overlay__";
        var mayExistAlready = !node.Has("compatible") && node.SelfAndAncestors().Last().Name.StartsWith('&');
        return !hasUnreadNodes && !isOverride && !mayExistAlready && node.UnknownMacros.Count == 0;
    }

    private static bool HasWrongCellCount(DtsProperty property) =>
        DtsValues.Optional(property, leastCells: 0, notes: []) is { Count: not (1 or 3) };

    private void CheckLvdsPanel(DtsNode node)
    {
        string[] required = ["width-mm", "height-mm", "data-mapping"];
        var missing = required.Where(name => !node.Has(name)).ToList();
        if (missing.Count > 0)
        {
            Refuse(node, $"Linux's panel-lvds driver refuses a node without {string.Join(" and ", missing)}.");
        }

        switch (node.Text("data-mapping"))
        {
            case null or "jeida-18" or "jeida-24" or "vesa-24":
                break;
            case "jeida-30" or "vesa-30":
                Doubt(node, "Linux 6.1 refuses a 30-bit data-mapping. Check that your kernel takes it.");
                break;
            case var other:
                Fail(
                    node,
                    $"Linux's panel-lvds driver refuses the data-mapping \"{other}\". Use jeida-18, jeida-24 or vesa-24."
                );
                break;
        }
    }

    /// <summary>NXP's own kernels have a width of 30 as well, so that is left alone.</summary>
    private void CheckFreescaleMapping(DtsNode node)
    {
        var mapping = LinuxLinkImport.FreescaleMapping(node, new LinuxProperties(notes: []))?.ToLowerInvariant();
        if (mapping is not (null or "spwg-18" or "spwg-24" or "jeida-24" or "spwg-30" or "jeida-30"))
        {
            Fail(
                node,
                $"Linux's imx-ldb driver refuses the mapping {mapping}. Use spwg with a width of 18 or 24, or jeida with 24."
            );
        }
        else if (node.Has("fsl,data-mapping") && !node.Has("fsl,data-width"))
        {
            Refuse(node, "Linux's imx-ldb driver refuses fsl,data-mapping without fsl,data-width.");
        }
    }

    private void CheckStatus(DtsNode node)
    {
        var disabled = node.SelfAndAncestors()
            .FirstOrDefault(outer => outer.Text("status") is not (null or "okay" or "ok"));
        if (disabled is not null)
        {
            Doubt(disabled, $"'{disabled.Name}' is disabled, so no driver reads it unless another file enables it.");
        }
    }

    private void Fail(DtsNode node, string cause)
    {
        panel.Findings.Add(SetupFinding.Fail(Subject, $"{node.Place}: {cause}"));
    }

    private void Doubt(DtsNode node, string cause)
    {
        panel.Findings.Add(SetupFinding.NotJudged(Subject, $"{node.Place}: {cause}"));
    }
}
