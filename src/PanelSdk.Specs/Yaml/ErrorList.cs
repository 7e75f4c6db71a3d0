namespace PanelSdk.Specs;

/// <summary>Collects the errors of one file.</summary>
internal sealed class ErrorList(string path)
{
    private const int MostErrors = 1000;

    private readonly List<SpecError> _errors = [];
    private readonly List<SpecError> _warnings = [];
    private readonly HashSet<string> _causes = [];
    private readonly List<SpecError> _unknownNames = [];
    private SpecError? _firstConsequence;
    private bool _hidesUnknownNames;

    /// <summary>Grows with every report, so that a stage can tell whether its part was read cleanly.</summary>
    public int Count { get; private set; }

    public void Add(SpecFault fault, SourcePosition position, string message)
    {
        var error = new SpecError(fault, path, position, message);
        var list = error.IsWarning ? _warnings : _errors;
        if (list.Count < MostErrors)
        {
            list.Add(error);
        }

        if (!error.IsWarning)
        {
            Count++;
        }
    }

    /// <summary>Reports a mistake that shows in several places at the first of them only.</summary>
    /// <remarks>Without a cause, it follows from a mistake elsewhere, and shows only if there is no other error.</remarks>
    public void AddOnce(string? cause, SpecFault fault, SourcePosition position, string message)
    {
        if (cause is not null && _causes.Add(cause))
        {
            Add(fault, position, message);
            return;
        }

        _firstConsequence ??= new SpecError(fault, path, position, message);
        Count++;
    }

    /// <summary>For after an error about a key under which names may have been defined.</summary>
    public void HideUnknownNames() => _hidesUnknownNames = true;

    /// <summary>Reports a name that nothing defines, at its first use.</summary>
    public void AddUnknownName(string name, SourcePosition position, string message)
    {
        _unknownNames.Add(new SpecError(SpecFault.Value, path, position, message));
        AddOnce($"unknown {Lookup.Fold(name)}", SpecFault.Value, position, message);
    }

    public ValueList<SpecError> Sorted()
    {
        if (_errors.Count == 0 && _firstConsequence is not null)
        {
            return InFileOrder([_firstConsequence]);
        }

        return InFileOrder(_hidesUnknownNames ? [.. _errors.Except(_unknownNames)] : _errors);
    }

    /// <summary>None while there are errors, which may be what makes a value look doubtful.</summary>
    public ValueList<SpecError> Warnings() => InFileOrder(Count == 0 ? _warnings : []);

    private static ValueList<SpecError> InFileOrder(List<SpecError> errors) =>
        errors.Distinct().OrderBy(error => error.Position.Line).ThenBy(error => error.Position.Column).ToValueList();
}
