using System.Text;

namespace PanelSdk.Formats;

/// <summary>Tells a text file's encoding from its first bytes.</summary>
internal static class TextDecoding
{
    /// <summary>
    /// UTF-16 or UTF-32 where the bytes show it. Else UTF-8, in which a byte that cannot be UTF-8 is read as
    /// Windows-1252.
    /// </summary>
    public static Encoding Detect(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new LegacyFallback()),
        };

    /// <summary>For a whole file: what its byte order mark says, else what the user gave, else what the bytes show.</summary>
    public static Encoding Choose(ReadOnlySpan<byte> file, Encoding? given)
    {
        if (HasByteOrderMark(file))
        {
            return Detect(file);
        }

        return given ?? (WesternText.IsWhole(file) ? WesternText.Windows1252 : Detect(file));
    }

    public static bool HasByteOrderMark(ReadOnlySpan<byte> start) =>
        start is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];

    private sealed class LegacyFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new LegacyBuffer();
    }

    private sealed class LegacyBuffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _next;

        public override int Remaining => _text.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_text, _next) = (WesternText.Windows1252.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

        public override bool MovePrevious()
        {
            if (_next == 0)
            {
                return false;
            }

            _next--;
            return true;
        }
    }
}
