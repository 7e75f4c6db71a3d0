using System.CommandLine;
using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Tool;

/// <summary>The encoding of a command's FILE, for text that is not Unicode.</summary>
internal static class EncodingOption
{
    private const int SniffedBytes = 4;

    public static Option<string> Create()
    {
        var option = new Option<string>("--encoding")
        {
            Description =
                "The file's code page, such as gbk, cp932, cp949 or cp1251. Default: Unicode or Windows-1252.",
            HelpName = "NAME",
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var name] && EncodingNames.Find(name.Value) is null)
            {
                result.AddError($"--encoding: {EncodingNames.WhyUnknown(name.Value)}");
            }
        });
        return option;
    }

    /// <summary>Opens a file of any length, as UTF-8 if an encoding is named.</summary>
    public static FileStream Open(string path, string? encoding)
    {
        var stream = File.OpenRead(path);
        if (encoding is null || IsArchiveOrMarked(stream))
        {
            return stream;
        }

        using var text = Encoding.CreateTranscodingStream(stream, EncodingNames.Get(encoding), Encoding.UTF8);
        return TemporaryCopy(text);
    }

    /// <summary>A reader may go through the file twice, and it may be too long for memory.</summary>
    private static FileStream TemporaryCopy(Stream text)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.Open,
            Access = FileAccess.ReadWrite,
            Options = FileOptions.DeleteOnClose,
        };
        var copy = new FileStream(Path.GetTempFileName(), options);
        try
        {
            text.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private static bool IsArchiveOrMarked(FileStream stream)
    {
        if (!stream.CanSeek)
        {
            return false;
        }

        Span<byte> start = stackalloc byte[SniffedBytes];
        stream.ReadAtLeast(start, SniffedBytes, throwOnEndOfStream: false);
        stream.Position = 0;
        return start.SequenceEqual("PK\u0003\u0004"u8) || TextDecoding.HasByteOrderMark(start);
    }
}
