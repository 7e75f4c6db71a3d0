namespace PanelSdk.Formats;

/// <summary>Writes a panel and a timing in a format that firmware uses.</summary>
public static class PanelExport
{
    /// <summary>The names of the formats.</summary>
    public static IReadOnlyList<string> Formats { get; } =
        FormatList.Writers.Select(writer => writer.Name).ToValueList();

    /// <summary>Writes a file's content.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="timing">A timing of one of its modes. Null for a panel without modes, which only some formats can hold.</param>
    /// <param name="format">One of <see cref="Formats"/>, in any letter case.</param>
    /// <exception cref="ArgumentException">There is no such format, or the timing is another panel's.</exception>
    /// <exception cref="NotSupportedException">The format cannot hold this panel or timing. The message says why.</exception>
    public static ExportedFile Export(PanelSpec panel, PanelTiming? timing, string format)
    {
        var writer = FindWriter(format);
        if (timing is not null && !panel.Modes.Contains(timing.Mode))
        {
            throw new ArgumentException(
                $"The timing is of {timing.Mode}, and the panel is {panel.Model}.",
                nameof(timing)
            );
        }

        var request = new ExportRequest(panel, timing);
        var content = writer.Write(request);
        return new ExportedFile(content, request.Notes.Distinct());
    }

    private static FormatWriter FindWriter(string format)
    {
        var writer = FormatList.Writers.FirstOrDefault(candidate => Lookup.Same(candidate.Name, format));
        if (writer is not null)
        {
            return writer;
        }

        var hint = Lookup.DidYouMean(format, Formats);
        var names = string.Join(", ", Formats);
        throw new ArgumentException($"'{format}' is not a format.{hint} Use one of: {names}.", nameof(format));
    }
}
