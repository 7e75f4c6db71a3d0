namespace PanelSdk.Formats;

/// <summary>What one sheet has that is not read, or is read with a guess.</summary>
internal sealed class UnreadParts(PinSheet sheet)
{
    public List<string> Columns { get; } = [];

    public List<long> LinesWithoutPin { get; } = [];

    /// <summary>Rows that have a name, and something other than a pin in the pin column.</summary>
    public List<string> OddPins { get; } = [];

    /// <summary>Rows on which one of the tables that stand side by side has text and no pin.</summary>
    public List<long> PartlyReadLines { get; } = [];

    public List<long> LinesWithoutConnector { get; } = [];

    public IEnumerable<string> ToNotes()
    {
        List<string> notes = sheet.Note is null ? [] : [sheet.Note];
        PinTableNotes.AddList(notes, "Columns that are not read", Columns);
        PinTableNotes.AddList(notes, "Lines with no pin, which are not read", PinTableNotes.Runs(LinesWithoutPin));
        PinTableNotes.AddList(notes, "Lines whose pin has no number, which are not read", OddPins);
        PinTableNotes.AddList(
            notes,
            "Lines with text beside their pins, which is not read",
            PinTableNotes.Runs(PartlyReadLines)
        );
        PinTableNotes.AddList(
            notes,
            "Lines with an empty connector cell, read as merged with the one above",
            PinTableNotes.Runs(LinesWithoutConnector)
        );
        return notes.Select(note => sheet.MessagePrefix + note);
    }
}
