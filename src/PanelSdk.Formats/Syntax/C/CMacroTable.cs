namespace PanelSdk.Formats;

/// <summary>A #define, or an #undef if it has no macro.</summary>
internal sealed record CMacroDefinition(CToken Name, CMacro? Macro, CBranch Branch);

/// <summary>The macros of a C file. Under undecided conditions, one name may have several definitions.</summary>
internal sealed class CMacroTable
{
    private readonly Dictionary<string, List<CMacroDefinition>> _byName = [];
    private readonly Dictionary<string, int> _changes = [];
    private readonly CExpander _expander;
    private CBranch _branch = CBranch.Always;
    private bool _isInCondition;

    public CMacroTable() => _expander = new CExpander(Find, keepsOpenUses: true);

    /// <summary>Every #define, in the file's order.</summary>
    public List<CMacroDefinition> Definitions { get; } = [];

    /// <summary>The macros that were expanded outside a condition.</summary>
    public HashSet<CMacro> Used { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The macros that were expanded although their one definition is under an undecided condition.</summary>
    public HashSet<string> UsedUnderDoubt { get; } = [];

    public void Add(CMacroDefinition definition)
    {
        var name = definition.Name.Text;
        _changes[name] = ChangesOf(name) + 1;
        _byName.TryAdd(name, []);
        var definitions = _byName[name];
        definitions.RemoveAll(earlier => definition.Branch.Encloses(earlier.Branch));
        definitions.Add(definition);
        if (definitions.Count > CLimits.Alternatives)
        {
            throw CLimits.Exceeded(
                definition.Name.Place,
                $"{definition.Name} has more than the limit of {CLimits.Alternatives} definitions"
            );
        }

        if (definition.Macro is not null)
        {
            Definitions.Add(definition);
        }
    }

    /// <summary>How often the name was defined or undefined so far.</summary>
    public int ChangesOf(string name) => _changes.GetValueOrDefault(name);

    /// <summary>Null if the file does not say: the build, or a header that we lack, may define it.</summary>
    public bool? IsDefined(string name, CBranch branch)
    {
        var visible = Visible(name, branch);
        var answers = visible.Select(definition => definition.Macro is not null).Distinct().ToList();
        return answers is [var answer] && Cover(visible, branch) ? answer : null;
    }

    /// <summary>Expands text that stands in a branch. A name with two definitions stays, with its doubt.</summary>
    public List<CToken> Expand(List<CToken> tokens, CBranch branch, bool isCondition = false)
    {
        (_branch, _isInCondition) = (branch, isCondition);
        return _expander.Expand(tokens).ConvertAll(Marked);
    }

    private static bool Cover(List<CMacroDefinition> definitions, CBranch branch) =>
        branch.IsCoveredBy(definitions.ConvertAll(definition => definition.Branch));

    private static bool Agree(List<CMacroDefinition> definitions) =>
        definitions.TrueForAll(definition => definition.Macro!.IsSameAs(definitions[0].Macro!));

    private CMacro? Find(string name)
    {
        if (!_byName.ContainsKey(name) || Defines(name) is not [var first, ..] defines || !Agree(defines))
        {
            return null;
        }

        // Code would not compile without the definition, but a condition takes a missing name for 0.
        var isSure = IsDefined(name, _branch) == true;
        if (_isInCondition)
        {
            return isSure ? first.Macro : null;
        }

        if (!isSure)
        {
            UsedUnderDoubt.Add(name);
        }

        Used.UnionWith(defines.Select(definition => definition.Macro!));
        return first.Macro;
    }

    private CToken Marked(CToken token)
    {
        if (!_byName.ContainsKey(token.Text) || Defines(token.Text) is var defines && Agree(defines))
        {
            return token.Branch == _branch ? token : token with { Branch = _branch };
        }

        var places = DtsNames.Shortlist(defines.Select(definition => definition.Name.Place.ToString()));
        var condition = defines
            .Select(definition => definition.Branch.FirstOpenIn(_branch))
            .OfType<CCondition>()
            .First();
        var doubt = $"{token} has different definitions, at {places}, and the file does not decide {condition}";
        return token with { Branch = _branch, Doubt = doubt };
    }

    private List<CMacroDefinition> Defines(string name) =>
        Visible(name, _branch).FindAll(definition => definition.Macro is not null);

    /// <summary>Those that may be in force in the branch.</summary>
    private List<CMacroDefinition> Visible(string name, CBranch branch)
    {
        var possible = (_byName.GetValueOrDefault(name) ?? []).FindAll(definition =>
            !definition.Branch.Excludes(branch)
        );
        var lastSure = possible.FindLastIndex(definition => definition.Branch.Encloses(branch));
        return possible[Math.Max(lastSure, 0)..];
    }
}
