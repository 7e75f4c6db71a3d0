using System.Text;

namespace PanelSdk.Formats;

/// <summary>A file to import, whole.</summary>
/// <param name="Path">As the user gave it.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="Node">Which of several panels or timings the user wants.</param>
internal sealed record InputFile(string Path, byte[] Bytes, string? Node)
{
    public const int MostBytes = 4 * 1024 * 1024;

    private const char ByteOrderMark = '\uFEFF';

    /// <summary>The encoding that the user gave. A byte order mark overrules it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The content as text with <c>\n</c>, in whatever encoding it has.</summary>
    public string Text => field ??= Decode(Bytes);

    public static InputFile Read(string path, string? node, Encoding? encoding = null)
    {
        using var stream = File.OpenRead(path);

        // A pipe has no length, and a file in sysfs may state none. One spare byte shows that a file is too large.
        var hasUsableLength = stream.CanSeek && stream.Length is > 0 and < MostBytes;
        var expectedBytes = hasUsableLength ? stream.Length : MostBytes;
        var buffer = new byte[expectedBytes + 1];
        var length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        if (length > MostBytes)
        {
            throw new InputFileException(
                path,
                line: null,
                "The file is larger than the limit of 4 MiB. Copy the part with the panel into a file of its own."
            );
        }

        return new InputFile(path, buffer[..length], node) { Encoding = encoding };
    }

    /// <summary>A quick test before a reader's pattern. One that runs in linear time takes milliseconds to build.</summary>
    public bool HasAny(params string[] words) =>
        Array.Exists(words, word => Text.Contains(word, StringComparison.Ordinal));

    public InputFileException Error(long? line, string reason) => new(Path, line, reason);

    /// <summary>Call it before text outside ASCII is kept. In a comment, garbled text does no harm.</summary>
    public void RefuseDoubtfulEncoding()
    {
        var isBinary = Text.Contains('\0');
        var doubt = Encoding is null ? EncodingDoubt.InUnnamed(Bytes) : EncodingDoubt.InNamed(Text);
        if (doubt is not null && !isBinary)
        {
            throw Error(doubt.Line, doubt.Reason);
        }
    }

    private string Decode(byte[] bytes)
    {
        var text = TextDecoding.Choose(bytes, Encoding).GetString(bytes).TrimStart(ByteOrderMark);
        return text.Replace("\r\n", "\n").Replace('\r', '\n');
    }
}
