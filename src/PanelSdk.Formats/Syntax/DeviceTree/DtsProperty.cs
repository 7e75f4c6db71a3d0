namespace PanelSdk.Formats;

/// <summary>A property. Its value is evaluated only when asked for, so an unknown macro elsewhere on the board does no harm.</summary>
internal sealed record DtsProperty(string Name, CPlace Place, List<CToken> Value)
{
    public IEnumerable<string> Strings => Value.Select(token => token.Unquoted).OfType<string>();

    /// <summary>From <paramref name="least"/> cells on, as many as it has.</summary>
    public List<uint> Cells(int least = 1)
    {
        var cells = new DtsCellReader(this).Read();
        if (cells.Count < least)
        {
            throw Place.Error($"'{Name}' has {cells.Count} cells and needs {least}. Add the rest.");
        }

        return cells;
    }
}
