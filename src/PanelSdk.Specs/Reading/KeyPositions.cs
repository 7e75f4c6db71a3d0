namespace PanelSdk.Specs;

/// <summary>
/// The line and column of every value, by its path of keys. It is kept beside the model, so that moving a line
/// changes no model.
/// </summary>
internal sealed class KeyPositions
{
    private readonly Dictionary<string, SourcePosition> _positions = [];

    public IEnumerable<string> Paths => _positions.Keys;

    public void Add(string path, SourcePosition position) => _positions[Lookup.Fold(path)] = position;

    public SourcePosition? Find(string path) =>
        _positions.TryGetValue(Lookup.Fold(path), out var position) ? position : null;

    /// <summary>The value at this path, else the nearest key above it, else the start of the file.</summary>
    public SourcePosition Nearest(string path)
    {
        if (Find(path) is { } position)
        {
            return position;
        }

        var lastDot = path.LastIndexOf('.');
        return lastDot > 0 ? Nearest(path.Substring(0, lastDot)) : SourcePosition.Start;
    }
}
