namespace PanelSdk.Formats;

/// <summary>A line for the preprocessor: a '#', a keyword, and the rest of the line.</summary>
internal sealed record CDirective(CPlace Place, CToken Keyword, List<CToken> Operands)
{
    private const int TokensBeforeOperands = 2;

    private static readonly HashSet<string> Keywords =
    [
        "include",
        "define",
        "undef",
        "if",
        "ifdef",
        "ifndef",
        "elif",
        "else",
        "endif",
        "pragma",
        "error",
        "warning",
        "line",
    ];

    public string Name => Keyword.Text;

    public int TokenCount => TokensBeforeOperands + Operands.Count;

    /// <summary>Null if no directive starts at that token.</summary>
    public static CDirective? StartingAt(List<CToken> tokens, int start)
    {
        var hash = tokens[start];
        var keyword = tokens.ElementAtOrDefault(start + 1);
        if (hash is not { Text: "#", StartsLine: true } || keyword is not { StartsLine: false })
        {
            return null;
        }

        // '# 12 "file"' is a line marker that cpp left; '#line-cells' is a property.
        var operandsStart = start + TokensBeforeOperands;
        var isKnown = Keywords.Contains(keyword.Text) || keyword.Kind == CTokenKind.Number;
        var isPropertyName = tokens.ElementAtOrDefault(operandsStart) is { Text: "-" or ",", AfterSpace: false };
        if (!isKnown || isPropertyName)
        {
            return null;
        }

        var nextLine = tokens.FindIndex(operandsStart, token => token.StartsLine);
        var end = nextLine >= 0 ? nextLine : tokens.Count;
        return new CDirective(hash.Place, keyword, tokens[operandsStart..end]);
    }
}
