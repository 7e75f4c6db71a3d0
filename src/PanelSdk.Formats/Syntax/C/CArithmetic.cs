using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>C's operators and casts, with an int of 32 bits and a long of 64. What C leaves undefined is unknown.</summary>
internal static partial class CArithmetic
{
    public static COperand Unary(CToken mark, COperand operand) =>
        mark.Text switch
        {
            _ when operand.Unknown is not null => operand,
            "+" => operand,
            "!" => COperand.Truth(!operand.IsTrue),
            "-" => Binary(mark, COperand.Int(0), operand),
            _ when operand.Real is not null => NeedsIntegers(mark),
            _ => COperand.Of(operand.Type.Wrap(~operand.Integer), operand.Type),
        };

    public static COperand Binary(CToken mark, COperand left, COperand right)
    {
        // One side can decide these, whatever the other is.
        var decisive = mark.Text == "||";
        if (mark.Text is "&&" or "||" && (Is(left, decisive) || Is(right, decisive)))
        {
            return COperand.Truth(decisive);
        }

        return mark.Text switch
        {
            _ when (left.Unknown ?? right.Unknown) is { } unknown => unknown,
            "&&" or "||" => COperand.Truth(!decisive),
            "/" or "%" when !right.IsTrue => new CUnknown(mark.Place, Name: null, "it divides by zero"),
            _ when left.Real is not null || right.Real is not null => OnReals(mark, left, right),
            "<<" or ">>" => Shift(mark, left, right.Integer),
            _ => OnIntegers(mark, left, right),
        };
    }

    /// <summary>Converts to the type that the words name. Null if it is not one of C's own or a sized integer.</summary>
    public static COperand? Cast(IReadOnlyList<string> typeWords, COperand operand, CPlace place)
    {
        if (typeWords.Any(word => word is "float" or "double"))
        {
            return operand.Unknown ?? COperand.OfReal(operand.AsReal, isFloat: typeWords.Contains("float"));
        }

        if (typeWords.Any(word => word is "bool" or "_Bool"))
        {
            return operand.Unknown ?? COperand.Truth(operand.IsTrue);
        }

        if (IntegerType(typeWords) is not { } type)
        {
            return null;
        }

        var whole = operand.Real is { } real ? (Int128)real : operand.Integer;
        if (operand.Real is { } value && (double.IsNaN(value) || !type.Holds(whole)))
        {
            return Overflow(place);
        }

        var promoted = type.Bits < CIntegerType.Int.Bits ? CIntegerType.Int : type;
        return operand.Unknown ?? COperand.Of(type.Wrap(whole), promoted);
    }

    private static CIntegerType? IntegerType(IReadOnlyList<string> words)
    {
        if (words.Select(word => SizedInteger().Match(word)).FirstOrDefault(match => match.Success) is { } sized)
        {
            var bits = int.Parse(sized.Groups["bits"].Value, System.Globalization.CultureInfo.InvariantCulture);
            return new CIntegerType(bits, IsUnsigned: sized.Groups["unsigned"].Success);
        }

        var isUnsigned = words.Any(word => word is "unsigned" or "size_t");
        return words.Contains("char") ? new(8, isUnsigned)
            : words.Contains("short") ? new(16, isUnsigned)
            : words.Contains("long") ? new(64, isUnsigned)
            : isUnsigned || words.Any(word => word is "int" or "signed") ? new(32, isUnsigned)
            : null;
    }

    private static bool Is(COperand operand, bool truth) => operand.Unknown is null && operand.IsTrue == truth;

    private static COperand OnReals(CToken mark, COperand left, COperand right)
    {
        var isFloat = new[] { left, right }.All(operand => operand.Real is null || operand.Type == CIntegerType.Int);
        var first = COperand.OfReal(left.AsReal, isFloat).AsReal;
        var second = COperand.OfReal(right.AsReal, isFloat).AsReal;
        return mark.Text switch
        {
            "+" => COperand.OfReal(first + second, isFloat),
            "-" => COperand.OfReal(first - second, isFloat),
            "*" => COperand.OfReal(first * second, isFloat),
            "/" => COperand.OfReal(first / second, isFloat),
            _ => Compare(mark.Text, first.CompareTo(second)) ?? NeedsIntegers(mark),
        };
    }

    private static COperand OnIntegers(CToken mark, COperand left, COperand right)
    {
        var type = left.Type.CommonWith(right.Type);
        var (first, second) = (type.Wrap(left.Integer), type.Wrap(right.Integer));
        if (Compare(mark.Text, first.CompareTo(second)) is { } truth)
        {
            return truth;
        }

        var result = mark.Text switch
        {
            "|" => first | second,
            "^" => first ^ second,
            "&" => first & second,
            "+" => first + second,
            "-" => first - second,
            "*" => first * second,
            "/" => first / second,
            _ => first % second,
        };
        return type.IsUnsigned || type.Holds(result) ? COperand.Of(type.Wrap(result), type) : Overflow(mark.Place);
    }

    private static COperand Shift(CToken mark, COperand left, Int128 count)
    {
        if (count < 0 || count >= left.Type.Bits)
        {
            return Overflow(mark.Place);
        }

        var shifted = mark.Text == "<<" ? left.Integer << (int)count : left.Integer >> (int)count;
        return COperand.Of(left.Type.Wrap(shifted), left.Type);
    }

    private static COperand? Compare(string mark, int order) =>
        mark switch
        {
            "==" => COperand.Truth(order == 0),
            "!=" => COperand.Truth(order != 0),
            "<" => COperand.Truth(order < 0),
            ">" => COperand.Truth(order > 0),
            "<=" => COperand.Truth(order <= 0),
            ">=" => COperand.Truth(order >= 0),
            _ => null,
        };

    private static CUnknown Overflow(CPlace place) => new(place, Name: null, "it overflows its type");

    private static CUnknown NeedsIntegers(CToken mark) => new(mark.Place, Name: null, $"{mark} needs whole numbers");

    [GeneratedRegex("^(__)?((?<unsigned>u|uint)|s|int)(?<bits>8|16|32|64)(_t)?$")]
    private static partial Regex SizedInteger();
}
