namespace PanelSdk.Specs;

/// <summary>Finds the rows of a file by key or symbol, wherever they stand.</summary>
internal sealed class RowIndex
{
    /// <summary>The symbols that most sheets give to the rows of a timing table.</summary>
    private static readonly Dictionary<string, string[]> UsualSymbols = new()
    {
        ["h-total"] = ["TH", "HT", "HTotal"],
        ["v-total"] = ["TV", "VT", "VTotal"],
        ["h-active"] = ["THD", "THA", "HActive"],
        ["v-active"] = ["TVD", "TVA", "VActive"],
        ["h-blank"] = ["THB"],
        ["v-blank"] = ["TVB"],
        ["h-front-porch"] = ["THFP", "HFP"],
        ["v-front-porch"] = ["TVFP", "VFP"],
        ["h-sync"] = ["THPW", "HPW", "HSW"],
        ["v-sync"] = ["TVPW", "VPW", "VSW"],
        ["h-back-porch"] = ["THBP", "HBP"],
        ["v-back-porch"] = ["TVBP", "VBP"],
    };

    private readonly Dictionary<string, NamedRow> _byPath = [];
    private readonly Dictionary<string, List<Naming>> _byName = [];

    public RowIndex(YamlNode? root)
    {
        foreach (var (key, part) in root.Children())
        {
            // A table whose key has a slip still counts, so that the slip gives one error.
            var known = Lookup.Closest(key.Text, SpecReader.Keys);
            if (known == "modes")
            {
                AddModes(key.Text, part, root.Child("link"));
            }
            else if (known == "power")
            {
                AddRows($"{key.Text}.delays", part.Child("delays"), isRating: false);
            }
            else if (known is not null && TableReader.Tables.Find(known) is { } table)
            {
                AddRows(key.Text, part, isRating: table == TableKind.AbsoluteMaximum);
            }
        }
    }

    private enum NamedBy
    {
        Key,
        Symbol,
        UsualSymbol,
    }

    public NamedRow? At(string path) => _byPath.TryGetValue(Lookup.Fold(path), out var row) ? row : null;

    /// <summary>Another row of the same mode.</summary>
    public NamedRow? Beside(string path, string key) => At(path) is { } row ? At($"{row.Group}.{key}") : null;

    /// <summary>The rows that a name fits best, seen from another row. More than one means that it is ambiguous.</summary>
    public List<NamedRow> Find(string name, NamedRow from)
    {
        if (!_byName.TryGetValue(Lookup.Fold(name), out var namings))
        {
            return [];
        }

        var visible = namings.Where(naming => IsVisible(naming.Row, from)).ToList();
        var ranks = visible.GroupBy(naming =>
            (naming.Row.IsRating, naming.Row == from, naming.Row.Group != from.Group, naming.By)
        );
        var best = ranks.OrderBy(rank => rank.Key).FirstOrDefault();
        return best is null ? [] : [.. best.Select(naming => naming.Row).Distinct()];
    }

    /// <summary>The names to offer for one that fits no row.</summary>
    public IEnumerable<string> NamesSeenFrom(NamedRow from) =>
        _byName
            .Values.SelectMany(namings => namings)
            .Where(naming => naming.Row != from && IsVisible(naming.Row, from))
            .Select(naming => naming.Name);

    private static bool IsVisible(NamedRow row, NamedRow from) =>
        !row.IsInMode || !from.IsInMode || row.Group == from.Group;

    private static decimal? CountAt(YamlNode? map, string key) =>
        map.Child(key) is YamlScalar { Text.Length: <= FileLimits.NameLength } scalar
        && QuantityReader.Parse(scalar.Text, counts: true, out _) is { Number: >= 1 } count
            ? count.Number
            : null;

    private static PanelUnit? CountedUnitOf(string key) =>
        key switch
        {
            "h-active" => PanelUnit.Pixels,
            ['h', '-', ..] => PanelUnit.Clocks,
            ['v', '-', ..] => PanelUnit.Lines,
            _ => null,
        };

    private void AddRows(string group, YamlNode? rows, bool isRating)
    {
        foreach (var (key, node) in rows.Children().Take(FileLimits.TableRows))
        {
            Add(new NamedRow(group, key.Text, node) { IsRating = isRating });
        }
    }

    private void AddModes(string modesKey, YamlNode modes, YamlNode? link)
    {
        foreach (var (name, mode) in modes.Children().Take(FileLimits.Modes))
        {
            var clocks = CountAt(link, "clocks-per-pixel") ?? 1;
            var pixels = CountAt(mode, "pixels-per-clock") ?? 1;
            foreach (var (key, node) in mode.Children().Take(FileLimits.ShortList))
            {
                var knownKey = Lookup.Closest(key.Text, ModeReader.Keys) ?? key.Text;
                var row = new NamedRow($"{modesKey}.{name.Text}", key.Text, node)
                {
                    ClocksPerPixel = (clocks, pixels),
                    CountedUnit = CountedUnitOf(knownKey),
                };
                Add(row);
                foreach (var symbol in UsualSymbols.TryGetValue(knownKey, out var symbols) ? symbols : [])
                {
                    AddName(new Naming(symbol, row, NamedBy.UsualSymbol));
                }
            }
        }
    }

    private void Add(NamedRow row)
    {
        _byPath[Lookup.Fold(row.Path)] = row;
        AddName(new Naming(row.Key, row, NamedBy.Key));
        if (row.Symbol is { } symbol)
        {
            AddName(new Naming(symbol, row, NamedBy.Symbol));
        }
    }

    private void AddName(Naming naming)
    {
        var folded = Lookup.Fold(naming.Name);
        if (!_byName.TryGetValue(folded, out var namings))
        {
            _byName[folded] = namings = [];
        }

        namings.Add(naming);
    }

    private sealed record Naming(string Name, NamedRow Row, NamedBy By);
}
