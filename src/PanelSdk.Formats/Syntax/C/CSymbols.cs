namespace PanelSdk.Formats;

/// <summary>What the names in a C file's expressions stand for.</summary>
/// <param name="supplied">The names of the headers that the format's reader knows. The file's own come first.</param>
internal sealed class CSymbols(IReadOnlyDictionary<string, long> supplied)
{
    private const int MostLookups = 1_000_000;

    private readonly Dictionary<string, List<CDefinition>> _byName = [];
    private readonly HashSet<(string Name, string? Function)> _changed = [];
    private readonly HashSet<(string Name, string? Function)> _withoutValue = [];
    private int _depth;
    private int _lookups;

    public void Add(CDefinition definition)
    {
        _byName.TryAdd(definition.Name, []);
        _byName[definition.Name].Add(definition);
    }

    /// <summary>The function assigns to the variable or hands out its address, so its initialiser may not last.</summary>
    public void MarkChanged(string name, string? function) => _changed.Add((name, function));

    /// <summary>A parameter, or a variable with no initialiser, hides the file's constant of that name.</summary>
    public void MarkWithoutValue(string name, string function) => _withoutValue.Add((name, function));

    /// <summary>The definitions that the name may mean there. One in the function hides those outside.</summary>
    public List<CDefinition> Find(string name, CScope scope)
    {
        var possible = (_byName.GetValueOrDefault(name) ?? []).FindAll(definition =>
            !definition.Branch.Excludes(scope.Branch)
        );
        var local = possible.FindAll(definition => definition.Function == scope.Function);
        var isLocal = local.Count > 0 || _withoutValue.Contains((name, scope.Function));
        return isLocal ? local : possible.FindAll(definition => definition.Function is null);
    }

    /// <summary>The initialiser, or the part of one, that the path names.</summary>
    public CValue Resolve(List<CToken> path, CScope scope) =>
        Bounded(path[0], unknown => CValue.NotKnown(unknown, scope), () => Follow(path, scope).Referent);

    public COperand Evaluate(List<CToken> path, CScope scope) =>
        Bounded<COperand>(path[0], unknown => unknown, () => NumberOf(path, scope));

    private COperand NumberOf(List<CToken> path, CScope scope)
    {
        var steps = CPath.Steps(path);
        var name = steps[0];
        if (_withoutValue.Contains((name, scope.Function)))
        {
            return new CUnknown(path[0].Place, name, $"'{name}' gets its value as the program runs");
        }

        if (Find(name, scope) is not [var definition, ..] definitions)
        {
            return steps.Count == 1 && path[0].Doubt is null && Supplied(name) is { } number
                ? COperand.Int(number)
                : Follow(path, scope).Evaluate();
        }

        if (!definitions.TrueForAll(KeepsItsValue))
        {
            return new CUnknown(path[0].Place, name, $"'{name}' is a variable that the program may change");
        }

        var value = Follow(path, scope).Evaluate();
        return steps.Count == 1 ? CArithmetic.Cast(definition.TypeWords, value, path[0].Place) ?? value : value;
    }

    private bool KeepsItsValue(CDefinition definition) =>
        definition.IsConstant
        || (definition.Function is not null && !_changed.Contains((definition.Name, definition.Function)));

    private long? Supplied(string name) =>
        name switch
        {
            "true" => 1,
            "false" or "NULL" or "nullptr" => 0,
            _ => supplied.TryGetValue(name, out var number) ? number : null,
        };

    private CValue Follow(List<CToken> path, CScope scope)
    {
        var steps = CPath.Steps(path);
        var name = path.First(token => token.Text == steps[0]);
        var definitions = Find(name.Text, scope);
        if (definitions.Count == 0 || name.Doubt is not null)
        {
            return CValue.NotKnown(CUnknown.Undefined(name), scope);
        }

        // Code that uses the name compiles only with one of its definitions, so they need not cover every build.
        var choices = definitions.ConvertAll(definition => new CEntry([], definition.Value, scope.Branch)
        {
            IsStatement = true,
        });
        CValue? value = CChoice.Among(choices, scope);
        if (!ReferenceEquals(value, definitions[0].Value))
        {
            var places = DtsNames.Shortlist(definitions.Select(definition => definition.Place.ToString()));
            var cause = $"{name} has different definitions, at {places}";
            return CValue.NotKnown(new CUnknown(name.Place, name.Text, cause, "Keep the one that you mean."), scope);
        }

        value = steps.Skip(1).Aggregate((CValue?)value, (outer, step) => outer?.Member(step));
        return value
            ?? CValue.NotKnown(new CUnknown(name.Place, name.Text, $"'{CSpelling.Of(path)}' is not set"), scope);
    }

    /// <summary>Names may refer to each other in a circle, or each to the one before it twice.</summary>
    private T Bounded<T>(CToken name, Func<CUnknown, T> giveUp, Func<T> lookUp)
    {
        if (++_lookups > MostLookups)
        {
            throw CLimits.Exceeded(
                name.Place,
                $"Constants refer to each other more than the limit of {MostLookups} times"
            );
        }

        if (
            _depth >= CLimits.Nesting
            || !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack()
        )
        {
            return giveUp(
                new CUnknown(
                    name.Place,
                    name.Text,
                    $"{name} is defined through itself, or through more than {CLimits.Nesting} other names"
                )
            );
        }

        _depth++;
        try
        {
            return lookUp();
        }
        finally
        {
            _depth--;
        }
    }
}
