using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PanelSdk.Formats;

/// <summary>A link from one part of a workbook to another.</summary>
/// <param name="Id">How the part refers to it.</param>
/// <param name="Kind">The last word of its type, such as <c>worksheet</c>.</param>
/// <param name="Path">The other part.</param>
internal sealed record XlsxLink(string? Id, string Kind, string Path);

/// <summary>The XML parts in a workbook's zip archive. Their names are read without namespaces.</summary>
internal sealed class XlsxPackage(ZipArchive archive)
{
    private const int MostUnpackedBytes = 16 * 1024 * 1024;
    private const int DeepestElement = 64;

    private long _unpackedBytes;

    /// <exception cref="InvalidDataException">The part is missing, broken or too large.</exception>
    /// <exception cref="XmlException">The part is not XML.</exception>
    public XElement Read(string path)
    {
        var bytes = Unpack(Find(path) ?? throw new InvalidDataException($"It lacks {UserText.Quote(path)}."));
        CheckDepth(bytes);
        using var reader = XmlReader.Create(new MemoryStream(bytes));
        var root = XElement.Load(reader, LoadOptions.PreserveWhitespace);

        // Strict and ordinary workbooks differ only in their namespaces.
        foreach (var element in root.DescendantsAndSelf())
        {
            element.Name = element.Name.LocalName;
        }

        return root;
    }

    /// <summary>The links of a part, or those of the package for an empty path.</summary>
    public List<XlsxLink> LinksOf(string path)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        var links = Read($"{folder}_rels/{path[folder.Length..]}.rels").Elements("Relationship");
        return [.. links.Select(link => ToLink(link, folder))];
    }

    private static XlsxLink ToLink(XElement link, string folder)
    {
        var type = link.Attribute("Type")?.Value ?? "";
        var target = link.Attribute("Target")?.Value ?? "";
        var path = target.StartsWith('/') ? target[1..] : folder + target;
        return new(link.Attribute("Id")?.Value, type[(type.LastIndexOf('/') + 1)..], path);
    }

    private static void CheckDepth(byte[] bytes)
    {
        using var reader = XmlReader.Create(new MemoryStream(bytes));
        while (reader.Read())
        {
            if (reader.Depth > DeepestElement)
            {
                throw new InvalidDataException($"Its XML is nested deeper than the limit of {DeepestElement}.");
            }
        }
    }

    private ZipArchiveEntry? Find(string path) =>
        archive.GetEntry(path)
        ?? archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)
        );

    private byte[] Unpack(ZipArchiveEntry entry)
    {
        if (entry.Length < 0 || entry.Length > MostUnpackedBytes - _unpackedBytes)
        {
            throw new InvalidDataException("It unpacks to more than the limit of 16 MiB.");
        }

        // No more is unpacked than the archive states, whatever it holds.
        _unpackedBytes += entry.Length;
        var bytes = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(bytes);
        return bytes;
    }
}
