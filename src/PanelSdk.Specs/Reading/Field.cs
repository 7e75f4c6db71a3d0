namespace PanelSdk.Specs;

/// <summary>One value of a spec with its key. Each way of reading it reports what is wrong and returns null or nothing.</summary>
internal sealed class Field
{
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

    public string Path { get; }

    public SourcePosition KeyPosition { get; }

    public YamlNode Node { get; }

    /// <summary>The value where it is one word or number, else its key.</summary>
    public SourcePosition Position => Node is YamlScalar { Text.Length: > 0 } ? Node.Position : KeyPosition;

    public bool IsEmpty => Node is YamlScalar { IsEmpty: true };

    public string QuotedKey => UserText.Quote(Key);

    public static Field Root(ReadContext context, YamlNode node) => new(context, "the file", "", node.Position, node);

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

    public string? Name() => Text(FileLimits.NameLength) is { } name ? PastedText.PlainDashes(name) : null;

    public int? WholeNumber(int least, int most)
    {
        var value = QuantityReader.Read(this, counts: true);
        if (
            value is null
            || (
                value.Value is { Unit: null, Number: var number }
                && number == decimal.Truncate(number)
                && number >= least
                && number <= most
            )
        )
        {
            return (int?)value?.Number;
        }

        Report(
            SpecFault.Value,
            $"{QuotedKey} must be a whole number from {Numbers.Text(least)} to {Numbers.Text(most)}, without a unit."
        );
        return null;
    }

    public T? Choice<T>(params (string Word, T Value)[] choices)
        where T : struct
    {
        static string Bare(string word) => Lookup.Fold(word).Replace("-", "");
        if (Name() is not { } typed)
        {
            return null;
        }

        foreach (var (word, value) in choices)
        {
            if (Bare(word) == Bare(typed))
            {
                return value;
            }
        }

        var words = choices.Select(choice => choice.Word).ToList();
        Report(
            SpecFault.Value,
            $"{UserText.Quote(typed)} is not a choice for {QuotedKey}.{Lookup.DidYouMean(typed, words)} Use one of: {string.Join(", ", words)}."
        );
        return null;
    }

    /// <summary>The items of a list. One value alone is a list of one.</summary>
    public IReadOnlyList<Field> Items(int most = FileLimits.ShortList)
    {
        if (Node is not YamlList list)
        {
            return IsEmpty ? [] : [this];
        }

        return Within(list.Items.Count, most)
            ?
            [
                .. list.Items.Select(
                    (item, index) => new Field(Context, Key, $"{Path}.{Numbers.Text(index + 1)}", item.Position, item)
                ),
            ]
            : [];
    }

    public ValueList<string> Texts() => Items().Select(item => item.Text()).OfType<string>().ToValueList();

    /// <summary>The entries of a map whose keys are the user's own.</summary>
    public IReadOnlyList<Field> Entries(int most = FileLimits.ShortList)
    {
        if (Node is not YamlMap map)
        {
            if (!IsEmpty)
            {
                Report(
                    SpecFault.Value,
                    $"{(Path.Length == 0 ? "The file" : QuotedKey)} must hold keys with values, as 'key: value'."
                );
            }

            return [];
        }

        bool HasUsableKey((YamlScalar Key, YamlNode Value) entry)
        {
            var usable = entry.Key.Text.Length is > 0 and <= FileLimits.NameLength;
            if (!usable)
            {
                Context.Errors.Add(
                    SpecFault.Key,
                    entry.Key.Position,
                    $"A key must have 1 to {Numbers.Text(FileLimits.NameLength)} characters."
                );
            }

            return usable;
        }

        var prefix = Path.Length == 0 ? "" : Path + ".";
        return Within(map.Entries.Count, most)
            ?
            [
                .. map
                    .Entries.Where(HasUsableKey)
                    .Select(entry => new Field(
                        Context,
                        entry.Key.Text,
                        prefix + entry.Key.Text,
                        entry.Key.Position,
                        entry.Value
                    )),
            ]
            : [];
    }

    /// <summary>The entries of a map with fixed keys. Any other key is an error.</summary>
    public KeyedFields Keys(params string[] known) => new(this, known, Entries(FileLimits.TableRows));

    private bool Within(int count, int most)
    {
        if (count > most)
        {
            ReportAtKey(SpecFault.TooLarge, FileLimits.Message($"entries in {QuotedKey}", most));
        }

        return count <= most;
    }
}
