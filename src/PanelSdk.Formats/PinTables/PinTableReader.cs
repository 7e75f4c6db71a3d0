namespace PanelSdk.Formats;

/// <summary>Reads a file's sheets, and drafts the connectors that they describe.</summary>
internal sealed class PinTableReader(InputFile file)
{
    public const int MostColumns = 256;

    /// <summary>With a connector, the others are left out.</summary>
    public PanelDraft Read(List<PinSheet> sheets, string? connector)
    {
        var draft = new PanelDraft();
        var entries = new PinEntries();
        var connectors = new ConnectorChoice(sheets, entries, draft.Notes);
        foreach (var sheet in sheets)
        {
            var unread = new PinSheetReader(sheet, file, entries, connectors).Read();
            draft.Notes.AddRange(unread.ToNotes());
        }

        foreach (var rows in Chosen(entries.All, connector).GroupBy(entry => entry.Connector))
        {
            new ConnectorDraft(rows.Key, [.. rows], draft).AddToDraft();
        }

        return draft;
    }

    private List<PinEntry> Chosen(List<PinEntry> entries, string? connector)
    {
        if (entries.Count == 0)
        {
            throw file.Error(line: null, "The table has a header and no pins. Add a row for each pin.");
        }

        var chosen = entries.FindAll(entry => connector is null || Lookup.Same(entry.Connector, connector));
        if (chosen.Count == 0)
        {
            var names = string.Join(", ", entries.Select(entry => UserText.Quote(entry.Connector)).Distinct());
            throw file.Error(
                line: null,
                $"The table has no connector {UserText.Quote(connector!)}. Give one of: {names}."
            );
        }

        return chosen;
    }
}
