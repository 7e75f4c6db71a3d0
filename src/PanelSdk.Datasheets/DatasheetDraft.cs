using PanelSdk.Formats;

namespace PanelSdk.Datasheets;

/// <summary>A spec that was drafted from a datasheet. Nobody has checked it: each value cites its page, so that somebody can.</summary>
public sealed class DatasheetDraft
{
    internal DatasheetDraft(string specText, IEnumerable<string> found, IEnumerable<string> toLookUp)
    {
        SpecText = specText;
        Found = found.ToValueList();
        ToLookUp = toLookUp.ToValueList();
    }

    /// <summary>The text of a <c>*.panel.yaml</c> that has no errors. What is in doubt is a comment with the printed text.</summary>
    public string SpecText { get; }

    /// <summary>What the draft has, a line for each part.</summary>
    public IReadOnlyList<string> Found { get; }

    /// <summary>What was not found, is in doubt or does not add up, and where to look for it.</summary>
    public IReadOnlyList<string> ToLookUp { get; }

    /// <summary>Whether a file is a PDF, or a text with a datasheet's tables that is no input for <see cref="ImportedPanel"/>.</summary>
    /// <param name="path">The file.</param>
    /// <param name="encoding">For a text, a name such as <c>gbk</c>. Null tells it from the content.</param>
    /// <exception cref="ArgumentException">There is no such encoding.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static bool Recognizes(string path, string? encoding = null) =>
        new DatasheetFile(path, encoding).IsDatasheet();

    /// <summary>Reads a PDF's text layer, or plain or Markdown text. It runs offline.</summary>
    /// <param name="path">A PDF of at most 64 MiB and 1000 pages, or a text of at most 4 MiB.</param>
    /// <param name="model">The spec's model. Null takes the datasheet's own, or else the file's name.</param>
    /// <param name="encoding">For a text, a name such as <c>gbk</c>. Null tells it from the content.</param>
    /// <param name="progress">Is told of each page of a PDF.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="ArgumentException">There is no such encoding, or a spec cannot have that model.</exception>
    /// <exception cref="InputFileException">The file is damaged, encrypted or too large, has no text layer, or is no panel's datasheet.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="OperationCanceledException">The reading was stopped.</exception>
    public static DatasheetDraft Read(
        string path,
        string? model = null,
        string? encoding = null,
        IProgress<DatasheetProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var sheet = new DatasheetFile(path, encoding).Read(progress, cancellation);
        return new Drafter(sheet, path).Draft(model);
    }
}
