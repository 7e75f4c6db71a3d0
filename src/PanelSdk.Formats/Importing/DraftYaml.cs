using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>The text of a drafted spec. Each line knows the line of the imported file that it came from.</summary>
internal sealed partial class DraftYaml
{
    private const char LineSeparator = '\u2028';
    private const char ParagraphSeparator = '\u2029';
    private const char ReplacementCharacter = '\uFFFD';

    private readonly StringBuilder _text = new();
    private readonly List<long?> _inputLines = [];
    private string? _pendingSection;

    /// <summary>Text as a YAML scalar, in quotes unless it is plainly a word.</summary>
    public static string Scalar(string text)
    {
        if (PlainWords().IsMatch(text))
        {
            return text;
        }

        var printable = string.Concat(text.Select(letter => IsUnprintable(letter) ? ' ' : letter));
        var escaped = printable.Replace("\\", "\\\\").Replace("\"", "\\\"");
        return $"\"{escaped}\"";
    }

    /// <summary>The key is written with the section's first line, so a section that stays empty is left out.</summary>
    public void StartSection(string key) => _pendingSection = key;

    public void WriteLine(string text, long? inputLine = null)
    {
        if (_pendingSection is { } section)
        {
            _pendingSection = null;
            WriteLine("");
            WriteLine($"{section}:");
        }

        _text.Append(text).Append('\n');
        _inputLines.Add(inputLine);
    }

    /// <summary>Both lines count from 1. Null if the spec's line came from no one line.</summary>
    public long? InputLineOf(int specLine) => _inputLines.ElementAtOrDefault(specLine - 1);

    /// <summary>A message about the spec, with each "on line N" turned into the imported file's line.</summary>
    public string WithInputLines(string message) => LineNumber().Replace(message, InputLineText);

    public override string ToString() => _text.ToString();

    private static bool IsUnprintable(char letter) =>
        char.IsControl(letter) || letter is LineSeparator or ParagraphSeparator or >= ReplacementCharacter;

    private string InputLineText(Match number)
    {
        var specLine = int.Parse(number.Value, CultureInfo.InvariantCulture);
        return $"{InputLineOf(specLine)}";
    }

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_./+-]*( [A-Za-z0-9_./+]+)*\z")]
    private static partial Regex PlainWords();

    [GeneratedRegex(@"(?<=on line )[0-9]+")]
    private static partial Regex LineNumber();
}
