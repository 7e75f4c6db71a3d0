namespace PanelSdk.Formats;

/// <summary>What an #if, #ifdef, #ifndef or #elif asks.</summary>
/// <param name="Condition">The question.</param>
/// <param name="Holds">Its answer. Null if the file does not give it.</param>
/// <param name="IsNegated">The branch is taken if the answer is no.</param>
internal sealed record CIfTest(CCondition Condition, bool? Holds, bool IsNegated)
{
    public static CIfTest Of(CDirective directive, CMacroTable macros, CBranch branch)
    {
        var operands = directive.Operands;
        var text = $"#{directive.Name} {CSpelling.Of(operands)}";
        if (directive.Name is "ifdef" or "ifndef" && operands is [var name, ..])
        {
            var isDefined = new CCondition(DefinedKey(name, macros), text, directive.Place);
            return new CIfTest(isDefined, macros.IsDefined(name.Text, branch), IsNegated: directive.Name == "ifndef");
        }

        var answered = CDefinedOperator.Replace(operands, asked => Answer(asked, macros, branch));
        var expanded = macros.Expand(answered, branch, isCondition: true);
        var value = CExpression.Evaluate(expanded, directive.Place, ValueOfName, isCondition: true);
        var key = string.Join(' ', expanded.Select(token => KeyOf(token, macros)));
        var condition = new CCondition(key, text, directive.Place);
        return new CIfTest(condition, value.Unknown is null ? value.IsTrue : null, IsNegated: false);

        COperand ValueOfName(List<CToken> path) =>
            macros.IsDefined(path[0].Text, branch) == false ? COperand.Int(0) : CUnknown.Undefined(path[0]);
    }

    // A name that was defined again since may give another answer.
    private static string KeyOf(CToken token, CMacroTable macros) =>
        macros.ChangesOf(token.Text) is > 0 and var changes ? $"{token.Text}#{changes}" : token.Text;

    private static string DefinedKey(CToken name, CMacroTable macros) => $"defined({KeyOf(name, macros)})";

    /// <summary>1, 0, or one word that has no value.</summary>
    private static CToken Answer(CToken name, CMacroTable macros, CBranch branch) =>
        macros.IsDefined(name.Text, branch) is { } isDefined
            ? name with
            {
                Kind = CTokenKind.Number,
                Text = isDefined ? "1" : "0",
            }
            : name with
            {
                Text = DefinedKey(name, macros),
            };
}
