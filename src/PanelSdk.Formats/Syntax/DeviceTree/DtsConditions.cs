namespace PanelSdk.Formats;

/// <summary>Decides the conditions of #if and its kin, and remembers what it could not know.</summary>
internal sealed class DtsConditions(DtsMacros macros)
{
    /// <summary>Macros that a condition asked for, and that nothing defines.</summary>
    public HashSet<string> TakenAsUndefined { get; } = [];

    /// <summary>The places of conditions that could not be evaluated.</summary>
    public List<string> Skipped { get; } = [];

    public bool Holds(CToken directive, List<CToken> condition)
    {
        if (directive.Text is "ifdef" or "ifndef" && condition.Count > 0)
        {
            return AskIfDefined(condition[0].Text) == (directive.Text == "ifdef");
        }

        var expanded = macros.Expand(CDefinedOperator.Replace(condition, OneIfDefined));

        // The directive comes first, so that an empty condition has a place for its error.
        List<CToken> tokens = [directive, .. expanded.Select(ZeroIfUndefined)];
        var expression = new DtsExpression(tokens, start: 1, "The condition", isSigned: true);
        var value = expression.Whole();
        if (expression.At < tokens.Count)
        {
            Skipped.Add(directive.Place.ToString());
            return false;
        }

        return value != 0;
    }

    private CToken OneIfDefined(CToken name) => AsNumber(name, AskIfDefined(name.Text) ? "1" : "0");

    private CToken ZeroIfUndefined(CToken token) =>
        token.Kind == CTokenKind.Word && !AskIfDefined(token.Text) ? AsNumber(token, "0") : token;

    private static CToken AsNumber(CToken token, string digits) =>
        token with
        {
            Kind = CTokenKind.Number,
            Text = digits,
        };

    private bool AskIfDefined(string name)
    {
        if (macros.IsDefined(name))
        {
            return true;
        }

        TakenAsUndefined.Add(name);
        return false;
    }
}
