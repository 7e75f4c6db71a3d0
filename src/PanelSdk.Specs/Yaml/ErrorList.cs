namespace PanelSdk.Specs;

/// <summary>Collects the errors of one file.</summary>
internal sealed class ErrorList(string path)
{
    private const int MostErrors = 1000;

    private readonly List<SpecError> _errors = [];
    private readonly List<SpecError> _warnings = [];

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

    public ValueList<SpecError> Sorted() => InFileOrder(_errors);

    /// <summary>None while there are errors, which may be what makes a value look doubtful.</summary>
    public ValueList<SpecError> Warnings() => InFileOrder(Count == 0 ? _warnings : []);

    private static ValueList<SpecError> InFileOrder(List<SpecError> errors) =>
        errors.Distinct().OrderBy(error => error.Position.Line).ThenBy(error => error.Position.Column).ToValueList();
}
