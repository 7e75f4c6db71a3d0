using System.Text;

namespace PanelSdk.Formats;

/// <summary>The lines of a text file of any size, encoding and line ending.</summary>
internal sealed class InputLines(Stream stream, string file)
{
    public const int MaxLineLength = 65_536;

    private const int BlockBytes = 4096;
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    private readonly byte[] _bytes = new byte[BlockBytes];
    private readonly char[] _chars = new char[2 * BlockBytes];
    private readonly StringBuilder _line = new();
    private readonly Stack<NumberedLine> _putBack = [];
    private Decoder? _decoder;
    private int _next;
    private int _end;
    private long _linesRead;
    private bool _afterReturn;
    private bool _blockHasZero;

    /// <summary>The number of the line that was read last.</summary>
    public long Number { get; private set; }

    public InputFileException Error(string reason) => new(file, Number > 0 ? Number : null, reason);

    public InputFileException FileError(string reason) => new(file, null, reason);

    public void PutBack(string text, long number) => _putBack.Push(new(text, number));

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
            var stop = AppendUntilStop();
            if (stop == '\0')
            {
                throw ErrorInNextLine(
                    "This is binary data, not text. Export it as text from the program that made it."
                );
            }

            if (_line.Length > MaxLineLength)
            {
                throw ErrorInNextLine(
                    $"The line is longer than {MaxLineLength} characters. Check that this is the right file, or export fewer columns."
                );
            }

            var isSecondHalfOfBreak = _afterReturn && stop == '\n' && _line.Length == 0;
            _afterReturn = stop == '\r';
            if (stop is not null && !isSecondHalfOfBreak)
            {
                return Take();
            }
        }

        return _line.Length > 0 ? Take() : null;
    }

    /// <summary>Like <see cref="Read"/>, but most lines are not copied. The text holds only until the next read.</summary>
    public bool TryBorrow(out ReadOnlyMemory<char> line)
    {
        if (_afterReturn && _next < _end && _chars[_next] == '\n')
        {
            _next++;
            _afterReturn = false;
        }

        var rest = _chars.AsSpan(_next, _end - _next);
        var length = rest.IndexOfAny('\r', '\n');
        var isPlainLine =
            length > 0
            && !_blockHasZero
            && rest[0] != ByteOrderMark
            && rest[length - 1] is not (ByteOrderMark or DosEndOfFile);
        if (_putBack.Count > 0 || !isPlainLine)
        {
            var copy = Read();
            line = copy.AsMemory();
            return copy is not null;
        }

        line = _chars.AsMemory(_next, length);
        _afterReturn = rest[length] == '\r';
        _next += length + 1;
        Number = ++_linesRead;
        return true;
    }

    /// <summary>Returns the line break or zero that ended the text, or null if the block ran out first.</summary>
    private char? AppendUntilStop()
    {
        var rest = _chars.AsSpan(_next, _end - _next);
        var length = rest.IndexOfAny('\r', '\n', '\0');
        if (length < 0)
        {
            _line.Append(rest);
            _next = _end;
            return null;
        }

        _line.Append(rest[..length]);
        _next += length + 1;
        return rest[length];
    }

    private InputFileException ErrorInNextLine(string reason) => new(file, _linesRead + 1, reason);

    private string Take()
    {
        Number = ++_linesRead;
        return _line.ToString().Trim(ByteOrderMark).TrimEnd(DosEndOfFile);
    }

    private bool Fill()
    {
        var count = stream.ReadAtLeast(_bytes, BlockBytes, throwOnEndOfStream: false);
        _decoder ??= TextDecoding.Detect(_bytes.AsSpan(0, count)).GetDecoder();
        _next = 0;
        _end = _decoder.GetChars(_bytes, 0, count, _chars, 0, flush: count < BlockBytes);
        _blockHasZero = _chars.AsSpan(0, _end).Contains('\0');
        return _end > 0;
    }
}
