namespace PanelSdk.Specs;

/// <summary>Collects the entries of one map. It reports doubled keys, and adds what the merge keys bring.</summary>
internal sealed class YamlMapBuilder(bool inBraces, ErrorList errors)
{
    private const string MergeKey = "<<";

    private readonly List<YamlEntry> _entries = [];

    public void Add(YamlNode key, YamlNode value)
    {
        if (key is not YamlScalar name)
        {
            errors.Add(SpecFault.Key, key.Position, "A key must be plain text. Put it in quotes.");
            return;
        }

        if (inBraces && TryRejoinNumber(name, value))
        {
            return;
        }

        var plainKey = new YamlScalar(name.Position, PastedText.PlainDashes(name.Text));
        _entries.Add(new YamlEntry(plainKey, value));
    }

    /// <summary>A map's own keys win, then the earlier merge.</summary>
    public YamlMap Build(SourcePosition position)
    {
        var takenKeys = new Dictionary<string, YamlScalar>();
        var own = OwnEntries(takenKeys);
        var inherited = InheritedEntries(takenKeys);
        return new YamlMap(position, [.. inherited, .. own]);
    }

    /// <summary>Inside braces, YAML reads <c>74,25</c> as the value 74 and a key 25. This undoes that.</summary>
    private bool TryRejoinNumber(YamlScalar key, YamlNode value)
    {
        var hasNoValue = value is YamlScalar { Text: "" };
        if (!hasNoValue || _entries.Count == 0 || _entries[^1].Value is not YamlScalar previous)
        {
            return false;
        }

        if (!AreHalvesOfNumber(previous, key))
        {
            return false;
        }

        var length = previous.Position.Length + ",".Length + key.Position.Length;
        var number = new YamlScalar(previous.Position with { Length = length }, $"{previous.Text},{key.Text}");
        _entries[^1] = _entries[^1] with { Value = number };
        return true;
    }

    private static bool AreHalvesOfNumber(YamlScalar left, YamlScalar right)
    {
        var columnAfterComma = left.Position.Column + left.Position.Length + ",".Length;
        var areAdjacent = right.Position.Line == left.Position.Line && right.Position.Column == columnAfterComma;
        var meetInDigits = IsDigit(left.Text.LastOrDefault()) && IsDigit(right.Text.FirstOrDefault());
        return areAdjacent && meetInDigits && left.Text.Length < FileLimits.TextLength;
    }

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';

    private List<YamlEntry> OwnEntries(Dictionary<string, YamlScalar> takenKeys)
    {
        var own = new List<YamlEntry>();
        foreach (var entry in _entries.Where(entry => entry.Key.Text != MergeKey))
        {
            var foldedKey = Lookup.Fold(entry.Key.Text);
            if (takenKeys.TryGetValue(foldedKey, out var first))
            {
                ReportDoubled(entry.Key, first);
                continue;
            }

            takenKeys.Add(foldedKey, entry.Key);
            own.Add(entry);
        }

        return own;
    }

    private void ReportDoubled(YamlScalar key, YamlScalar first) =>
        errors.Add(
            SpecFault.Key,
            key.Position,
            $"{UserText.Quote(key.Text)} is given twice, first on line {Numbers.Text(first.Position.Line)}. "
                + "Remove or rename one."
        );

    private List<YamlEntry> InheritedEntries(Dictionary<string, YamlScalar> takenKeys)
    {
        var inherited = new List<YamlEntry>();
        foreach (var merged in MergedNodes())
        {
            if (merged is not YamlMap map)
            {
                errors.Add(
                    SpecFault.Value,
                    merged.Position,
                    "Only keys with values can be merged with '<<'. Point the alias at a map."
                );
                continue;
            }

            foreach (var entry in map.Entries)
            {
                var foldedKey = Lookup.Fold(entry.Key.Text);
                if (takenKeys.ContainsKey(foldedKey))
                {
                    continue;
                }

                takenKeys.Add(foldedKey, entry.Key);
                inherited.Add(entry);
            }
        }

        return inherited;
    }

    /// <summary>A merge key takes one map, or a list of maps.</summary>
    private IEnumerable<YamlNode> MergedNodes()
    {
        var merges = _entries.Where(entry => entry.Key.Text == MergeKey);
        return merges.SelectMany(merge => merge.Value is YamlList list ? list.Items : [merge.Value]);
    }
}
