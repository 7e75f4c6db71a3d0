namespace PanelSdk.Specs;

/// <summary>Collects the errors of one file.</summary>
internal sealed class ErrorList(string path)
{
    private const int MostErrors = 1000;

    private readonly List<SpecError> _errors = [];

    /// <summary>Grows with every report, so that a stage can tell whether its part was read cleanly.</summary>
    public int Count { get; private set; }

    public void Add(SpecFault fault, SourcePosition position, string message)
    {
        Count++;
        if (Count <= MostErrors)
        {
            _errors.Add(new SpecError(fault, path, position, message));
        }
    }

    /// <summary>In the file's order. A fault in an anchor is met once for each alias, and listed once.</summary>
    public ValueList<SpecError> Sorted() =>
        _errors.Distinct().OrderBy(error => error.Position.Line).ThenBy(error => error.Position.Column).ToValueList();
}
