using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>C#'s built-in operators and conversions on known values. A result that would wrap or throw is unknown.</summary>
internal static class Arithmetic
{
    public static object? FromConstant(object? constant) =>
        constant switch
        {
            null => Value.Null,
            float single => (double)single,
            double or decimal or bool or string => constant,
            char letter => (decimal)letter,
            IConvertible whole => whole.ToDecimal(CultureInfo.InvariantCulture),
            _ => null,
        };

    public static object? Convert(object? value, ITypeSymbol? target)
    {
        var type = ValueTypes.WithoutNullable(target);
        type = (type as INamedTypeSymbol)?.EnumUnderlyingType ?? type;
        var isWhole = ValueTypes.IsWhole(type);
        return (value, type?.SpecialType) switch
        {
            (decimal exact, SpecialType.System_Double) => (double)exact,
            (decimal exact, SpecialType.System_Single) => (double)(float)exact,
            (decimal, SpecialType.System_Decimal) or (double, SpecialType.System_Double) => value,
            (double real, SpecialType.System_Single) => (double)(float)real,
            (double real, SpecialType.System_Decimal) => real == (float)real && real != Math.Floor(real)
                ? null
                : Numbers.ToDecimal(real),
            (double real, _) when isWhole => Math.Abs(real) < 1e15 ? Convert((decimal)(long)real, type) : null,
            (decimal exact, _) when isWhole => ValueTypes.Holds(type!, decimal.Truncate(exact))
                ? decimal.Truncate(exact)
                : null,
            (double or decimal, _) => null,
            (not Row, SpecialType.System_Object) when value != Value.Null => null,
            _ => value,
        };
    }

    public static object? Apply(IUnaryOperation unary, object value) =>
        (unary.OperatorKind, value) switch
        {
            (UnaryOperatorKind.Not, bool truth) => !truth,
            (UnaryOperatorKind.Plus, double or decimal or TimeSpan) => value,
            (UnaryOperatorKind.Minus, double real) => -real,
            (UnaryOperatorKind.Minus, decimal exact) => Convert(-exact, unary.Type),
            (UnaryOperatorKind.Minus, TimeSpan time) when time != TimeSpan.MinValue => -time,
            _ => null,
        };

    public static object? Apply(BinaryOperatorKind kind, ITypeSymbol? resultType, object left, object right)
    {
        var isWhole = ValueTypes.IsWhole(ValueTypes.WithoutNullable(resultType));
        try
        {
            return (left, right) switch
            {
                (decimal one, decimal other) => Convert(Exact(kind, one, other, isWhole), resultType),
                (double one, double other) => Convert(Real(kind, one, other), resultType),
                (bool one, bool other) => Logical(kind, one, other),
                (TimeSpan one, TimeSpan other) when kind == BinaryOperatorKind.Add => one + other,
                (TimeSpan one, TimeSpan other) when kind == BinaryOperatorKind.Subtract => one - other,
                (TimeSpan time, double factor) => Scaled(Real(kind, time.Ticks, factor)),
                (double factor, TimeSpan time) => Scaled(factor * time.Ticks),
                _ => null,
            };
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    private static TimeSpan? Scaled(double? ticks) =>
        ticks is { } count ? TimeSpans.FromTicks(Math.Round(count)) : null;

    private static bool? Logical(BinaryOperatorKind kind, bool left, bool right) =>
        kind switch
        {
            BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And => left && right,
            BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or => left || right,
            _ => null,
        };

    private static decimal? Exact(BinaryOperatorKind kind, decimal left, decimal right, bool isWhole) =>
        kind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => left * right,
            BinaryOperatorKind.Divide => isWhole ? (left - (left % right)) / right : left / right,
            BinaryOperatorKind.Remainder => left % right,
            BinaryOperatorKind.LeftShift when right is >= 0 and < 31 => left * (1 << (int)right),
            BinaryOperatorKind.RightShift when right is >= 0 and < 31 => (long)left >> (int)right,
            BinaryOperatorKind.And => (long)left & (long)right,
            BinaryOperatorKind.Or => (long)left | (long)right,
            _ => null,
        };

    private static double? Real(BinaryOperatorKind kind, double left, double right) =>
        kind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => left * right,
            BinaryOperatorKind.Divide => left / right,
            _ => null,
        };
}
