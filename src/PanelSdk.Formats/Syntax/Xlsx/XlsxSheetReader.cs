using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace PanelSdk.Formats;

/// <summary>Turns the cells of a workbook's sheets into text. A date stays the serial number that it is stored as.</summary>
internal sealed class XlsxSheetReader(IEnumerable<XElement> sharedStrings)
{
    // Shared text, far columns and merged cells all let a small file stand for a huge table.
    private const int MostCellsAndCharacters = 8_000_000;

    private readonly List<string> _sharedStrings = [.. sharedStrings.Select(TextOf)];
    private long _cellsAndCharacters;

    public void Fill(XlsxSheet sheet, XElement worksheet)
    {
        var number = 0;
        foreach (var element in worksheet.Elements("sheetData").Elements("row"))
        {
            number = WholeNumber(element.Attribute("r")?.Value) ?? number + 1;
            var row = ReadRow(element, number, sheet);
            if (row.Cells.Count > 0)
            {
                sheet.Rows.Add(row);
            }
        }

        foreach (var merge in worksheet.Elements("mergeCells").Elements("mergeCell"))
        {
            var corners = (merge.Attribute("ref")?.Value ?? "").Split(':');
            if (CellAddress.Parse(corners[0]) is { } first && CellAddress.Parse(corners[^1]) is { } last)
            {
                RepeatDownward(sheet.Rows, first, last.Row);
            }
        }
    }

    /// <summary>Plain or formatted text, without the reading aid that Japanese Excel stores beside it.</summary>
    private static string TextOf(XElement text)
    {
        var parts = text.Elements("t").Select(part => part.Value).Concat(text.Elements("r").Select(RunText));

        // Excel writes a control character as _x000D_.
        return XmlConvert.DecodeName(string.Concat(parts));
    }

    private static string RunText(XElement run)
    {
        var text = run.Element("t")?.Value ?? "";
        var isRaised = run.Element("rPr")?.Element("vertAlign")?.Attribute("val")?.Value == "superscript";
        return isRaised ? RaisedText.Of(text) : text;
    }

    private static int? WholeNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>With the 15 digits that Excel shows, so that 3.2999999999999998 is 3.3.</summary>
    private static string NumberText(string stored) =>
        double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number.ToString("G15", CultureInfo.InvariantCulture)
            : stored;

    private XlsxRow ReadRow(XElement element, int number, XlsxSheet sheet)
    {
        var row = new XlsxRow(number, []);
        var column = -1;
        foreach (var cell in element.Elements("c"))
        {
            column = CellAddress.Parse(cell.Attribute("r")?.Value)?.Column ?? column + 1;
            var text = CellText(cell).Trim();
            if (text.Length > 0)
            {
                Put(row, column, text);
            }
            else if (cell.Element("f") is not null && cell.Attribute("t")?.Value != "str")
            {
                sheet.UncalculatedCells.Add(new CellAddress(column, number).ToString());
            }
        }

        return row;
    }

    private string CellText(XElement cell)
    {
        var stored = cell.Element("v")?.Value ?? "";
        return cell.Attribute("t")?.Value switch
        {
            "inlineStr" => cell.Element("is") is { } text ? TextOf(text) : stored,
            _ when stored.Length == 0 => "",
            "s" => _sharedStrings.ElementAtOrDefault(WholeNumber(stored) ?? -1)
                ?? throw new InvalidDataException("A cell refers to text that the workbook lacks."),
            "b" => stored == "1" ? "TRUE" : "FALSE",
            null or "n" => NumberText(stored),
            _ => stored,
        };
    }

    /// <summary>Across columns the text stays in the first, as a title's should.</summary>
    private void RepeatDownward(List<XlsxRow> rows, CellAddress first, int lastRow)
    {
        if (lastRow <= first.Row)
        {
            return;
        }

        var byNumber = Comparer<XlsxRow>.Create((left, right) => left.Number.CompareTo(right.Number));
        var top = rows.BinarySearch(new XlsxRow(first.Row, []), byNumber);
        if (top < 0 || rows[top].Cells.ElementAtOrDefault(first.Column) is not { Length: > 0 } text)
        {
            return;
        }

        for (var index = top + 1; index < rows.Count && rows[index].Number <= lastRow; index++)
        {
            Put(rows[index], first.Column, text);
            rows[index].MergedColumns.Add(first.Column);
        }
    }

    private void Put(XlsxRow row, int column, string text)
    {
        var addedCells = Math.Max(0, column + 1 - row.Cells.Count);
        _cellsAndCharacters += addedCells + text.Length;
        if (_cellsAndCharacters > MostCellsAndCharacters)
        {
            throw new InvalidDataException(
                $"It has more than the limit of {MostCellsAndCharacters} cells and characters."
            );
        }

        row.Cells.AddRange(Enumerable.Repeat("", addedCells));
        row.Cells[column] = text;
    }
}
