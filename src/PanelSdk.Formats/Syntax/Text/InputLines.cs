using System.Text;

namespace PanelSdk.Formats;

/// <summary>The lines of a text file of any size, encoding and line ending.</summary>
internal sealed class InputLines(Stream stream, string file)
{
    public const int MaxLineLength = 65_536;

    private const int BlockBytes = 4096;
    private const char DosEndOfFile = '\u001A';

    private readonly byte[] _bytes = new byte[BlockBytes];
    private readonly char[] _chars = new char[2 * BlockBytes];
    private readonly StringBuilder _line = new();
    private readonly Stack<(string Text, long Number)> _putBack = [];
    private Decoder? _decoder;
    private int _next;
    private int _end;
    private long _linesRead;
    private bool _afterReturn;

    /// <summary>The number of the line that was read last.</summary>
    public long Number { get; private set; }

    public InputFileException Error(string reason) => new(file, Number > 0 ? Number : null, reason);

    public InputFileException FileError(string reason) => new(file, null, reason);

    public void PutBack(string text, long number) => _putBack.Push((text, number));

    /// <summary>Null at the end.</summary>
    public string? Read()
    {
        if (_putBack.TryPop(out var again))
        {
            Number = again.Number;
            return again.Text;
        }

        _line.Clear();
        while (_next < _end || Fill())
        {
            var rest = _chars.AsSpan(_next, _end - _next);
            var isHalfOfBreak = _afterReturn && rest[0] == '\n';
            var length = rest.IndexOfAny('\r', '\n', '\0');
            _line.Append(length < 0 ? rest : rest[..length]);
            (_next, _afterReturn) = length < 0 ? (_end, false) : (_next + length + 1, rest[length] == '\r');
            if (length >= 0 && rest[length] == '\0')
            {
                throw new InputFileException(
                    file,
                    _linesRead + 1,
                    "This is binary data, not text. Export it as text from the program that made it."
                );
            }

            if (_line.Length > MaxLineLength)
            {
                throw new InputFileException(
                    file,
                    _linesRead + 1,
                    $"The line is longer than {MaxLineLength} characters. Check that this is the right file, or export fewer columns."
                );
            }

            if (length >= 0 && !isHalfOfBreak)
            {
                return Take();
            }
        }

        return _line.Length > 0 ? Take() : null;
    }

    private string Take()
    {
        Number = ++_linesRead;
        return _line.ToString().Trim('\uFEFF').TrimEnd(DosEndOfFile);
    }

    private bool Fill()
    {
        var count = stream.ReadAtLeast(_bytes, BlockBytes, throwOnEndOfStream: false);
        _decoder ??= TextDecoding.Detect(_bytes.AsSpan(0, count)).GetDecoder();
        (_next, _end) = (0, _decoder.GetChars(_bytes, 0, count, _chars, 0, flush: count < BlockBytes));
        return _end > 0;
    }
}
