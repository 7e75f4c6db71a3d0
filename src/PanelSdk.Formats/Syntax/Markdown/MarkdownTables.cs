using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>A row of a Markdown table, as plain text.</summary>
internal sealed record MarkdownRow(string[] Cells, long Line);

/// <summary>A table of a Markdown file.</summary>
/// <param name="Heading">The last heading between the table before and this one.</param>
/// <param name="Prose">The lines between that heading, or else the table before, and this table.</param>
/// <param name="Rows">The header first, without the row of dashes.</param>
internal sealed record MarkdownTable(string? Heading, List<string> Prose, List<MarkdownRow> Rows);

/// <summary>Finds the pipe tables among a Markdown file's prose.</summary>
internal static partial class MarkdownTables
{
    public static IEnumerable<MarkdownTable> FindAll(string text)
    {
        var lines = VisibleLines(text);
        string? heading = null;
        List<string> prose = [];
        var index = 0;
        while (index < lines.Count)
        {
            if (StartsTable(lines, index))
            {
                var rows = ReadRows(lines, index);
                yield return new MarkdownTable(heading, prose, rows);
                (heading, prose) = (null, []);
                index += rows.Count + 1;
                continue;
            }

            if (Heading().IsMatch(lines[index]))
            {
                (heading, prose) = (MarkdownText.Plain(lines[index].Trim('#')), []);
            }
            else
            {
                prose.Add(lines[index]);
            }

            index++;
        }
    }

    /// <summary>Every line, with comments and the marks of block quotes taken out.</summary>
    private static List<string> VisibleLines(string text)
    {
        var uncommented = Comment().Replace(text, comment => new string('\n', comment.ValueSpan.Count('\n')));
        return [.. uncommented.Split('\n').Select(line => line.TrimStart(' ', '\t', '>').TrimEnd())];
    }

    private static bool StartsTable(List<string> lines, int index) =>
        index + 1 < lines.Count && IsRow(lines[index]) && IsDashes(lines[index + 1]);

    private static bool IsRow(string line) => line.Contains('|');

    private static bool IsDashes(string line) =>
        IsRow(line) && line.Contains('-') && line.All(mark => mark is '|' or '-' or ':' or '+' or ' ' or '\t');

    private static List<MarkdownRow> ReadRows(List<string> lines, int header)
    {
        List<MarkdownRow> rows = [new(Cells(lines[header]), header + 1)];
        for (var index = header + 2; index < lines.Count && ContinuesTable(lines, index); index++)
        {
            var isRule = IsDashes(lines[index]);
            rows.Add(new(isRule ? [] : Cells(lines[index]), index + 1));
        }

        return rows;
    }

    /// <summary>An empty line between rows is a slip, unless a new table starts after it.</summary>
    private static bool ContinuesTable(List<string> lines, int index)
    {
        if (lines[index].Length > 0)
        {
            return IsRow(lines[index]) && !Heading().IsMatch(lines[index]);
        }

        var next = index + 1;
        return next < lines.Count && lines[next].StartsWith('|') && !StartsTable(lines, next);
    }

    private static string[] Cells(string line)
    {
        var cells = UnescapedPipe().Split(line.StartsWith('|') ? line[1..] : line);
        return Array.ConvertAll(cells, cell => MarkdownText.Plain(cell.Replace(@"\|", "|")));
    }

    [GeneratedRegex(@"^#{1,6}[ \t]+[^|\s]")]
    private static partial Regex Heading();

    [GeneratedRegex(@"<!--.*?(?:-->|\z)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex UnescapedPipe();
}
