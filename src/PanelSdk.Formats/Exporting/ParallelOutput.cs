namespace PanelSdk.Formats;

/// <summary>What an export must say when its format drives only parallel RGB.</summary>
internal static class ParallelOutput
{
    /// <summary>Says what must stand before a panel of another interface, and names the link's settings that are left out.</summary>
    public static void NoteLink(ExportRequest request, SourceLink leftOut)
    {
        var kind = request.Panel.Interface;

        // An SPI panel with a timing takes its pixels over parallel RGB too.
        if (kind is not (PanelInterface.Rgb or PanelInterface.Spi or PanelInterface.Other))
        {
            var converter = kind is PanelInterface.UsiT or PanelInterface.MiniLvds ? "timing controller" : "bridge";
            request.Notes.Add(
                $"The format drives parallel RGB, and the panel's interface is {InterfaceNames.Of(kind)}, so a "
                    + $"{converter} must stand between them. The file has one pixel a clock. "
                    + $"Check its polarities and clock edge against the {converter}'s input."
            );
        }

        LeftOutLink.Note(request, leftOut with { Interface = null });
    }

    /// <exception cref="NotSupportedException">The timing takes several clocks a pixel.</exception>
    public static void RefuseSerial(ExportRequest request)
    {
        if (request.Timing?.Mode is { Packing.IsSerial: true } mode)
        {
            throw new NotSupportedException(
                $"The format sends one pixel a clock, and {mode} takes {mode.Packing}. "
                    + "Export it as 'esp-idf', 'c' or 'json'."
            );
        }
    }
}
