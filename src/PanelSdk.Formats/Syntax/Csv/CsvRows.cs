using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace PanelSdk.Formats;

/// <summary>Splits lines into trimmed cells.</summary>
internal static class CsvRows
{
    /// <summary>The rows that are not empty. While a row is current, the line number is that of its last line.</summary>
    public static IEnumerable<string[]> Read(InputLines lines, char separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
        };
        using var feed = new LineFeed(lines);
        using var parser = new CsvParser(feed, settings);
        while (parser.Read())
        {
            feed.RowLength = 0;
            var cells = Array.ConvertAll(parser.Record!, cell => cell.Trim());
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return cells;
            }
        }
    }

    /// <summary>Gives the parser one line at a time, so that it never reads ahead of the line number.</summary>
    private sealed class LineFeed(InputLines lines) : TextReader
    {
        private ReadOnlyMemory<char> _rest;

        public int RowLength { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            if (_rest.IsEmpty && lines.Read() is { } line)
            {
                _rest = (line + "\n").AsMemory();
                RowLength += line.Length;
                if (RowLength > InputLines.MaxLineLength)
                {
                    throw lines.Error(
                        $"A quoted cell is still open after {InputLines.MaxLineLength} characters. Close the quote above this line."
                    );
                }
            }

            var length = Math.Min(count, _rest.Length);
            _rest.Span[..length].CopyTo(buffer.AsSpan(index));
            _rest = _rest[length..];
            return length;
        }
    }
}
