namespace PanelSdk.Formats;

/// <summary>Finds the one structure of a kind that the user means, among a C file's initialisers and assignments.</summary>
/// <param name="TypeName">The structure's type, for a message.</param>
/// <param name="Members">The paths of the members that make the timing.</param>
/// <param name="Match">Takes a value with the words of its type, and gives its members if it is such a structure.</param>
internal sealed record StructSearch(
    string TypeName,
    string[] Members,
    Func<CValue, IReadOnlyList<string>, CValue?> Match
)
{
    private const int MostStructs = 256;
    private const int MostListed = 20;

    /// <summary>The type of a structure that holds this one, and the member that does.</summary>
    public (string TypeName, string Member)? Holder { get; init; }

    /// <exception cref="InputFileException">The node that the user named, or none, leaves no one timing.</exception>
    public FoundStruct Choose(InputFile file, CFile source)
    {
        var all = FindAll(source).Take(MostStructs + 1).ToList();
        if (all.Count > MostStructs)
        {
            throw all[^1]
                .Owner.Place.Error(
                    $"The file has more than the limit of {MostStructs} timings. Copy the one you want into a file of its own."
                );
        }

        if (all.Count == 0)
        {
            throw file.Error(line: null, $"The file sets no {TypeName}. Give the file that does.");
        }

        var distinct = Distinct(all);
        var candidates = file.Node is { } node ? Distinct(Named(node, all, file)) : distinct;
        if (candidates is not [var chosen])
        {
            throw file.Error(
                line: null,
                $"The file has {candidates.Count} timings. Pick one with --node, by name, function or name:line: {List(candidates)}."
            );
        }

        if (chosen.HasUnplacedAssignments)
        {
            throw chosen.Owner.Place.Error(
                $"'{chosen.Owner.Name}' is declared more than once in its function, and its timing is assigned to later. "
                    + "Give each a name of its own."
            );
        }

        return chosen with
        {
            IsAlone = distinct.Count == 1,
        };
    }

    private static List<FoundStruct> Named(string node, List<FoundStruct> all, InputFile file)
    {
        var named = all.FindAll(found => found.Names.Contains(node));
        if (named.Count == 0)
        {
            named = all.FindAll(found => found.Names.Contains(node, StringComparer.OrdinalIgnoreCase));
        }

        if (named.Count == 0)
        {
            var hint = Lookup.DidYouMean(node, all.Select(found => found.Name));
            throw file.Error(line: null, $"No timing is named {UserText.Quote(node)}.{hint} Use one of: {List(all)}.");
        }

        return named;
    }

    private static string List(List<FoundStruct> found) =>
        string.Join("; ", found.Take(MostListed)) + (found.Count > MostListed ? "; and more" : "");

    /// <summary>A timing and the configuration that takes it are one. The latter says more, so it stands for both.</summary>
    private List<FoundStruct> Distinct(List<FoundStruct> found)
    {
        var inCode = found.FindAll(each => !each.Owner.IsExpandedMacro);
        return
        [
            .. (inCode.Count > 0 ? inCode : found)
                .GroupBy(ContentOf)
                .Select(same => same.FirstOrDefault(each => each.Parent is not null) ?? same.First()),
        ];
    }

    private string ContentOf(FoundStruct found) =>
        string.Join(
            ',',
            Members.Select(path => found.Value[path]).Select(value => (object?)value?.Number ?? value?.Unknown)
        );

    private IEnumerable<FoundStruct> FindAll(CFile source)
    {
        var lastSteps = Members.Select(path => path.Split('.')[^1]).Append(Holder?.Member).ToHashSet();
        var retimed = source
            .Assignments.Where(statement =>
                lastSteps.Contains(statement.Path[^1]) || statement.Value.Entries is not null
            )
            .Select(statement => (statement.Path[0], statement.Function))
            .ToHashSet();
        var declared = source.Definitions.ToLookup(definition => (definition.Name, definition.Function));
        var assigned = source
            .AssignedVariables()
            .Where(variable => retimed.Contains((variable.Name, variable.Function)))
            .Where(variable => declared[(variable.Name, variable.Function)].Count() <= 1)
            .ToList();

        // A variable with its assignments takes the place of its initialiser, which may be outside the function.
        var replaced = assigned
            .Select(variable =>
                (variable.Name, declared.Contains((variable.Name, variable.Function)) ? variable.Function : null)
            )
            .ToHashSet();
        var fromInitializers = source
            .Definitions.Where(definition => !replaced.Contains((definition.Name, definition.Function)))
            .SelectMany(definition => Inside(definition, definition.Name, definition.Value, parent: null))
            .Select(found =>
                found with
                {
                    IsInitialized = true,
                    HasUnplacedAssignments = retimed.Contains((found.Owner.Name, found.Owner.Function)),
                }
            );
        var fromAssignments = assigned
            .SelectMany(variable => Inside(variable, variable.Name, variable.Value, parent: null))
            .Select(found =>
                found with
                {
                    IsInitialized = found.Owner.TypeWords.Count > 0 || IsSetWhole(found, source),
                }
            );
        return fromInitializers.Concat(fromAssignments);
    }

    /// <summary>As in <c>config.timings = (timing_t){ ... };</c>.</summary>
    private bool IsSetWhole(FoundStruct found, CFile source) =>
        source.Assignments.Any(statement =>
            (statement.Path[0], statement.Function) == (found.Owner.Name, found.Owner.Function)
            && (statement.Path.Count == 1 || statement.Path[^1] == Holder?.Member)
            && statement.Value.Referent.Entries is not null
        );

    /// <summary>Goes only into braces, whose depth the parser has bounded, and not through names.</summary>
    private IEnumerable<FoundStruct> Inside(CDefinition owner, string name, CValue value, CValue? parent)
    {
        if (value.Entries is not { } entries)
        {
            return [];
        }

        var isArray = entries.Count > 0 && entries.All(entry => entry is { Path: [], Value.Entries: not null });
        if (isArray)
        {
            return entries.SelectMany((entry, index) => Inside(owner, $"{name}[{index}]", entry.Value, parent: null));
        }

        var typeWords = parent is null ? owner.TypeWords : value.TypeWords;
        if (Match(value, typeWords) is { } members)
        {
            return [new(owner, name, members, parent)];
        }

        // Here the member may be a name, or a macro that the file lacks, for which the reader then has an error.
        if (Holder is var (holderType, member) && value.MemberNames.Contains(member))
        {
            var held = value[member]!.Referent;
            var heldMembers = Match(held, typeWords.Contains(holderType) ? [TypeName] : []);
            if (heldMembers is not null)
            {
                return [new(owner, name, heldMembers, value)];
            }
        }

        var nested = entries.Where(entry => entry.Path.Count > 1 || entry is { Path: [_], Value.Entries: not null });
        return nested
            .Select(entry => entry.Path[0])
            .Distinct()
            .SelectMany(step =>
                step[0] == '['
                    ? Inside(owner, name + step, CMembers.Field(value, step)!, parent: null)
                    : Inside(owner, name, CMembers.Field(value, step)!, parent: value)
            );
    }
}
