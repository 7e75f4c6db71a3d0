namespace PanelSdk.Formats;

/// <summary>Finds a field or an element among the entries of a list in braces.</summary>
internal static class CMembers
{
    /// <summary>Null if the list surely leaves it out.</summary>
    public static CValue? Field(CValue list, string name)
    {
        var entries = list.Entries!;
        var own = entries
            .Where(entry => entry.Path is [var first, ..] && first == name)
            .Select(entry => entry.WithoutFirstStep())
            .ToList();
        if (own.Count == 0)
        {
            return entries.FirstOrDefault(entry => MayHideFields(entry, entries)) is { } unnamed
                ? CValue.NotKnown(Hidden(unnamed.Value), list.Scope)
                : null;
        }

        var isWhole = own.TrueForAll(entry => entry.Path.Count == 0 && entry.Value.Entries is null);
        if (isWhole || own is [{ Path: [] }])
        {
            return CChoice.Among(own, list.Scope);
        }

        // '.flags = { .a = 1 }' and '.flags.b = 1' make one list.
        return CValue.List([.. own.SelectMany(Flatten)], list.Scope, own[0].Value.Place);
    }

    /// <summary>Null if the list is shorter.</summary>
    public static CValue? Element(CValue list, string index)
    {
        var indexes = Enumerable.Range(0, list.Entries!.Count).Select(position => $"[{position}]").ToArray();
        return Field(CValue.List(Named(list, indexes), list.Scope, list.Place), index);
    }

    /// <summary>The entries, with a designator on each that goes by position, as far as positions are sure.</summary>
    public static List<CEntry> Named(CValue list, string[] fields)
    {
        List<CEntry> named = [];
        int? next = 0;
        foreach (var entry in list.Entries!)
        {
            // An entry that a build may lack, or a macro that we lack, may shift those after it.
            var isSure = entry.Branch.Encloses(list.Scope.Branch);
            if (entry.Path is [var field, ..])
            {
                next =
                    isSure && entry.Path.Count == 1 && Array.IndexOf(fields, field) is >= 0 and var index
                        ? index + 1
                        : null;
                named.Add(entry);
            }
            else if (isSure && next is { } position && position < fields.Length && !MayBeSeveral(entry.Value))
            {
                named.Add(entry with { Path = [fields[position]] });
                next++;
            }
            else
            {
                named.Add(entry);
                next = null;
            }
        }

        return named;
    }

    private static bool MayBeSeveral(CValue value) =>
        value.Tokens is [{ IsWord: true } first, ..] && value.Unknown?.Name == first.Text && value.Target is null;

    private static bool MayHideFields(CEntry entry, IReadOnlyList<CEntry> all) =>
        entry.Path.Count == 0
        && !(all.Count(other => other.Path.Count == 0) == 1 && entry == all[0] && entry.Value.Number == 0);

    private static CUnknown Hidden(CValue unnamed) =>
        unnamed.Unknown is { Name: not null } missing
            ? missing
            : new CUnknown(
                unnamed.Place,
                Name: null,
                $"the entry '{unnamed.Text}' names no field",
                "Give each entry its '.field ='."
            );

    private static IEnumerable<CEntry> Flatten(CEntry entry) =>
        entry.Path.Count == 0 && entry.Value.Referent.Entries is { } inner
            ? inner.Select(part =>
                part with
                {
                    Branch = part.Branch.Encloses(entry.Branch) ? entry.Branch : part.Branch,
                    IsStatement = entry.IsStatement,
                    MayNotRun = entry.MayNotRun,
                }
            )
            : [entry];
}
