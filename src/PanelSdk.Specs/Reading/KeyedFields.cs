namespace PanelSdk.Specs;

/// <summary>A map whose keys the format fixes.</summary>
internal sealed class KeyedFields
{
    private readonly Field _owner;
    private readonly Dictionary<string, Field> _fields = [];
    private readonly HashSet<string> _mistyped = [];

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
                entry.ReportAtKey(SpecFault.Key, $"{entry.QuotedKey} is not a key here.{Advice(entry, known)}");
            }
        }
    }

    /// <summary>The value of a key. Null if it is absent or empty.</summary>
    public Field? this[string key] => _fields.TryGetValue(key, out var field) && !field.IsEmpty ? field : null;

    public Field? Required(string key, string example)
    {
        // A key that is mistyped has its error already.
        if (this[key] is null && !_mistyped.Contains(key) && (_owner.Node is YamlMap || _owner.IsEmpty))
        {
            var owner = _owner.Path.Length == 0 ? "The file" : _owner.QuotedKey;
            _owner.ReportAtKey(SpecFault.Key, $"{owner} needs '{key}'. Add it, as '{key}: {example}'.");
        }

        return this[key];
    }

    public bool IsMistyped(string key) => _mistyped.Contains(key);

    public string? Text(string key) => this[key]?.Text();

    private string Advice(Field entry, string[] known)
    {
        if (entry.Key.Contains(':'))
        {
            return " Put a space after the colon.";
        }

        if (Lookup.Closest(entry.Key, known) is { } closest)
        {
            _mistyped.Add(closest);
            return $" Did you mean '{closest}'?";
        }

        return entry.Node is YamlScalar { Text: "" }
            ? " Inside braces a comma ends a value: put text that has one in quotes, and write a number without a space after its comma."
            : $" The keys are: {string.Join(", ", known)}.";
    }
}
