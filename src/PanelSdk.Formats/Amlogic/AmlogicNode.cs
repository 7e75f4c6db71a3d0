namespace PanelSdk.Formats;

/// <summary>Gives a panel node's cells, and keeps account of what the driver would miss and what nobody has read.</summary>
internal sealed class AmlogicNode(DtsNode node, PanelDraft panel)
{
    // These set up the chip and the board, and change nothing that a panel's spec speaks of.
    private static readonly string[] WithoutBearing =
    [
        "backlight_index",
        "clk_mode",
        "custom_pinmux",
        "customer_pinmux",
        "hw_filter",
        "linux,phandle",
        "phandle",
        "ppc_mode",
        "status",
        "vbyone_intr_enable",
    ];

    private readonly HashSet<string> _readNames = [];

    public DtsNode Source => node;

    public DtsProperty? this[string name]
    {
        get
        {
            _readNames.Add(name);
            return node[name];
        }
    }

    public CPlace PlaceOf(string name) => node[name]?.Place ?? node.Place;

    public string? Text(string name) => this[name]?.Strings.FirstOrDefault();

    /// <summary>Null, with a note if the property is there, unless it has that many cells.</summary>
    public List<uint>? Optional(string name, int cellCount) => DtsValues.Optional(this[name], cellCount, panel.Notes);

    /// <summary>As many cells as there are, of a property without which the driver refuses the node.</summary>
    public List<uint> Required(string name, int cellCount)
    {
        if (this[name] is not { } property)
        {
            Lacks(name, $"the node has no '{name}'");
            return [];
        }

        var cells = DtsValues.Optional(property, leastCells: 0, panel.Notes);
        if (cells?.Count < cellCount)
        {
            Refuse(name, $"'{name}' has {cells.Count} of its {cellCount} cells");
        }

        return cells ?? [];
    }

    /// <summary>A missing property may come from a macro or a file that was not read.</summary>
    public void Lacks(string name, string fault)
    {
        if (node.Parent is null || node.UnknownMacros.Count > 0)
        {
            NotJudged("Driver", name, $"{fault} in what was read, and the driver needs it.");
            return;
        }

        Refuse(name, fault);
    }

    public void Note(string name, string text) => panel.Notes.Add($"{PlaceOf(name)}: {text}");

    public void NotJudged(string subject, string name, string text) =>
        panel.Findings.Add(SetupFinding.NotJudged(subject, $"{PlaceOf(name)}: {text}"));

    public void NoteUnread()
    {
        var unread = node.Properties.Keys.Except(_readNames).Except(WithoutBearing).ToList();
        if (unread.Count > 0)
        {
            panel.Notes.Add($"{node.Place}: these properties are not read: {string.Join(", ", unread)}.");
        }
    }

    private void Refuse(string name, string fault)
    {
        var message = $"{PlaceOf(name)}: {fault}, so the driver in khadas/common_drivers refuses the node.";
        panel.Findings.Add(SetupFinding.Fail("Driver", $"{message} Add what is missing."));
    }
}
