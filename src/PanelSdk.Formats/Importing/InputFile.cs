namespace PanelSdk.Formats;

/// <summary>A file to import, whole.</summary>
/// <param name="Path">As the user gave it.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="Node">Which of several panels or timings the user wants.</param>
internal sealed record InputFile(string Path, byte[] Bytes, string? Node)
{
    public const int MostBytes = 4 * 1024 * 1024;

    /// <summary>The content as text with <c>\n</c>, in whatever encoding it has.</summary>
    public string Text =>
        field ??= TextDecoding
            .Detect(Bytes)
            .GetString(Bytes)
            .TrimStart('\uFEFF')
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');

    public static InputFile Read(string path, string? node)
    {
        using var stream = File.OpenRead(path);
        var buffer = new byte[
            stream.CanSeek && stream.Length is > 0 and < MostBytes ? stream.Length + 1 : MostBytes + 1
        ];
        var length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        return length <= MostBytes
            ? new(path, buffer[..length], node)
            : throw new InputFileException(
                path,
                null,
                "The file is larger than the limit of 4 MiB. Copy the part with the panel into a file of its own."
            );
    }

    public InputFileException Error(long? line, string reason) => new(Path, line, reason);
}
