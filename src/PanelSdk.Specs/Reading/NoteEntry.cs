namespace PanelSdk.Specs;

/// <summary>An erratum or a gap, at one of the paths that it names.</summary>
/// <param name="At">Where the file names the path.</param>
/// <param name="Path">The path, folded for comparing.</param>
/// <param name="Text">The note as users see it.</param>
/// <param name="IsErratum">False for a gap.</param>
/// <param name="Explains">The check whose finding at this path is the datasheet's own fault.</param>
internal sealed record NoteEntry(Field At, string Path, string Text, bool IsErratum, ExplainedCheck? Explains)
{
    /// <summary>Whether a part of the model carries this note.</summary>
    public bool IsClaimed { get; set; }

    /// <summary>Whether the check did find something here.</summary>
    public bool HasExplained { get; set; }

    public bool IsAtOrUnder(string foldedPath)
    {
        if (!Path.StartsWith(foldedPath, StringComparison.Ordinal))
        {
            return false;
        }

        return Path.Length == foldedPath.Length || Path[foldedPath.Length] == '.';
    }
}
