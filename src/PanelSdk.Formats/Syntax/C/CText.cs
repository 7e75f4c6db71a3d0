using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Text in the syntax that C and device trees share. Both go through the C preprocessor.</summary>
internal static partial class CText
{
    private const int OctalEscapeDigits = 3;

    /// <summary>One line, which no text can end early or continue.</summary>
    public static string Comment(string text)
    {
        var oneLine = Invisible().Replace(text, " ");
        var withoutDelimiters = InsideDelimiter().Replace(oneLine, " ");
        return $"/* {withoutDelimiters} */";
    }

    /// <summary>A string literal of the text's UTF-8 bytes.</summary>
    public static string Quoted(string text)
    {
        var content = string.Concat(Encoding.UTF8.GetBytes(text).Select(Escape));
        return $"\"{content}\"";
    }

    public static bool IsPrintableAscii(char letter) => letter is >= ' ' and <= '~';

    /// <summary>The runs of ASCII letters and digits, joined.</summary>
    public static string Words(string text, char separator) =>
        string.Join(separator, Word().Matches(text).Select(word => word.Value));

    /// <summary>A device tree's cell, which is never cut to fit.</summary>
    /// <exception cref="NotSupportedException">The value is negative, or above <paramref name="most"/>.</exception>
    public static string Cell(string name, decimal value, long most = uint.MaxValue)
    {
        if (value < 0 || value > most)
        {
            var range = $"0 to {most.ToString(CultureInfo.InvariantCulture)}";
            throw new NotSupportedException(
                $"{name} would be {Numbers.Text(value)}, and the format holds {range}. "
                    + "Export the panel as 'c' or 'json'."
            );
        }

        return Numbers.Text(value);
    }

    /// <summary>A file that starts with its subject and the notes, so that they stay with it.</summary>
    public static byte[] File(ExportRequest request, IEnumerable<string> lines)
    {
        // Making the lines may add notes, so it comes first.
        var body = lines.ToList();
        var title = Comment($"{Subject(request)}. Written by PanelSdk.");
        var notes = request.Notes.Distinct().Select(Comment);
        string[] allLines = [title, .. notes, "", .. body];
        return Encoding.UTF8.GetBytes(string.Join('\n', allLines) + "\n");
    }

    private static string Escape(byte code)
    {
        var letter = (char)code;
        if (letter is '"' or '\\')
        {
            return $@"\{letter}";
        }

        // Two question marks would start a trigraph.
        if (letter == '?' || !IsPrintableAscii(letter))
        {
            var octal = Convert.ToString(code, toBase: 8).PadLeft(OctalEscapeDigits, '0');
            return $@"\{octal}";
        }

        return letter.ToString();
    }

    private static string Subject(ExportRequest request) =>
        request.Timing is { } timing
            ? $"{timing.Mode} at {Numbers.Rounded(timing.FrameRateHz, PanelUnit.Hertz)}"
            : request.Panel.Model;

    /// <summary>Control and format characters, and line and paragraph separators.</summary>
    [GeneratedRegex(@"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+")]
    private static partial Regex Invisible();

    /// <summary>The place between the two characters that end a comment, start one, or start a trigraph.</summary>
    [GeneratedRegex(@"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)")]
    private static partial Regex InsideDelimiter();

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();
}
