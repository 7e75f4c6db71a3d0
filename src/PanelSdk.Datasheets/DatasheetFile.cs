using PanelSdk.Formats;

namespace PanelSdk.Datasheets;

/// <summary>Tells a PDF from a text, and hands it to its reader.</summary>
internal sealed class DatasheetFile(string path, string? encodingName)
{
    private const int MostPdfBytes = 64 * 1024 * 1024;

    // A PDF's mark may stand anywhere in its first kibibyte.
    private const int MarkReachBytes = 1024;

    public bool IsDatasheet()
    {
        // A pipe has no length, and can be read only once.
        var length = new FileInfo(path).Length;
        if (length == 0 || IsPdf() || length > InputFile.MostBytes)
        {
            return length > 0 && IsPdf();
        }

        // Source code may quote a datasheet's table in a comment, and a datasheet may print an EDID or have pins alone.
        var file = ReadText();
        var other = FormatList.Readers.FirstOrDefault(reader => reader.Recognizes(file));
        if (file.Text.Contains('\0', StringComparison.Ordinal) || other is { MayBeInDatasheet: false })
        {
            return false;
        }

        var sheet = TextSheet.Read(file.Text, CancellationToken.None);
        var hasRanges = sheet.RangeTables.Exists(table =>
            table.Rows.Exists(row => row.Min.Length + row.Max.Length > 0)
        );
        return hasRanges || (other is null && sheet.HasTables);
    }

    public Sheet Read(IProgress<DatasheetProgress>? progress, CancellationToken cancellation)
    {
        var length = new FileInfo(path).Length;
        if (length == 0 || !IsPdf())
        {
            var file = ReadText();
            file.RefuseDoubtfulEncoding();
            return TextSheet.Read(file.Text, cancellation);
        }

        if (length > MostPdfBytes)
        {
            throw new InputFileException(
                path,
                line: null,
                "The PDF is larger than the limit of 64 MiB. Save the pages that describe the panel as a PDF of their own."
            );
        }

        using var stream = new MemoryStream(File.ReadAllBytes(path), writable: false);
        return new PdfSheet(path, progress, cancellation).Read(stream);
    }

    private InputFile ReadText() =>
        InputFile.Read(path, node: null, encodingName is null ? null : EncodingNames.Get(encodingName));

    private bool IsPdf()
    {
        using var stream = File.OpenRead(path);
        Span<byte> start = stackalloc byte[MarkReachBytes];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        var isNamedSo = path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase);
        return start.StartsWith("%PDF-"u8) || (isNamedSo && start.IndexOf("%PDF-"u8) >= 0);
    }
}
