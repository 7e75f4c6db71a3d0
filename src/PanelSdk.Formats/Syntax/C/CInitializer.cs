namespace PanelSdk.Formats;

/// <summary>Reads what follows an '=': a list in braces, a compound literal or an expression.</summary>
internal static class CInitializer
{
    public static CValue Parse(List<CToken> tokens, CScope scope, CPlace place, int depth = 0)
    {
        CLimits.CheckNesting(depth, place, "Initialisers");
        if (CBrackets.IsGroup(tokens, "(") && tokens[^2].Text == "}")
        {
            return Parse(tokens[1..^1], scope, place, depth + 1);
        }

        var brace = BraceOf(tokens);
        if (brace < 0)
        {
            return CValue.Expression(tokens, scope, place);
        }

        var entries = CBrackets.SplitAtCommas(tokens[(brace + 1)..^1]).ConvertAll(item => Entry(item, scope, depth));
        var typeWords = tokens[..brace].Where(token => token.IsWord).Select(token => token.Text);
        return CValue.List(entries, scope, place) with { TypeWords = [.. typeWords] };
    }

    /// <summary>
    /// Where the list starts in <c>{...}</c>, <c>(type){...}</c>, <c>&amp;(type){...}</c> or <c>type{...}</c>, or -1.
    /// </summary>
    private static int BraceOf(List<CToken> tokens)
    {
        var brace = CBrackets.IndexOf(tokens, "{");
        if (brace < 0 || !CBrackets.IsGroup(tokens[brace..], "{"))
        {
            return -1;
        }

        var type = tokens[(tokens[0].Text == "&" ? 1 : 0)..brace];
        return type.Count == 0 || CBrackets.IsGroup(type, "(") || CPath.IsWhole(type) ? brace : -1;
    }

    private static CEntry Entry(List<CToken> item, CScope outer, int depth)
    {
        var first = item[0];
        var designatorEnd = item is [{ IsWord: true }, { Text: ":" }, ..] ? 1 : CPath.EndOfSteps(item, 0);

        // C++ may leave out the '=' before a brace, and old GNU C has 'name:' for '.name ='.
        var hasMark = designatorEnd > 0 && item.ElementAtOrDefault(designatorEnd)?.Text is "=" or ":";
        var valueTokens = item[(hasMark ? designatorEnd + 1 : designatorEnd)..];
        var value = Parse(valueTokens, outer with { Branch = first.Branch }, first.Place, depth + 1);
        return new CEntry(CPath.Steps(item[..designatorEnd]), value, first.Branch);
    }
}
