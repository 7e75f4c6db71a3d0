using System.IO.Compression;

namespace PanelSdk.Tests;

/// <summary>Builds an .xlsx file from the XML of its sheets.</summary>
internal sealed class WorkbookSample
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string LinkTypes = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly List<(string Attributes, string Xml)> _sheets = [];

    public string SharedStrings { get; init; } = "";

    /// <summary>Rows from text such as "Pin,Name;1,VCC". Whole numbers are stored as numbers.</summary>
    public static string Rows(string table) =>
        string.Concat(table.Split(';').Select(row => $"<row>{string.Concat(row.Split(',').Select(Cell))}</row>"));

    public WorkbookSample With(string name, string rows, string merged = "", string state = "visible")
    {
        var merges = string.Concat(merged.Split(' ').Select(range => $"<mergeCell ref='{range}'/>"));
        var xml = $"<worksheet {Main}><sheetData>{rows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>";
        _sheets.Add(($"name='{name}' state='{state}'", xml));
        return this;
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            var entries = string.Concat(
                _sheets.Select((sheet, index) => $"<sheet {sheet.Attributes} r:id='s{index}'/>")
            );
            var links = string.Concat(_sheets.Select((_, index) => Link($"s{index}", "worksheet", $"s{index}.xml")));
            links += Link("text", "sharedStrings", "/xl/text.xml");
            Add(
                archive,
                "_rels/.rels",
                $"<Relationships>{Link("a", "officeDocument", "xl/workbook.xml")}</Relationships>"
            );
            Add(
                archive,
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{LinkTypes}'><sheets>{entries}</sheets></workbook>"
            );
            Add(archive, "xl/_rels/workbook.xml.rels", $"<Relationships>{links}</Relationships>");
            Add(archive, "xl/text.xml", $"<sst {Main}>{SharedStrings}</sst>");
            for (var index = 0; index < _sheets.Count; index++)
            {
                Add(archive, $"xl/s{index}.xml", _sheets[index].Xml);
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string text) =>
        text.All(char.IsAsciiDigit) ? $"<c><v>{text}</v></c>" : $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    private static string Link(string id, string kind, string target) =>
        $"<Relationship Id='{id}' Type='{LinkTypes}/{kind}' Target='{target}'/>";

    private static void Add(ZipArchive archive, string path, string xml)
    {
        var entry = archive.CreateEntry(path);
        entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var writer = new StreamWriter(entry.Open());
        writer.Write(xml);
    }
}
