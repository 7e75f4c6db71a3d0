namespace PanelSdk.Specs;

/// <summary>A map whose keys the format fixes.</summary>
internal sealed class KeyedFields
{
    private static readonly string[] KeysThatDefineNames = ["delays", "signals", "symbol"];

    private readonly Field _owner;
    private readonly Dictionary<string, Field> _fields = [];
    private readonly HashSet<string> _mistyped = [];
    private bool _hasStrangeKey;

    public KeyedFields(Field owner, string[] known, IEnumerable<Field> entries)
    {
        _owner = owner;
        foreach (var entry in entries)
        {
            if (Array.Find(known, key => Lookup.Same(key, entry.Key)) is { } key)
            {
                _fields[key] = entry;
            }
            else
            {
                RejectUnknown(entry, known);
            }
        }
    }

    /// <summary>The value of a key. Null if it is absent or empty.</summary>
    public Field? this[string key] => _fields.TryGetValue(key, out var field) && !field.IsEmpty ? field : null;

    public bool Has(string key) => this[key] is not null;

    /// <summary>Whether an unknown key was reported that is a slip for this one, or may be another word for it.</summary>
    public bool IsMistyped(string key) => _mistyped.Contains(key) || (_hasStrangeKey && !_fields.ContainsKey(key));

    /// <summary>The value of a key, or null with an error that shows how to add it.</summary>
    public Field? Required(string key, string example)
    {
        if (this[key] is { } field)
        {
            return field;
        }

        var ownerIsNoMap = _owner.Node is not YamlMap && !_owner.IsEmpty;
        var hasErrorAlready = IsMistyped(key) || ownerIsNoMap;
        if (!hasErrorAlready)
        {
            _owner.ReportAtKey(SpecFault.Key, $"{_owner.Subject} needs '{key}'. Add it, as '{key}: {example}'.");
        }

        return null;
    }

    public string? Text(string key) => this[key]?.Text();

    /// <summary>The items of the list under a key. None if the key is absent.</summary>
    public IReadOnlyList<Field> Items(string key, int most = FileLimits.ShortList) => this[key]?.Items(most) ?? [];

    /// <summary>The entries of the map under a key. None if the key is absent.</summary>
    public IReadOnlyList<Field> Entries(string key, int most = FileLimits.ShortList) => this[key]?.Entries(most) ?? [];

    private void RejectUnknown(Field entry, string[] known)
    {
        string advice;
        if (entry.Key.Contains(':'))
        {
            _mistyped.Add(Lookup.Fold(entry.Key.Split(':')[0]));
            advice = "Put a space after the colon.";
        }
        else if (Lookup.Closest(entry.Key, known) is { } closest)
        {
            _mistyped.Add(closest);
            advice = $"Did you mean '{closest}'?";
        }
        else if (entry.Node is YamlScalar { Text: "" })
        {
            advice =
                "Inside braces a comma ends a value: put text that has one in quotes, "
                + "and write a number without a space after its comma.";
        }
        else
        {
            _hasStrangeKey = true;
            advice = $"The keys are: {string.Join(", ", known)}.";
        }

        entry.ReportAtKey(SpecFault.Key, $"{entry.QuotedKey} is not a key here. {advice}");
        if (_hasStrangeKey || _mistyped.Overlaps(KeysThatDefineNames))
        {
            entry.Context.Errors.HideUnknownNames();
        }
    }
}
