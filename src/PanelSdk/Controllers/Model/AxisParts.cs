namespace PanelSdk.Controllers;

/// <summary>The parts of a line or a frame that a register adds up.</summary>
[Flags]
internal enum AxisParts
{
    None = 0,
    Sync = 1,
    BackPorch = 2,
    Active = 4,
    FrontPorch = 8,
    Blank = Sync | BackPorch | FrontPorch,
    Total = Blank | Active,
}

/// <summary>The keys of parts and of their sums, such as <c>h-sync + h-back-porch</c>.</summary>
internal static class AxisKeys
{
    /// <summary>The four parts come first, in the order in which they are sent.</summary>
    public static readonly WordTable<AxisParts> Words = new()
    {
        { "sync", AxisParts.Sync },
        { "back-porch", AxisParts.BackPorch },
        { "active", AxisParts.Active },
        { "front-porch", AxisParts.FrontPorch },
        { "blank", AxisParts.Blank },
        { "total", AxisParts.Total },
    };

    public static readonly string[] All =
    [
        .. Words.Spellings.Select(word => "h-" + word),
        .. Words.Spellings.Select(word => "v-" + word),
    ];

    public static string Of(AxisParts parts, bool isHorizontal)
    {
        var prefix = isHorizontal ? "h-" : "v-";
        if (Words.Any(word => word.Value == parts))
        {
            return prefix + Words.SpellingOf(parts);
        }

        var terms = Words.Where(word => (parts & word.Value) == word.Value);
        return string.Join(" + ", terms.Select(word => prefix + word.Spelling));
    }

    /// <summary>The parts that a key in its usual spelling adds up. None for the key of a rate.</summary>
    public static AxisParts PartsOf(string key)
    {
        var parts = AxisParts.None;
        foreach (var term in key.Split('+').Select(term => term.Trim()).Where(All.Contains))
        {
            parts |= Words.Find(term.Substring("h-".Length))!.Value;
        }

        return parts;
    }

    public static long Sum(AxisParts parts, int active, Porches porches)
    {
        long Part(AxisParts part, int value) => (parts & part) == 0 ? 0 : value;

        return Part(AxisParts.Sync, porches.Sync)
            + Part(AxisParts.BackPorch, porches.Back)
            + Part(AxisParts.Active, active)
            + Part(AxisParts.FrontPorch, porches.Front);
    }
}
