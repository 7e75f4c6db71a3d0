namespace PanelSdk.Formats;

/// <summary>Writes a panel and a timing in a format that firmware uses.</summary>
public static class PanelExport
{
    // A new format is one file, and one line here.
    private static readonly (string Name, Func<ExportRequest, byte[]> Write)[] Writers =
    [
        ("dts", DeviceTreeExport.Write),
        ("amlogic", AmlogicExport.Write),
        ("c", CHeaderExport.Write),
        ("json", JsonExport.Write),
        ("edid", EdidExport.Write),
        ("modeline", ModelineExport.Write),
    ];

    /// <summary>The names of the formats.</summary>
    public static IReadOnlyList<string> Formats { get; } = Writers.Select(writer => writer.Name).ToValueList();

    /// <summary>Writes a file's content.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="timing">A timing of one of its modes. Null for a panel without modes, which only some formats can hold.</param>
    /// <param name="format">One of <see cref="Formats"/>, in any letter case.</param>
    /// <exception cref="ArgumentException">There is no such format, or the timing is another panel's.</exception>
    /// <exception cref="NotSupportedException">The format cannot hold this panel or timing. The message says why.</exception>
    public static ExportedFile Export(PanelSpec panel, PanelTiming? timing, string format)
    {
        var write = Array.Find(Writers, writer => Lookup.Same(writer.Name, format)).Write
            ?? throw new ArgumentException(
                $"'{format}' is not a format.{Lookup.DidYouMean(format, Formats)} Use one of: {string.Join(", ", Formats)}.",
                nameof(format)
            );
        if (timing is not null && !panel.Modes.Contains(timing.Mode))
        {
            throw new ArgumentException(
                $"The timing is of {timing.Mode}, and the panel is {panel.Model}.",
                nameof(timing)
            );
        }

        var request = new ExportRequest(panel, timing);
        return new(write(request), request.Notes.Distinct());
    }
}

/// <summary>The result of an export.</summary>
public sealed class ExportedFile
{
    internal ExportedFile(byte[] content, IEnumerable<string> notes) =>
        (Content, Notes) = (content, notes.ToValueList());

    /// <summary>The file's bytes. Text is UTF-8 with <c>\n</c>.</summary>
    public ReadOnlyMemory<byte> Content { get; }

    /// <summary>What the format forced, such as a rounded clock, and what the user must still fill in.</summary>
    public IReadOnlyList<string> Notes { get; }
}
