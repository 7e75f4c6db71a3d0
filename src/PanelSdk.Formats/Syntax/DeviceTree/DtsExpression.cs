using System.Globalization;

namespace PanelSdk.Formats;

/// <summary>Evaluates C's integer expressions. Cells are unsigned, as in dtc; conditions are signed, as in cpp.</summary>
internal sealed class DtsExpression(List<CToken> tokens, int start, string subject, bool isSigned = false)
{
    private const int ValueBits = 64;

    // A leading 0 and 21 digits, which always fit in a value.
    private const int LongestOctal = 22;

    private bool _isValueUnused;

    /// <summary>The index of the first token not yet read.</summary>
    public int At { get; private set; } = start;

    private string? Next => At < tokens.Count ? tokens[At].Text : null;

    public ulong Whole(int depth = 0)
    {
        var condition = Binary(loosest: 0, depth);
        if (Next != "?")
        {
            return condition;
        }

        At++;
        var whenTrue = Branch(isUnused: condition == 0, () => Whole(depth + 1));
        Expect(":");
        var whenFalse = Branch(isUnused: condition != 0, () => Whole(depth + 1));
        return condition != 0 ? whenTrue : whenFalse;
    }

    public ulong Operand(int depth = 0)
    {
        if (Next is null)
        {
            throw Error("it ends too early. Complete it.");
        }

        var token = tokens[At++];
        CLimits.CheckNesting(depth, token.Place, "Expressions");
        switch (token)
        {
            case { Text: "(" }:
                var value = Whole(depth + 1);
                Expect(")");
                return value;
            case { Text: "-" or "+" or "~" or "!" } when depth > 0 || isSigned:
                return ApplyUnary(token.Text, Operand(depth + 1));
            case { Kind: CTokenKind.Quoted, Text: ['\'', var letter, '\''] }:
                return letter;
            case { Kind: CTokenKind.Word }:
                throw Error($"the macro {token} is not defined. Define it, or run the file through cpp first.");
            default:
                return Literal(token.Text.TrimEnd('u', 'U', 'l', 'L'))
                    ?? throw Error($"{token} is not a whole number. Correct it.");
        }
    }

    private static ulong Truth(bool value) => value ? 1UL : 0;

    private static ulong ApplyUnary(string mark, ulong operand) =>
        mark switch
        {
            "-" => 0 - operand,
            "~" => ~operand,
            "!" => Truth(operand == 0),
            _ => operand,
        };

    private static ulong? Literal(string text) =>
        text switch
        {
            ['0', 'x' or 'X', .. var digits] => Parse(digits, NumberStyles.AllowHexSpecifier),
            ['0', ..] => ParseOctal(text),
            _ => Parse(text, NumberStyles.None),
        };

    private static ulong? Parse(string digits, NumberStyles style) =>
        ulong.TryParse(digits, style, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static ulong? ParseOctal(string digits)
    {
        var isOctal = digits.Length <= LongestOctal && digits.All(digit => digit is >= '0' and <= '7');
        return isOctal ? Convert.ToUInt64(digits, fromBase: 8) : null;
    }

    private ulong Binary(int loosest, int depth)
    {
        var left = Operand(depth);
        while (Next is { } mark)
        {
            var precedence = COperators.PrecedenceOf(mark);
            if (precedence < loosest)
            {
                break;
            }

            At++;
            var isDecided = (mark == "&&" && left == 0) || (mark == "||" && left != 0);
            var right = Branch(isUnused: isDecided, () => Binary(precedence + 1, depth));
            left = Apply(mark, Widen(left), Widen(right));
        }

        return left;
    }

    /// <summary>cpp lets an operand whose value it does not need divide by zero. dtc does not.</summary>
    private ulong Branch(bool isUnused, Func<ulong> read)
    {
        var wasUnused = _isValueUnused;
        _isValueUnused |= isUnused && isSigned;
        var value = read();
        _isValueUnused = wasUnused;
        return value;
    }

    private Int128 Widen(ulong value) => isSigned ? (Int128)(long)value : value;

    private ulong Apply(string mark, Int128 left, Int128 right) =>
        mark switch
        {
            "||" => Truth(left != 0 || right != 0),
            "&&" => Truth(left != 0 && right != 0),
            "|" => (ulong)(left | right),
            "^" => (ulong)(left ^ right),
            "&" => (ulong)(left & right),
            "==" => Truth(left == right),
            "!=" => Truth(left != right),
            "<" => Truth(left < right),
            ">" => Truth(left > right),
            "<=" => Truth(left <= right),
            ">=" => Truth(left >= right),
            "<<" => (ulong)right < ValueBits ? (ulong)(left << (int)right) : 0,
            ">>" => (ulong)right < ValueBits ? (ulong)(left >> (int)right) : 0,
            "+" => (ulong)(left + right),
            "-" => (ulong)(left - right),
            "*" => (ulong)(left * right),
            _ when right == 0 && _isValueUnused => 0,
            _ when right == 0 => throw Error("it divides by zero. Correct it."),
            "/" => (ulong)(left / right),
            _ => (ulong)(left % right),
        };

    private void Expect(string mark)
    {
        if (Next != mark)
        {
            throw Error($"a '{mark}' is missing. Add it.");
        }

        At++;
    }

    private InputFileException Error(string reason) =>
        tokens[Math.Max(At - 1, 0)].Place.Error($"{subject} cannot be evaluated: {reason}");
}
