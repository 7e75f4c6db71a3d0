namespace PanelSdk.Formats;

/// <summary>Evaluates an expression of a C file. A part that has no value makes the whole unknown, and says why.</summary>
internal sealed class CExpression
{
    private readonly List<CToken> _tokens;
    private readonly CPlace _place;
    private readonly Func<List<CToken>, COperand> _valueOfName;
    private readonly bool _isCondition;
    private int _at;
    private bool _isMalformed;

    private CExpression(
        List<CToken> tokens,
        CPlace place,
        Func<List<CToken>, COperand> valueOfName,
        bool isCondition
    ) => (_tokens, _place, _valueOfName, _isCondition) = (tokens, place, valueOfName, isCondition);

    private string? Next => _tokens.ElementAtOrDefault(_at)?.Text;

    /// <param name="tokens">The expression, with its macros expanded.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="valueOfName">Takes a name with its members and indexes, such as <c>modes[0].clock</c>.</param>
    /// <param name="isCondition">It is the condition of an #if.</param>
    public static COperand Evaluate(
        List<CToken> tokens,
        CPlace place,
        Func<List<CToken>, COperand> valueOfName,
        bool isCondition = false
    )
    {
        var expression = new CExpression(tokens, place, valueOfName, isCondition);
        var value = expression.Whole(depth: 0);
        var isComplete = !expression._isMalformed && expression.Next is null;
        return isComplete ? value : value.Unknown ?? expression.Malformed();
    }

    private CUnknown Malformed()
    {
        _isMalformed = true;
        return new CUnknown(_place, Name: null, $"'{CSpelling.Of(_tokens)}' is not a constant number");
    }

    private COperand Whole(int depth)
    {
        var condition = Binary(loosest: 0, depth);
        if (!Take("?"))
        {
            return condition;
        }

        var whenTrue = Whole(depth + 1);
        var whenFalse = Take(":") ? Whole(depth + 1) : Malformed();
        var chosen = condition.IsTrue ? whenTrue : whenFalse;
        var isReal = whenTrue.Real is not null || whenFalse.Real is not null;
        return condition.Unknown ?? (isReal ? CArithmetic.Cast(["double"], chosen, _place)! : chosen);
    }

    private COperand Binary(int loosest, int depth)
    {
        var left = Operand(depth);
        while (Next is { } text && COperators.PrecedenceOf(text) is var precedence && precedence >= loosest)
        {
            var mark = _tokens[_at++];
            left = CArithmetic.Binary(mark, left, Binary(precedence + 1, depth));
        }

        return left;
    }

    private COperand Operand(int depth)
    {
        if (Next is null)
        {
            return Malformed();
        }

        var token = _tokens[_at++];
        CLimits.CheckNesting(depth, token.Place, "Expressions");
        switch (token)
        {
            case { Text: "(" } when TakeCastType() is { } typeWords:
                return Cast(typeWords, Operand(depth + 1), token);
            case { Text: "(" }:
                var value = Whole(depth + 1);
                return Take(")") ? value : value.Unknown ?? Malformed();
            case { Text: "-" or "+" or "~" or "!" }:
                return CArithmetic.Unary(token, Operand(depth + 1));
            case { Text: "static_cast" } when Take("<"):
                var targetWords = TakeWords();
                return Take(">") ? Cast(targetWords, Operand(depth + 1), token) : Malformed();
            case { IsWord: true } when Next == "(" && IsType([token.Text]):
                return Cast([token.Text], Operand(depth + 1), token);
            case { IsWord: true }:
                return Named();
            case { Kind: CTokenKind.Quoted, Text: ['\'', var letter, '\''] }:
                return COperand.Int(letter);
            default:
                return CLiteral.Parse(token.Text, _isCondition) ?? Malformed();
        }
    }

    private COperand Named()
    {
        var start = _at - 1;
        _at = CPath.End(_tokens, start);
        if (Next != "(")
        {
            return _valueOfName(_tokens[start.._at]);
        }

        var function = _tokens[_at - 1];
        _at = CBrackets.After(_tokens, _at);
        return function.Doubt is null
            ? new CUnknown(function.Place, function.Text, $"{function} is a function, or a macro that is not defined")
            : CUnknown.Undefined(function);
    }

    /// <summary>A type that is not C's own, such as an enum's, keeps a number that any integer type would keep.</summary>
    private static COperand Cast(List<string> typeWords, COperand operand, CToken at)
    {
        var fitsAnyType = operand is { Real: null } && operand.Integer >= 0 && operand.Integer <= sbyte.MaxValue;
        var type = string.Join(' ', typeWords);
        return CArithmetic.Cast(typeWords, operand, at.Place)
            ?? (fitsAnyType ? operand : new CUnknown(at.Place, type, $"the type '{type}' is not defined"));
    }

    private bool IsType(List<string> words) => CArithmetic.Cast(words, COperand.Int(0), _place) is not null;

    /// <summary>After a '(': the words of a cast, with its ')'. Null if it is no cast.</summary>
    private List<string>? TakeCastType()
    {
        var start = _at;
        var words = TakeWords();
        if (words.Count > 0 && Take(")") && _tokens.ElementAtOrDefault(_at) is { } next)
        {
            if (IsType(words) || next.IsAlphanumeric || next.Text == "(")
            {
                return words;
            }
        }

        _at = start;
        return null;
    }

    private List<string> TakeWords()
    {
        var words = _tokens.Skip(_at).TakeWhile(token => token.IsWord).Select(token => token.Text).ToList();
        _at += words.Count;
        return words;
    }

    private bool Take(string mark)
    {
        var isNext = Next == mark;
        _at += isNext ? 1 : 0;
        return isNext;
    }
}
