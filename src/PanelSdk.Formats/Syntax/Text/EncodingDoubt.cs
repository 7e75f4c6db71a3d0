using System.Globalization;
using System.Text;

namespace PanelSdk.Formats;

/// <summary>The first line of a file that may come out garbled, and what to do about it.</summary>
internal sealed record EncodingDoubt(long Line, string Reason)
{
    private const char BadBytes = '\uFFFD';
    private const int SampleCharacters = 20;

    // A few words fit several of these equally well, so the user chooses.
    private static readonly string[] Candidates = ["gbk", "big5", "cp932", "cp949", "cp1251", "cp1252"];

    /// <summary>For a file whose encoding nobody gave. Null if it is Unicode, Windows-1252 or no text at all.</summary>
    public static EncodingDoubt? InUnnamed(byte[] bytes)
    {
        if (bytes.Contains((byte)0))
        {
            return null;
        }

        // Latin-1 keeps every byte, and no code page has a line break inside a character.
        var lines = Encoding.Latin1.GetString(bytes).Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        var index = Array.FindIndex(lines, line => !WesternText.IsPlausible(Encoding.Latin1.GetBytes(line)));
        if (index < 0)
        {
            return null;
        }

        var readings = Readings(bytes, Encoding.Latin1.GetBytes(lines[index]));
        return new(
            index + 1,
            "The file is not UTF-8, and its encoding cannot be told with confidence. "
                + $"Name it with --encoding, or save the file as UTF-8. This line reads {string.Join(", ", readings)}."
        );
    }

    /// <summary>For text that was read in the encoding that the user gave. Null if every byte fitted.</summary>
    public static EncodingDoubt? InNamed(string text)
    {
        var index = text.IndexOf(BadBytes);
        if (index < 0)
        {
            return null;
        }

        return new(
            text.AsSpan(0, index).Count('\n') + 1,
            "The line has bytes that the encoding given does not have. Give another with --encoding."
        );
    }

    private static bool IsUnassigned(char letter) =>
        letter == BadBytes || char.GetUnicodeCategory(letter) == UnicodeCategory.PrivateUse;

    private static IEnumerable<string> Readings(byte[] file, byte[] line)
    {
        foreach (var name in Candidates)
        {
            var encoding = EncodingNames.Get(name);
            if (encoding.IsSingleByte || !encoding.GetString(file).Any(IsUnassigned))
            {
                var sample = encoding.GetString(line).SkipWhile(char.IsAscii).Take(SampleCharacters);
                yield return $"{UserText.Quote(string.Concat(sample))} as {name}";
            }
        }
    }
}
