namespace PanelSdk.Specs;

/// <summary>Holds the errata and the gaps, and hands each to the thing that it touches.</summary>
internal sealed class NoteBook
{
    private readonly List<NoteEntry> _entries = [];

    public IEnumerable<NoteEntry> Errata => _entries.Where(entry => entry.IsErratum);

    public void Add(NoteEntry entry) => _entries.Add(entry);

    /// <summary>The notes at or under any of these paths.</summary>
    public string? On(params string[] paths) => Claim(paths, onlyUnclaimed: false);

    /// <summary>The notes at or under this path that none of its parts has taken. Ask after reading them.</summary>
    public string? OnRestOf(string path) => Claim([path], onlyUnclaimed: true);

    /// <summary>Whether an erratum at exactly this path explains a finding of this check.</summary>
    public bool Explains(ExplainedCheck check, string path)
    {
        var matches = _entries.FindAll(entry => entry.Explains == check && entry.Path == Lookup.Fold(path));
        foreach (var entry in matches)
        {
            entry.HasExplained = true;
        }

        return matches.Count > 0;
    }

    private string? Claim(string[] paths, bool onlyUnclaimed)
    {
        if (_entries.Count == 0)
        {
            return null;
        }

        var foldedPaths = Array.ConvertAll(paths, Lookup.Fold);
        var texts = new List<string>();
        foreach (var entry in _entries)
        {
            var isAvailable = !onlyUnclaimed || !entry.IsClaimed;
            if (isAvailable && Array.Exists(foldedPaths, entry.IsAtOrUnder))
            {
                entry.IsClaimed = true;
                texts.Add(entry.Text);
            }
        }

        var note = string.Join(" ", texts.Distinct());
        return note.Length switch
        {
            0 => null,
            <= FileLimits.TextLength => note,
            _ => "Its errata and gaps are too long to show here: see the panel's Spec.",
        };
    }
}
