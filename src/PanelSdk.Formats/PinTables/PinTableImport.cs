namespace PanelSdk.Formats;

/// <summary>Recognises a pin table that a spreadsheet saved as CSV, and finds what separates its cells.</summary>
internal static class PinTableImport
{
    private const int MostRowsAboveHeader = 50;

    private static readonly char[] Separators = [',', ';', '\t'];

    // A workbook is recognised too, so that the user is told how to save it.
    private static readonly string[] Extensions = [".CSV", ".TSV", ".XLSX", ".XLS", ".ODS"];

    public static bool Recognizes(InputFile file)
    {
        var extension = Path.GetExtension(file.Path).ToUpperInvariant();
        return Extensions.Contains(extension) || FindSeparator(file) is not null;
    }

    public static PanelDraft Read(InputFile file)
    {
        if (FindSeparator(file) is { } separator)
        {
            return new PinTableReader(file, separator).Read();
        }

        if (file.Text.Contains('\0'))
        {
            throw file.Error(line: null, "This is a workbook or other binary data, not text. Save the sheet as CSV.");
        }

        throw file.Error(
            line: null,
            $"None of the first {MostRowsAboveHeader} rows is a pin table's header. "
                + "Name one column 'Pin' and another 'Name', and separate them by commas, semicolons or tabs."
        );
    }

    private static char? FindSeparator(InputFile file)
    {
        foreach (var separator in Separators)
        {
            if (HasHeader(file, separator))
            {
                return separator;
            }
        }

        return null;
    }

    private static bool HasHeader(InputFile file, char separator)
    {
        try
        {
            return PinTableRow.ReadAll(file, separator).Take(MostRowsAboveHeader).Any(IsHeader);
        }
        catch (InputFileException)
        {
            // It is no table with this separator.
            return false;
        }
    }

    private static bool IsHeader(PinTableRow row) =>
        row.Cells.Length <= PinTableReader.MostColumns && PinTableHeader.From(row.Cells) is not null;
}
