namespace PanelSdk.Formats;

/// <summary>Steps over what stands in parentheses, brackets or braces.</summary>
internal static class CBrackets
{
    /// <summary>
    /// The index after the token, or after the whole group that it opens. An open group ends with the tokens.
    /// </summary>
    public static int After(List<CToken> tokens, int start)
    {
        var open = 0;
        var at = start;
        do
        {
            open += NestingChange(tokens[at++]);
        } while (open > 0 && at < tokens.Count);

        return at;
    }

    public static int NestingChange(CToken token) =>
        token.Text switch
        {
            "(" or "[" or "{" => 1,
            ")" or "]" or "}" => -1,
            _ => 0,
        };

    /// <summary>The indexes of the tokens outside any group, and of those that open one.</summary>
    public static IEnumerable<int> Outermost(List<CToken> tokens)
    {
        for (var at = 0; at < tokens.Count; at = After(tokens, at))
        {
            yield return at;
        }
    }

    /// <summary>The first of these marks outside any group, or -1.</summary>
    public static int IndexOf(List<CToken> tokens, params string[] marks) =>
        Outermost(tokens).FirstOrDefault(at => marks.Contains(tokens[at].Text), -1);

    /// <summary>Whether the tokens are one group that this mark opens.</summary>
    public static bool IsGroup(List<CToken> tokens, string opening) =>
        tokens.Count > 1
        && tokens[0].Text == opening
        && After(tokens, 0) == tokens.Count
        && NestingChange(tokens[^1]) < 0;

    /// <summary>The items of a list. The last item of an #if branch may lack its comma.</summary>
    public static List<List<CToken>> SplitAtCommas(List<CToken> tokens)
    {
        List<List<CToken>> items = [];
        var start = 0;
        foreach (var at in Outermost(tokens))
        {
            var isComma = tokens[at].Text == ",";
            if (isComma || tokens[at].Branch.Excludes(tokens[start].Branch))
            {
                items.Add(tokens[start..at]);
                start = isComma ? at + 1 : at;
            }
        }

        items.Add(tokens[start..]);
        return items.FindAll(item => item.Count > 0);
    }
}
