using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PanelSdk.Formats;

/// <summary>A row of a sheet that has something in it.</summary>
/// <param name="Number">As the spreadsheet shows it.</param>
/// <param name="Cells">The text of each cell, from column A on.</param>
internal sealed record XlsxRow(int Number, List<string> Cells)
{
    /// <summary>The columns whose cell is merged with the one above, and repeats its text.</summary>
    public List<int> MergedColumns { get; } = [];
}

/// <summary>A sheet of a workbook. A hidden one has no rows.</summary>
internal sealed record XlsxSheet(string Name, bool IsHidden)
{
    public List<XlsxRow> Rows { get; } = [];

    /// <summary>The cells, such as <c>B3</c>, whose formula was saved without its result.</summary>
    public List<string> UncalculatedCells { get; } = [];
}

/// <summary>Reads the text of an Excel workbook's sheets.</summary>
internal static class XlsxWorkbook
{
    public static bool Recognizes(InputFile file) =>
        file.Bytes.AsSpan().StartsWith("PK\u0003\u0004"u8) && file.Bytes.AsSpan().IndexOf("workbook.xml"u8) >= 0;

    public static List<XlsxSheet> Read(InputFile file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(file.Bytes));
            return ReadSheets(new XlsxPackage(archive));
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw file.Error(
                line: null,
                $"The workbook cannot be read. {exception.Message} Save the pin table alone, as .xlsx or CSV."
            );
        }
    }

    // The zip reader answers a damaged offset or method with the last three.
    private static bool IsDamage(Exception exception) =>
        exception is InvalidDataException or XmlException or IOException or ArgumentException or NotSupportedException;

    private static List<XlsxSheet> ReadSheets(XlsxPackage package)
    {
        var workbook = package.LinksOf("").Find(link => link.Kind == "officeDocument")
            ?? throw new InvalidDataException("It has no list of sheets.");
        var links = package.LinksOf(workbook.Path);
        var shared = links.Find(link => link.Kind == "sharedStrings");
        var reader = new XlsxSheetReader(shared is null ? [] : package.Read(shared.Path).Elements("si"));
        var linksById = links.ToLookup(link => link.Id);
        var sheets = new List<XlsxSheet>();
        foreach (var entry in package.Read(workbook.Path).Elements("sheets").Elements("sheet"))
        {
            var isHidden = entry.Attribute("state")?.Value is "hidden" or "veryHidden";
            var sheet = new XlsxSheet(entry.Attribute("name")?.Value ?? "", isHidden);
            if (!isHidden && linksById[LinkIdOf(entry)].FirstOrDefault() is { Kind: "worksheet" } link)
            {
                reader.Fill(sheet, package.Read(link.Path));
            }

            sheets.Add(sheet);
        }

        return sheets;
    }

    private static string? LinkIdOf(XElement sheet) =>
        sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
}
