namespace PanelSdk.Formats;

/// <summary>The operator <c>defined</c> in the condition of an #if.</summary>
internal static class CDefinedOperator
{
    /// <summary>Puts the answer for the name in place of each <c>defined NAME</c> and <c>defined(NAME)</c>.</summary>
    public static List<CToken> Replace(List<CToken> condition, Func<CToken, CToken> answerFor)
    {
        List<CToken> replaced = [];
        for (var at = 0; at < condition.Count; at++)
        {
            var hasParentheses = condition.ElementAtOrDefault(at + 1)?.Text == "(";
            var nameAt = hasParentheses ? at + 2 : at + 1;
            if (condition[at].Text != "defined" || nameAt >= condition.Count)
            {
                replaced.Add(condition[at]);
                continue;
            }

            replaced.Add(answerFor(condition[nameAt]));
            at = hasParentheses ? nameAt + 1 : nameAt;
        }

        return replaced;
    }
}
