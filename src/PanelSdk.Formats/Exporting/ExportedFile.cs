namespace PanelSdk.Formats;

/// <summary>The result of an export.</summary>
public sealed class ExportedFile
{
    internal ExportedFile(byte[] content, IEnumerable<string> notes)
    {
        Content = content;
        Notes = notes.ToValueList();
    }

    /// <summary>The file's bytes. Text is UTF-8 with <c>\n</c>.</summary>
    public ReadOnlyMemory<byte> Content { get; }

    /// <summary>What the format forced, such as a rounded clock, and what the user must still fill in.</summary>
    public IReadOnlyList<string> Notes { get; }
}
