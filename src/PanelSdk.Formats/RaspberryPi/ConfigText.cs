using System.Text;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Lays out lines of a config.txt, so that the firmware reads each of them whole.</summary>
internal static partial class ConfigText
{
    /// <summary>The firmware ignores the rest of a line.</summary>
    public const int MostLineLength = 98;

    private const string CommentStart = "# ";

    /// <summary>Comment lines that no text can end early.</summary>
    public static IEnumerable<string> Comment(string text)
    {
        var room = MostLineLength - CommentStart.Length;
        var line = "";
        foreach (var word in Blank().Split(text).SelectMany(word => Pieces(word, room)))
        {
            if (line.Length > 0 && Encoding.UTF8.GetByteCount($"{line} {word}") > room)
            {
                yield return CommentStart + line;
                line = "";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        yield return CommentStart + line;
    }

    /// <summary>A word that is longer than a line is cut between its characters.</summary>
    private static IEnumerable<string> Pieces(string word, int mostBytes)
    {
        var piece = "";
        foreach (var letter in word.EnumerateRunes())
        {
            if (Encoding.UTF8.GetByteCount(piece) + letter.Utf8SequenceLength > mostBytes)
            {
                yield return piece;
                piece = "";
            }

            piece += letter.ToString();
        }

        if (piece.Length > 0)
        {
            yield return piece;
        }
    }

    /// <summary>Spaces, and control and format characters.</summary>
    [GeneratedRegex(@"[\s\p{Cc}\p{Cf}]+")]
    private static partial Regex Blank();
}
