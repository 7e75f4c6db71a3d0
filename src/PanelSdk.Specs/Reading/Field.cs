namespace PanelSdk.Specs;

/// <summary>
/// One value of a spec with its key. Each way of reading it reports what is wrong and returns null or nothing.
/// </summary>
internal sealed class Field
{
    private static readonly WordTable<bool> Booleans = new()
    {
        { "true", true },
        { "false", false },
        { "yes", true },
        { "no", false },
    };

    private Field(ReadContext context, string key, string path, SourcePosition keyPosition, YamlNode node)
    {
        Context = context;
        Key = key;
        Path = path;
        KeyPosition = keyPosition;
        Node = node;
        context.Places.Add(path, Position);
    }

    public ReadContext Context { get; }

    public string Key { get; }

    /// <summary>The keys that lead here, with dots between them: <c>modes.Fhd60.v-total</c>.</summary>
    public string Path { get; }

    public SourcePosition KeyPosition { get; }

    public YamlNode Node { get; }

    /// <summary>The value where it is one word or number, else its key.</summary>
    public SourcePosition Position => Node is YamlScalar { Text.Length: > 0 } ? Node.Position : KeyPosition;

    public bool IsEmpty => Node is YamlScalar { IsEmpty: true };

    public string QuotedKey => UserText.Quote(Key);

    /// <summary>How a sentence about this field starts.</summary>
    public string Subject => IsRoot ? "The file" : QuotedKey;

    private bool IsRoot => Path.Length == 0;

    public static Field Root(ReadContext context, YamlNode node) =>
        new(context, key: "the file", path: "", node.Position, node);

    public void Report(SpecFault fault, string message) => Context.Errors.Add(fault, Position, message);

    public void ReportAtKey(SpecFault fault, string message) => Context.Errors.Add(fault, KeyPosition, message);

    public string? Text(int longest = FileLimits.TextLength)
    {
        if (Node is not YamlScalar scalar)
        {
            Report(
                SpecFault.Value,
                $"{QuotedKey} takes one value, not a list or keys. Put text that has ': ' or brackets in quotes."
            );
            return null;
        }

        if (scalar.Text.Length > longest)
        {
            Report(SpecFault.TooLarge, FileLimits.Message($"characters in {QuotedKey}", longest));
            return null;
        }

        return scalar.IsEmpty ? null : scalar.Text;
    }

    /// <summary>A short text, in which a dash that was pasted from a PDF becomes a plain one.</summary>
    public string? Name() => Text(FileLimits.NameLength) is { } name ? PastedText.PlainDashes(name) : null;

    public int? WholeNumber(int least, int most)
    {
        if (QuantityReader.Read(this, counts: true) is not { } quantity)
        {
            return null;
        }

        var number = quantity.Number;
        var isWhole = number == decimal.Truncate(number);
        if (quantity.Unit is null && isWhole && number >= least && number <= most)
        {
            return (int)number;
        }

        Report(
            SpecFault.Value,
            $"{QuotedKey} must be a whole number from {Numbers.Text(least)} to {Numbers.Text(most)}, without a unit."
        );
        return null;
    }

    public bool? Boolean() => Choice(Booleans);

    public T? Choice<T>(WordTable<T> choices)
        where T : struct
    {
        if (Name() is not { } typed)
        {
            return null;
        }

        if (choices.Find(typed) is { } value)
        {
            return value;
        }

        var hint = Lookup.DidYouMean(typed, choices.Spellings);
        var words = string.Join(", ", choices.Spellings);
        Report(SpecFault.Value, $"{UserText.Quote(typed)} is not a choice for {QuotedKey}.{hint} Use one of: {words}.");
        return null;
    }

    /// <summary>The items of a list. One value alone is a list of one.</summary>
    public IReadOnlyList<Field> Items(int most = FileLimits.ShortList)
    {
        if (Node is not YamlList list)
        {
            return IsEmpty ? [] : [this];
        }

        if (!CheckCount(list.Items.Count, most))
        {
            return [];
        }

        var items = new List<Field>(list.Items.Count);
        foreach (var item in list.Items)
        {
            var number = Numbers.Text(items.Count + 1);
            items.Add(new Field(Context, Key, $"{Path}.{number}", item.Position, item));
        }

        return items;
    }

    public ValueList<string> Texts() => Items().Select(item => item.Text()).OfType<string>().ToValueList();

    /// <summary>The entries of a map whose keys are the user's own.</summary>
    public IReadOnlyList<Field> Entries(int most = FileLimits.ShortList)
    {
        if (IsEmpty)
        {
            return [];
        }

        if (Node is not YamlMap map)
        {
            Report(SpecFault.Value, $"{Subject} must hold keys with values, as 'key: value'.");
            return [];
        }

        if (!CheckCount(map.Entries.Count, most))
        {
            return [];
        }

        var entries = new List<Field>(map.Entries.Count);
        foreach (var (key, value) in map.Entries)
        {
            if (CheckKeyLength(key))
            {
                var path = IsRoot ? key.Text : $"{Path}.{key.Text}";
                entries.Add(new Field(Context, key.Text, path, key.Position, value));
            }
        }

        return entries;
    }

    /// <summary>The entries of a map with fixed keys. Any other key is an error.</summary>
    public KeyedFields Keys(string[] known) => new(this, known, Entries(FileLimits.TableRows));

    /// <summary>Takes one key out of a map, for a reader that adds it to the keys of another.</summary>
    public (Field? Entry, Field Others) Split(string key)
    {
        var entries = (Node as YamlMap)?.Entries ?? [];
        if (entries.FirstOrDefault(entry => Lookup.Same(entry.Key.Text, key)) is not ({ } name, var value))
        {
            return (null, this);
        }

        var others = new YamlMap(Node.Position, [.. entries.Where(entry => entry.Key != name)]);
        return (
            new Field(Context, name.Text, $"{Path}.{name.Text}", name.Position, value),
            new Field(Context, Key, Path, KeyPosition, others)
        );
    }

    private bool CheckCount(int count, int most)
    {
        if (count <= most)
        {
            return true;
        }

        ReportAtKey(SpecFault.TooLarge, FileLimits.Message($"entries in {QuotedKey}", most));
        return false;
    }

    private bool CheckKeyLength(YamlScalar key)
    {
        if (key.Text.Length is > 0 and <= FileLimits.NameLength)
        {
            return true;
        }

        var message = $"A key must have 1 to {Numbers.Text(FileLimits.NameLength)} characters.";
        Context.Errors.Add(SpecFault.Key, key.Position, message);
        return false;
    }
}
