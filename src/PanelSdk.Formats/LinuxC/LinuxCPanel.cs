namespace PanelSdk.Formats;

/// <summary>One <c>drm_display_mode</c> or <c>display_timing</c> of a driver.</summary>
/// <param name="Name">The variable that is or holds it.</param>
/// <param name="Value">Its initialiser.</param>
/// <param name="HasRanges">It is a <c>display_timing</c>.</param>
internal sealed record LinuxCTiming(string Name, CValue Value, bool HasRanges)
{
    private const string ModeType = "drm_display_mode";
    private const string RangesType = "display_timing";

    /// <summary>The timings that the variable is: one, an array of them, or none.</summary>
    public static List<LinuxCTiming> Of(CDefinition definition) =>
        In(definition.Value, definition.Name, definition.TypeWords);

    /// <summary>The timings that a field holds or points to.</summary>
    public static List<LinuxCTiming> Behind(CValue field, string owner) =>
        In(field.Referent, field.Target?.Name ?? owner, field.Target?.TypeWords ?? field.TypeWords);

    private static List<LinuxCTiming> In(CValue value, string name, IReadOnlyList<string> typeWords)
    {
        var isArray = value.Entries is [{ Path: [] or [['[', ..]], Value.MemberNames.Count: > 0 }, ..];
        var items = isArray ? value.Items! : [value];
        var fields = (isArray ? value.Entries![0].Value : value).MemberNames;
        var hasRanges = typeWords.Contains(RangesType) || fields.Contains("hactive");
        var isTiming = hasRanges || typeWords.Contains(ModeType) || fields.Contains("hdisplay");
        return isTiming ? [.. items.Select(item => new LinuxCTiming(name, item, hasRanges))] : [];
    }
}

/// <summary>A panel in a driver: a struct that describes it and has its timings, or timings alone.</summary>
/// <param name="Definition">That struct, or else the timings' variable.</param>
/// <param name="IsDescribed">The variable is a description, such as a <c>panel_desc</c>.</param>
internal sealed record LinuxCPanel(CDefinition Definition, bool IsDescribed)
{
    /// <summary>The field in which a DSI panel has its <c>panel_desc</c>.</summary>
    public const string InnerField = "desc";

    // A list with more is a table of other data, and is not searched.
    private const int MostFields = 256;

    public string Name => Definition.Name;

    /// <summary>The compatibles that select it.</summary>
    public List<string> Compatibles { get; } = [];

    /// <summary>The description, and the one inside it.</summary>
    public IEnumerable<CValue> Descriptions =>
        !IsDescribed ? []
        : Definition.Value.MemberNames.Contains(InnerField) ? [Definition.Value, Definition.Value[InnerField]!.Referent]
        : [Definition.Value];

    /// <summary>Each field that leads to timings. panel_desc's own two count even where the file lacks their target.</summary>
    public IEnumerable<(string Field, CValue Value, List<LinuxCTiming> Timings)> TimingFields =>
        from description in Descriptions
        where description.MemberNames.Count <= MostFields
        from name in description.MemberNames
        let value = description.Member(name)!
        let timings = LinuxCTiming.Behind(value, Name)
        where timings.Count > 0 || (IsPanelDesc && name is "modes" or "timings" && value.Number != 0)
        select (name, value, timings);

    public bool IsPanelDesc => Definition.HasType("panel_desc") || Definition.HasType("panel_desc_dsi");

    /// <summary>The first of these fields that a description has. Drivers differ in their names.</summary>
    public CValue? Field(params string[] paths)
    {
        var named = paths.SelectMany(path =>
            Descriptions.Where(list => list.MemberNames.Contains(path.Split('.')[0])).Select(list => list[path])
        );
        return named.FirstOrDefault(value => value is not null);
    }
}
