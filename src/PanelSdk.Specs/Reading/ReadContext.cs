namespace PanelSdk.Specs;

/// <summary>What the stages that read and check one file share.</summary>
internal sealed class ReadContext(YamlNode? root, ErrorList errors, CancellationToken cancellation)
{
    private readonly Dictionary<string, long> _spent = [];
    private RowIndex? _rows;
    private FormulaSolver? _formulas;

    public ErrorList Errors { get; } = errors;

    public KeyPositions Places { get; } = new();

    public NoteBook Notes { get; } = new();

    // Made on demand, since a file of plain numbers needs neither.
    public RowIndex Rows => _rows ??= new RowIndex(root);

    public FormulaSolver Formulas => _formulas ??= new FormulaSolver(Rows);

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Reports at the value with this path, or at the nearest key above it.</summary>
    public void Report(SpecFault fault, string path, string message) =>
        Errors.Add(fault, Places.Nearest(path), message);

    /// <summary>Counts against a limit of the whole file. False, with one error, once it is passed.</summary>
    public bool Spend(string what, long amount, long limit, SourcePosition position)
    {
        _spent.TryGetValue(what, out var before);
        var after = before + amount;
        _spent[what] = after;
        if (before <= limit && after > limit)
        {
            Errors.Add(SpecFault.TooLarge, position, FileLimits.Message(what, limit));
        }

        return after <= limit;
    }
}
