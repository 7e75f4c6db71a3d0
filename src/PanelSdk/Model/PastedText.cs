namespace PanelSdk;

/// <summary>The look-alike characters that come with text pasted from a PDF.</summary>
internal static class PastedText
{
    public static bool IsOddSpace(char letter) =>
        letter is '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u3000';

    public static bool IsInvisible(char letter) =>
        letter is '\u00AD' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF';

    public static string PlainDashes(string text) =>
        text.Any(IsOddDash) ? new([.. text.Select(letter => IsOddDash(letter) ? '-' : letter)]) : text;

    private static bool IsOddDash(char letter) =>
        letter is (>= '\u2010' and <= '\u2015') or '\u2212' or '\uFE63' or '\uFF0D';
}
