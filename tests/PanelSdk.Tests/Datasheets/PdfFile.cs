using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace PanelSdk.Tests;

/// <summary>Writes a PDF without the library that reads it, so that neither hides the other's fault.</summary>
internal static class PdfFile
{
    private const int ObjectsBeforePages = 5;
    private const string Resources = "<< /Font << /Plain 3 0 R /Symbol 4 0 R >> /XObject << /Scan 5 0 R >> >>";

    public static byte[] Of(params PdfPage[] pages) => Of(pages.Select(page => Packed(page.Content)));

    /// <param name="packedContents">Each page's content, from <see cref="Packed"/>.</param>
    /// <param name="trailer">More entries of the file's trailer.</param>
    public static byte[] Of(IEnumerable<byte[]> packedContents, string trailer = "")
    {
        var contents = packedContents.ToList();
        var pageReferences = contents.Select((_, index) => $"{Text(ObjectsBeforePages + (2 * index) + 1)} 0 R");
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Count {Text(contents.Count)} /Kids [{string.Join(' ', pageReferences)}] >>",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Symbol >>",
            Stream(
                "/Type /XObject /Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8",
                [0x80]
            ),
        ];
        foreach (var content in contents)
        {
            var contentNumber = Text(objects.Count + 2);
            objects.Add(
                $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources {Resources} /Contents {contentNumber} 0 R >>"
            );
            objects.Add(Stream("/Filter /FlateDecode", content));
        }

        return Assemble(objects, trailer);
    }

    public static byte[] Packed(string content, int times = 1)
    {
        var bytes = Encoding.Latin1.GetBytes(content);
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            for (var time = 0; time < times; time++)
            {
                packer.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private static string Text(int number, string? format = null) =>
        number.ToString(format, CultureInfo.InvariantCulture);

    private static string Stream(string entries, byte[] bytes) =>
        $"<< {entries} /Length {Text(bytes.Length)} >>\nstream\n{Encoding.Latin1.GetString(bytes)}\nendstream";

    /// <summary>In Latin-1 a letter is a byte, so a length is an offset.</summary>
    private static byte[] Assemble(List<string> objects, string trailer)
    {
        var file = new StringBuilder("%PDF-1.4\n");
        var offsets = new StringBuilder("0000000000 65535 f \n");
        for (var index = 0; index < objects.Count; index++)
        {
            offsets.Append(Text(file.Length, "D10")).Append(" 00000 n \n");
            file.Append(Text(index + 1)).Append(" 0 obj\n").Append(objects[index]).Append("\nendobj\n");
        }

        var size = Text(objects.Count + 1);
        var end =
            $"xref\n0 {size}\n{offsets}trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{Text(file.Length)}\n%%EOF\n";
        return Encoding.Latin1.GetBytes(file.Append(end).ToString());
    }
}
