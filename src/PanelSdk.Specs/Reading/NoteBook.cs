namespace PanelSdk.Specs;

/// <summary>The checks that an erratum can explain.</summary>
internal enum ExplainedCheck
{
    BlankSum,
    TypicalTiming,
    HalfPair,
}

/// <summary>Reads the errata and the gaps, and hands each to the thing that it touches.</summary>
internal sealed class NoteBook
{
    public static readonly string[] ErratumKeys = ["at", "printed", "used", "reason", "section", "explains"];
    public static readonly string[] GapKeys = ["at", "missing", "section"];

    public static readonly (string, ExplainedCheck)[] Checks =
    [
        ("blank-sum", ExplainedCheck.BlankSum),
        ("typical-timing", ExplainedCheck.TypicalTiming),
        ("half-pair", ExplainedCheck.HalfPair),
    ];

    private readonly List<Entry> _entries = [];

    public ValueList<Erratum> ReadErrata(Field? list) =>
        (list?.Items(FileLimits.Notes) ?? [])
            .Select(item =>
            {
                var keys = item.Keys(ErratumKeys);
                var paths = keys.Required("at", "modes.Fhd60.v-total.min")?.Items() ?? [];
                string Text(string key, string example) => keys.Required(key, example)?.Text() ?? "";
                var erratum = new Erratum(
                    Texts(paths),
                    Text("printed", "2008"),
                    Text("used", "2208"),
                    Text("reason", "Below the active lines."),
                    keys.Text("section")
                );
                Add(paths, erratum.ToString(), isErratum: true, keys["explains"]?.Choice(Checks));
                return erratum;
            })
            .ToValueList();

    public ValueList<Gap> ReadGaps(Field? list) =>
        (list?.Items(FileLimits.Notes) ?? [])
            .Select(item =>
            {
                var keys = item.Keys(GapKeys);
                var paths = keys["at"]?.Items() ?? [];
                var gap = new Gap(
                    Texts(paths),
                    keys.Required("missing", "The sequence figure.")?.Text() ?? "",
                    keys.Text("section")
                );
                Add(paths, gap.ToString(), isErratum: false, null);
                return gap;
            })
            .ToValueList();

    /// <summary>The notes at or under any of these paths.</summary>
    public string? On(params string[] paths) => Claim(paths, entry => true);

    /// <summary>The notes at or under this path that none of its parts has taken. Ask after reading the parts.</summary>
    public string? OnRestOf(string path) => Claim([path], entry => !entry.IsClaimed);

    /// <summary>Whether an erratum at exactly this path explains a finding of this check.</summary>
    public bool Explains(ExplainedCheck check, string path)
    {
        var matches = _entries.FindAll(entry => entry.Explains == check && entry.Path == Lookup.Fold(path));
        matches.ForEach(entry => entry.HasExplained = true);
        return matches.Count > 0;
    }

    /// <summary>Reports each erratum that points at nothing or explains nothing.</summary>
    public void CheckAllAreUsed(ReadContext context)
    {
        foreach (var entry in _entries.Where(entry => entry.IsErratum))
        {
            var row = entry.Path.Split('.') is [.., "min" or "typ" or "max"]
                ? entry.Path.Substring(0, entry.Path.Length - 4)
                : entry.Path;
            if (context.Places.Find(row) is null)
            {
                entry.At.Report(
                    SpecFault.Erratum,
                    $"The file has nothing at {UserText.Quote(entry.At.Text() ?? "")}. Give the keys that lead to the value, with dots between them.{Lookup.DidYouMean(row, context.Places.Paths)}"
                );
                return;
            }

            if (entry is { Explains: not null, HasExplained: false })
            {
                entry.At.Report(
                    SpecFault.Erratum,
                    "The check that this erratum explains finds nothing here. Correct 'at', or remove 'explains'."
                );
            }
        }
    }

    private static ValueList<string> Texts(IEnumerable<Field> paths) =>
        paths.Select(path => path.Text()).OfType<string>().ToValueList();

    private void Add(IEnumerable<Field> paths, string text, bool isErratum, ExplainedCheck? explains)
    {
        foreach (var at in paths)
        {
            if (
                at.Text() is { } path
                && at.Context.Spend("paths in errata and gaps", 1, 2 * FileLimits.Notes, at.Position)
            )
            {
                _entries.Add(new(at, Lookup.Fold(PastedText.PlainDashes(path)), text, isErratum, explains));
            }
        }
    }

    private string? Claim(string[] paths, Func<Entry, bool> isWanted)
    {
        if (_entries.Count == 0)
        {
            return null;
        }

        string[] folded = [.. paths.Select(Lookup.Fold)];
        var found = _entries.FindAll(entry => isWanted(entry) && Array.Exists(folded, entry.IsAtOrUnder));
        found.ForEach(entry => entry.IsClaimed = true);
        var note = string.Join(" ", found.Select(entry => entry.Text).Distinct());
        return note.Length == 0 ? null
            : note.Length <= FileLimits.TextLength ? note
            : "Its errata and gaps are too long to show here: see the panel's Spec.";
    }

    private sealed record Entry(Field At, string Path, string Text, bool IsErratum, ExplainedCheck? Explains)
    {
        public bool IsClaimed { get; set; }

        public bool HasExplained { get; set; }

        public bool IsAtOrUnder(string path) =>
            Path.StartsWith(path, StringComparison.Ordinal) && (Path.Length == path.Length || Path[path.Length] == '.');
    }
}
