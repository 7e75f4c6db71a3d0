namespace PanelSdk;

/// <summary>Text from a user's file, made safe to show in a message.</summary>
internal static class UserText
{
    private const int LongestQuoteCharacters = 60;

    /// <summary>The text in quotes, short and on one line.</summary>
    public static string Quote(string text)
    {
        var shown = text.Length > LongestQuoteCharacters ? text.Substring(0, LongestQuoteCharacters) + "…" : text;
        var letters = shown.Select(letter => char.IsControl(letter) ? ' ' : letter);
        return $"'{new string([.. letters])}'";
    }
}
