using System.Text.RegularExpressions;

namespace PanelSdk.Tests;

/// <summary>Seeded damage to a sample file, to hold a parser to never throwing.</summary>
internal static partial class Mutations
{
    private static readonly string[] Odd =
    [
        "",
        "0",
        "-1",
        "1",
        "0.000000001",
        "65535",
        "65536",
        "2147483647",
        "2147483648",
        "999999999999",
        "1e99",
        "NaN",
        "-",
        "~",
        ",",
        ":",
        "#",
        "\"",
        "'",
        "\\",
        "\t",
        "\n",
        "\0",
        "[",
        "]",
        "{",
        "}",
        "<",
        ">",
        "(",
        ")",
        ";",
        "/*",
        "*/",
        "&a",
        "*a",
        "<<",
        "%",
        "!!x",
        "? ",
        "\uD800",
        "\uFFFD",
        "µ",
        "İ",
        "class",
        "</summary>",
        "GHz",
        "ps",
        "h",
    ];

    /// <summary>The text with one to three changes: a word or number replaced, something inserted, or a line dropped, doubled or moved.</summary>
    public static string Mutate(string text, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var words = Words().Matches(text);
            var lines = text.Split('\n').ToList();
            if (words.Count == 0)
            {
                break;
            }

            var (word, line) = (words[random.Next(words.Count)], random.Next(lines.Count));
            string Replaced(string with) => text.Remove(word.Index, word.Length).Insert(word.Index, with);
            text = random.Next(12) switch
            {
                < 4 => Replaced(Odd[random.Next(Odd.Length)]),
                < 7 => Replaced(words[random.Next(words.Count)].Value),
                7 => text.Insert(random.Next(text.Length), Odd[random.Next(Odd.Length)]),
                8 => string.Join('\n', lines.Where((_, index) => index != line)),
                9 => string.Join('\n', lines.Select((kept, index) => index == line ? kept + "\n" + kept : kept)),
                10 => string.Join(
                    '\n',
                    lines.Select((kept, index) => index == line ? lines[random.Next(lines.Count)] : kept)
                ),
                _ => text[..random.Next(text.Length)],
            };
        }

        return text;
    }

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Words();
}
