namespace PanelSdk.Datasheets;

/// <summary>The Symbol font has µ where others have m. Read as it comes, 5 µs would be 5 ms.</summary>
internal static class SymbolFont
{
    private const char PrivateUseStart = '\uF000';
    private const char PrivateUseEnd = '\uF0FF';

    public static string Translate(string text, string? fontName)
    {
        if (text.Length != 1)
        {
            return text;
        }

        var isPrivate = text[0] is >= PrivateUseStart and <= PrivateUseEnd;
        var code = isPrivate ? (char)(text[0] - PrivateUseStart) : text[0];
        var isSymbolFont =
            fontName?.Contains("Symbol", StringComparison.OrdinalIgnoreCase) == true
            && !fontName.Contains("UI", StringComparison.Ordinal);
        if (!isSymbolFont)
        {
            return code == ' ' ? " " : text;
        }

        return code switch
        {
            'm' => "µ",
            'W' => "Ω",
            '£' => "≤",
            '³' => "≥",
            '´' => "×",
            (>= ' ' and <= '?') or '°' or '±' => $"{code}",
            _ when isPrivate || char.IsAsciiLetter(code) => "?",
            _ => text,
        };
    }
}
