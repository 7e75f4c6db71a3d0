using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>C#'s six comparisons on known values.</summary>
internal static class Comparisons
{
    public static bool IsComparison(BinaryOperatorKind kind) =>
        kind
            is BinaryOperatorKind.Equals
                or BinaryOperatorKind.NotEquals
                or BinaryOperatorKind.LessThan
                or BinaryOperatorKind.LessThanOrEqual
                or BinaryOperatorKind.GreaterThan
                or BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>The comparison that says the same with its operands exchanged.</summary>
    public static BinaryOperatorKind Mirrored(BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.LessThan => BinaryOperatorKind.GreaterThan,
            BinaryOperatorKind.LessThanOrEqual => BinaryOperatorKind.GreaterThanOrEqual,
            BinaryOperatorKind.GreaterThan => BinaryOperatorKind.LessThan,
            BinaryOperatorKind.GreaterThanOrEqual => BinaryOperatorKind.LessThanOrEqual,
            _ => kind,
        };

    /// <summary>Null if the operator is no comparison, or the values cannot be compared.</summary>
    public static bool? Decide(BinaryOperatorKind kind, object? left, object? right)
    {
        if (left is null || right is null || !IsComparison(kind))
        {
            return null;
        }

        if (left == Value.Null || right == Value.Null)
        {
            return left == right ? kind == BinaryOperatorKind.Equals : kind == BinaryOperatorKind.NotEquals;
        }

        if (left is double.NaN || right is double.NaN)
        {
            return kind == BinaryOperatorKind.NotEquals;
        }

        if (Order(left, right) is not { } order)
        {
            return null;
        }

        return kind switch
        {
            BinaryOperatorKind.Equals => order == 0,
            BinaryOperatorKind.NotEquals => order != 0,
            BinaryOperatorKind.LessThan => order < 0,
            BinaryOperatorKind.LessThanOrEqual => order <= 0,
            BinaryOperatorKind.GreaterThan => order > 0,
            _ => order >= 0,
        };
    }

    private static int? Order(object left, object right) =>
        (left, right) switch
        {
            (string one, string other) => string.CompareOrdinal(one, other),
            (decimal exact, double real) => ((double)exact).CompareTo(real),
            (double real, decimal exact) => real.CompareTo((double)exact),
            (IComparable one, _) when one.GetType() == right.GetType() => one.CompareTo(right),
            _ => null,
        };
}
