using System.Text;

namespace PanelSdk.Formats;

/// <summary>Splits lines into trimmed cells.</summary>
/// <remarks>
/// A quote counts only at the start of a cell, so <c>7" panel</c> is text. No line is read ahead, so an error can name its own.
/// </remarks>
internal sealed class CsvRows(InputLines lines, char separator)
{
    private const char Quote = '"';

    private readonly List<string> _cells = [];
    private readonly StringBuilder _quoted = new();
    private ReadOnlyMemory<char> _rest;
    private int _rowLength;

    /// <summary>The rows that are not empty. While a row is current, the line number is that of its last line.</summary>
    public static IEnumerable<string[]> Read(InputLines lines, char separator)
    {
        var rows = new CsvRows(lines, separator);
        while (lines.Read() is { } line)
        {
            var cells = rows.ReadRow(line);
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return cells;
            }
        }
    }

    private string[] ReadRow(string firstLine)
    {
        (_rest, _rowLength) = (firstLine.AsMemory(), firstLine.Length);
        _cells.Clear();
        while (true)
        {
            _rest = _rest.TrimStart(' ');
            var quoted = _rest.Span is [Quote, ..] ? ReadQuoted() : "";
            var end = _rest.Span.IndexOf(separator);
            _cells.Add(string.Concat(quoted, end < 0 ? _rest.Span : _rest.Span[..end]).Trim());
            if (end < 0)
            {
                return [.. _cells];
            }

            _rest = _rest[(end + 1)..];
        }
    }

    /// <summary>Up to the closing quote, which may be on a later line, or else to the end of the file.</summary>
    private string ReadQuoted()
    {
        _quoted.Clear();
        _rest = _rest[1..];
        while (true)
        {
            var end = _rest.Span.IndexOf(Quote);
            if (end < 0)
            {
                _quoted.Append(_rest).Append('\n');
                if (!GoToNextLine())
                {
                    return _quoted.ToString();
                }

                continue;
            }

            _quoted.Append(_rest[..end]);
            _rest = _rest[(end + 1)..];
            if (_rest.Span is not [Quote, ..])
            {
                return _quoted.ToString();
            }

            _quoted.Append(Quote);
            _rest = _rest[1..];
        }
    }

    private bool GoToNextLine()
    {
        var line = lines.Read();
        _rest = line.AsMemory();
        _rowLength += _rest.Length + 1;
        if (_rowLength > InputLines.MaxLineLength)
        {
            throw lines.Error(
                $"A quoted cell is still open after {InputLines.MaxLineLength} characters. Close the quote above this line."
            );
        }

        return line is not null;
    }
}
