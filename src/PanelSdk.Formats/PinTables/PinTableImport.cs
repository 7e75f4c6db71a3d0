using System.Text;
using System.Text.Unicode;

namespace PanelSdk.Formats;

/// <summary>Recognises pin tables in CSV, Markdown or a workbook, and chooses the sheets to read.</summary>
internal static class PinTableImport
{
    private const int MostSheets = 256;

    // Other workbooks are recognised too, so that the user is told how to save them.
    private static readonly string[] Extensions = [".CSV", ".TSV", ".MD", ".XLSX", ".XLS", ".ODS"];

    public static bool Recognizes(InputFile file)
    {
        var extension = Path.GetExtension(file.Path).ToUpperInvariant();
        return Extensions.Contains(extension) || XlsxWorkbook.Recognizes(file) || PinSheets.Of(file).Count > 0;
    }

    public static PanelDraft Read(InputFile file)
    {
        PanelDraft draft;
        try
        {
            draft = ReadTables(file);
        }
        catch (InputFileException)
        {
            // Garbled text can cause any other fault.
            file.RefuseDoubtfulEncoding();
            throw;
        }

        var texts = draft.Pins.SelectMany(pins => new[] { pins.Connector, pins.Name, pins.Description ?? "" });
        if (!texts.Concat(draft.Notes).All(text => Ascii.IsValid(text)))
        {
            file.RefuseDoubtfulEncoding();
            NoteAssumedEncoding(file, draft);
        }

        return draft;
    }

    /// <summary>A Markdown page may hold a pin table beside the timing that another reader took from it.</summary>
    public static void NoteUnreadTable(InputFile file, PanelDraft draft)
    {
        var tables = PinSheets.InMarkdown(file).FindAll(table => table.FindHeader() is not null);
        if (tables.Count > 0)
        {
            var labels = WordList.And(tables.Select(table => table.Label));
            draft.Notes.Add($"No pins are read from {labels}. Import a pin table from a file of its own.");
        }
    }

    private static PanelDraft ReadTables(InputFile file)
    {
        var sheets = PinSheets.Of(file);
        var withHeader = sheets.FindAll(sheet => sheet.FindHeader() is not null);
        if (withHeader.Count == 0)
        {
            throw NoHeader(file);
        }

        if (withHeader.Count > MostSheets)
        {
            throw file.Error(
                line: null,
                $"The file has more than the limit of {MostSheets} pin tables. Save one panel's alone."
            );
        }

        var picked = withHeader.FindAll(sheet => IsPicked(sheet, file.Node));
        var chosen = picked.Count > 0 ? picked : WithoutLookalikes(withHeader);
        var draft = new PinTableReader(file).Read(chosen, connector: picked.Count > 0 ? null : file.Node);

        var unread = sheets.Except(chosen).Where(sheet => sheet.Rows.Any() || sheet.IsHidden);
        PinTableNotes.AddList(draft.Notes, "Not read as a pin table", unread.Select(sheet => sheet.Label));
        return draft;
    }

    /// <summary>A title that is just a connector's name picks the connector, which may go on in another table.</summary>
    private static bool IsPicked(PinSheet sheet, string? node) =>
        node is not null && sheet.Title is { } title && title != sheet.Connector && Lookup.Same(title, node);

    /// <summary>A list of parts or limits has numbers and names too, so it counts only where there is nothing surer.</summary>
    private static List<PinSheet> WithoutLookalikes(List<PinSheet> sheets)
    {
        var sure = sheets.FindAll(sheet => sheet.FindHeader()!.IsSurelyOfPins);
        return sure.Count > 0 ? sure : sheets;
    }

    private static InputFileException NoHeader(InputFile file)
    {
        var isWorkbook = XlsxWorkbook.Recognizes(file);
        if (!isWorkbook && file.Text.Contains('\0'))
        {
            return file.Error(
                line: null,
                "This is binary data, such as an .xls, an .ods or a locked workbook. "
                    + "Save the sheet as CSV, or as .xlsx without a password."
            );
        }

        var layout = isWorkbook
            ? "on a sheet that is not hidden"
            : "and separate them by commas, semicolons or tabs, or make them a Markdown table";
        return file.Error(
            line: null,
            $"None of the first {PinSheet.MostRowsAboveHeader} rows is a pin table's header. "
                + $"Name one column 'Pin' and another 'Name', {layout}."
        );
    }

    private static void NoteAssumedEncoding(InputFile file, PanelDraft draft)
    {
        var isWideOrBinary = file.Bytes.Contains((byte)0);
        if (file.Encoding is null && !isWideOrBinary && !Utf8.IsValid(file.Bytes))
        {
            draft.Notes.Add(
                "The file is not UTF-8, so it is read as Windows-1252. "
                    + "If names or descriptions look wrong, give --encoding."
            );
        }
    }
}
