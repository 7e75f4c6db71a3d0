using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Text in the syntax that C and device trees share. A device tree goes through the C preprocessor too.</summary>
internal static partial class CText
{
    /// <summary>One line, which no text can end early or continue.</summary>
    public static string Comment(string text) =>
        $"/* {InsideDelimiter().Replace(Invisible().Replace(text, " "), " ")} */";

    /// <summary>A string literal of the text's UTF-8 bytes. A question mark is escaped, since two start a trigraph.</summary>
    public static string Quoted(string text) =>
        '"'
        + string.Concat(
            Encoding
                .UTF8.GetBytes(text)
                .Select(code =>
                    (char)code switch
                    {
                        '"' or '\\' => "\\" + (char)code,
                        < ' ' or > '~' or '?' => "\\" + Convert.ToString(code, 8).PadLeft(3, '0'),
                        var plain => plain.ToString(),
                    }
                )
        )
        + '"';

    /// <summary>The runs of ASCII letters and digits, joined.</summary>
    public static string Words(string text, char separator) =>
        string.Join(separator, Word().Matches(text).Select(word => word.Value));

    /// <summary>A device tree's cell, which is never cut to fit.</summary>
    /// <exception cref="NotSupportedException">The value is above <paramref name="most"/>.</exception>
    public static string Cell(string name, decimal value, long most = uint.MaxValue) =>
        value >= 0 && value <= most
            ? Numbers.Text(value)
            : throw new NotSupportedException(
                $"{name} would be {Numbers.Text(value)}, and the format holds 0 to {most.ToString(CultureInfo.InvariantCulture)}. Export the panel as 'c' or 'json'."
            );

    /// <summary>A file that starts with its subject and the notes, so that they stay with it.</summary>
    public static byte[] File(ExportRequest request, IEnumerable<string> lines)
    {
        var body = lines.ToList();
        var subject = request.Timing is { } timing
            ? $"{timing.Mode} at {Numbers.Rounded(timing.FrameRateHz, PanelUnit.Hertz)}"
            : request.Panel.Model;
        string[] head = [Comment($"{subject}. Written by PanelSdk."), .. request.Notes.Distinct().Select(Comment), ""];
        return Encoding.UTF8.GetBytes(string.Join('\n', head.Concat(body)) + "\n");
    }

    [GeneratedRegex(@"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)")]
    private static partial Regex InsideDelimiter();

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();
}
