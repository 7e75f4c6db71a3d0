namespace PanelSdk.Formats;

/// <summary>Brings a workbook, a Markdown file and a CSV file into one shape.</summary>
internal static class PinSheets
{
    private static readonly char[] Separators = [',', ';', '\t'];

    /// <summary>For a text file, empty unless it has a pin table's header.</summary>
    public static List<PinSheet> Of(InputFile file)
    {
        if (XlsxWorkbook.Recognizes(file))
        {
            return XlsxWorkbook.Read(file).ConvertAll(FromWorkbook);
        }

        var tables = InMarkdown(file);
        if (tables.Exists(table => table.FindHeader() is not null))
        {
            return tables;
        }

        var readings = Separators.Select(separator => new PinSheet(PinTableRow.ReadAll(file, separator))
        {
            Separator = separator,
        });
        return [.. readings.Where(HasCsvHeader).Take(1)];
    }

    public static List<PinSheet> InMarkdown(InputFile file) =>
        [.. MarkdownTables.FindAll(file.Text).Select(FromMarkdown)];

    private static PinSheet FromWorkbook(XlsxSheet sheet)
    {
        var name = UserText.Quote(sheet.Name);
        var uncalculated = string.Join(", ", sheet.UncalculatedCells);
        var rows = sheet.Rows.Select(row =>
            PinTableRow.Of([.. row.Cells], row.Number) with
            {
                MergedColumns = row.MergedColumns,
            }
        );
        return new(rows)
        {
            Title = sheet.Name,
            Connector = ConnectorNames.OnlyIn(sheet.Name),
            Label = sheet.IsHidden ? $"the hidden sheet {name}" : $"the sheet {name}",
            IsHidden = sheet.IsHidden,
            MessagePrefix = $"Sheet {name}: ",
            Note =
                uncalculated.Length > 0
                    ? $"Formulas that were saved without a result are read as empty: {uncalculated}."
                    : null,
        };
    }

    private static PinSheet FromMarkdown(MarkdownTable table)
    {
        var rows = table.Rows.Select(row => PinTableRow.Of(row.Cells, row.Line)).Where(row => row.Cells.Length > 0);

        // Prose also names the board's connectors, so the heading is surer.
        var inProse = table.Prose.Select(ConnectorNames.OnlyIn).LastOrDefault(name => name is not null);
        return new(rows)
        {
            Title = table.Heading,
            Connector = ConnectorNames.OnlyIn(table.Heading ?? "") ?? inProse,
            Label = $"the table on line {table.Rows[0].Line}",
            Separator = '|',
        };
    }

    private static bool HasCsvHeader(PinSheet sheet)
    {
        try
        {
            return sheet.FindHeader() is not null;
        }
        catch (InputFileException)
        {
            // It is no table with this separator.
            return false;
        }
    }
}
