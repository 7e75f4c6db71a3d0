using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>A modeline as it stands in a text, split into words but not yet understood.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Name">Without its quotes.</param>
/// <param name="Words">All that follows the name: the clock, four edges for each axis, and flags.</param>
internal sealed partial record Modeline(int Line, string? Name, string[] Words)
{
    public const int EdgesPerAxis = 4;
    public const int NumberCount = 1 + (2 * EdgesPerAxis);

    private const char DosEndOfFile = '\u001A';

    // A comment, a log's remark in brackets, or a script's next command.
    private static readonly char[] EndMarks = ['#', '(', ';', '&'];

    public IEnumerable<string> Flags => Words.Skip(NumberCount);

    public static IEnumerable<Modeline> FindAll(string text)
    {
        var lines = text.Split('\n');
        var first = 0;
        while (first < lines.Length)
        {
            var last = first;
            while (last + 1 < lines.Length && IsContinued(lines[last]))
            {
                last++;
            }

            var parts = lines[first..(last + 1)].Select(line => line.TrimEnd().TrimEnd('\\'));
            if (Parse(string.Join(' ', parts), line: first + 1) is { } modeline)
            {
                yield return modeline;
            }

            first = last + 1;
        }
    }

    private static bool IsContinued(string line) => line.AsSpan().TrimEnd().EndsWith("\\");

    private static Modeline? Parse(string pasted, int line)
    {
        var text = PlainText(pasted);
        var start = Start().Match(text);
        if (!start.Success)
        {
            return null;
        }

        var name = start.Groups["name"].Value.Trim();
        var afterName = text[start.Length..].Split(EndMarks)[0];
        var words = afterName.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return new Modeline(line, name.Length > 0 ? name : null, words);
    }

    /// <summary>Web pages and word processors change quotes, dashes and spaces.</summary>
    private static string PlainText(string pasted)
    {
        var visible = pasted.Where(letter => !PastedText.IsInvisible(letter) && letter != DosEndOfFile);
        var withPlainQuotes = visible.Select(letter => letter is '“' or '”' or '„' ? '"' : letter);
        return PastedText.PlainDashes(string.Concat(withPlainQuotes));
    }

    // The keyword and a name, or a quoted name alone before numbers. A log has the rate after the name.
    [GeneratedRegex(
        """
            ^(?:[^#]*?(?:\bmodeline|-newmode)\s+(?:(?:"(?<name>[^"]*)"|'(?<name>[^']*)')(?:x[0-9.]+)?|(?<name>(?>[^\s"']+))(?<![\s][0-9.,]+)(?=\s+[0-9])|(?=[0-9]))
            |\s*"(?<name>[^"]*)"(?=\s+[0-9.,]+(?:\s+[0-9]+){8}))
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Start();
}
