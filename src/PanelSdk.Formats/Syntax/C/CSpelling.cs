namespace PanelSdk.Formats;

/// <summary>Writes tokens back as text, for a message.</summary>
internal static class CSpelling
{
    private const int MostLetters = 80;

    public static string Of(IEnumerable<CToken> tokens)
    {
        var parts = tokens.Take(MostLetters).Select(token => token.AfterSpace ? $" {token.Text}" : token.Text);
        var text = string.Concat(parts).Trim();
        return text.Length <= MostLetters ? text : $"{text[..MostLetters]}...";
    }
}
