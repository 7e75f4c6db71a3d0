using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Operators and conversions on values that may be unknown. A test of an unknown value becomes a <see cref="Question"/>.</summary>
internal static class Operators
{
    public static Value Constant(IOperation constant)
    {
        var content = Arithmetic.FromConstant(constant.ConstantValue.Value);
        var named = constant;
        while (named is IConversionOperation conversion)
        {
            named = conversion.Operand;
        }

        // Every use of a named constant is the same input. A limit or an enum member is none: all code tests against those.
        var inputs = named switch
        {
            IFieldReferenceOperation { Field.ContainingType: var owner }
                when owner.TypeKind == TypeKind.Enum || owner.Find(SdkAttributes.Limit) is not null => Inputs.None,
            IFieldReferenceOperation field => Inputs.Of(field.Field),
            ILocalReferenceOperation local => Inputs.Of(local.Local),
            _ => Inputs.Of(constant.Syntax),
        };
        return new(content, inputs) { Origin = constant.Syntax };
    }

    public static Value Convert(IConversionOperation conversion, Value operand)
    {
        if (
            conversion.OperatorMethod is
            { ContainingType.SpecialType: SpecialType.None, MethodKind: MethodKind.Conversion }
        )
        {
            var keepsContent =
                operand.Content is KnownTiming or Table
                && conversion.Type?.Name is "PanelTiming" or "Span" or "ReadOnlySpan";
            return keepsContent ? operand.AtLeast(Provenance.Traced) : Value.Computed(null, conversion, [operand]);
        }

        if (operand.Content is null)
        {
            var keepsValue =
                conversion.Conversion.IsImplicit
                || !ValueTypes.IsNumber(ValueTypes.WithoutNullable(conversion.Operand.Type));
            var wrapsValue =
                conversion.Conversion.IsNullable
                && conversion.Operand.Type?.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T;
            return keepsValue
                ? operand with
                {
                    IsNeverNull = operand.IsNeverNull || wrapsValue,
                }
                : Value.Computed(null, conversion, [operand]);
        }

        return Convert(operand, conversion.Type, conversion);
    }

    public static Value Convert(Value operand, ITypeSymbol? type, IOperation place)
    {
        if (
            operand.Content is Row row
            && ValueTypes.WithoutNullable(type) is INamedTypeSymbol { IsTupleType: true } tuple
        )
        {
            var cells = row.Cells.Zip(tuple.TupleElements, (cell, element) => Convert(cell.Value, element.Type, place));
            return Row.OfTuple(cells, place.Syntax).AtLeast(operand.Provenance) with { Origin = operand.Origin };
        }

        if (operand.Content is null)
        {
            return operand;
        }

        return Arithmetic.Convert(operand.Content, type) is { } content
            ? operand with
            {
                Content = content,
            }
            : Value.Computed(null, place, [operand]);
    }

    public static Value Unary(IUnaryOperation unary, Value operand)
    {
        if (unary.OperatorKind == UnaryOperatorKind.Not && unary.OperatorMethod is null && operand.Content is null)
        {
            return Value.Computed(null, unary, [operand]) with { Question = IsTrue(operand)?.Negated() };
        }

        return Value.Computed(
            operand.Content is null ? null : Arithmetic.Apply(unary, operand.Content),
            unary,
            [operand]
        );
    }

    public static Value Binary(
        IOperation operation,
        BinaryOperatorKind kind,
        IMethodSymbol? method,
        Value left,
        Value right
    )
    {
        var isBuiltIn =
            method is null
            || method.ContainingType.SpecialType != SpecialType.None
            || ValueTypes.IsTimeSpan(method.ContainingType);
        var content = isBuiltIn ? Content(kind, operation.Type, left.Content, right.Content) : null;
        var result = Value.Computed(content, operation, [left, right]);
        if (content is not null || !isBuiltIn || !Comparisons.IsComparison(kind))
        {
            return result;
        }

        var question = (left, right) switch
        {
            ({ Subject: { } subject }, { Content: { } constant }) => Question.Compares(subject, kind, constant),
            ({ Content: { } constant }, { Subject: { } subject }) => Question.Compares(
                subject,
                Comparisons.Mirrored(kind),
                constant
            ),
            _ => null,
        };
        var operandType = (operation as IBinaryOperation)?.LeftOperand.Type;
        return question is null ? result : result with { Question = question with { Type = operandType } };
    }

    public static Value IsNull(IOperation test, Value operand, bool wantsNull)
    {
        if (operand.IsNeverNull)
        {
            return Value.Computed(!wantsNull, test, [operand]);
        }

        var comparison = wantsNull ? BinaryOperatorKind.Equals : BinaryOperatorKind.NotEquals;
        return Binary(test, comparison, method: null, operand, new(Value.Null, Inputs.None));
    }

    /// <summary>The question that an unknown bool answers when it is true.</summary>
    public static Question? IsTrue(Value condition) =>
        condition.Question ?? (condition.Subject is { } subject ? Question.IsTrue(subject) : null);

    private static object? Content(BinaryOperatorKind kind, ITypeSymbol? type, object? left, object? right) =>
        (kind, left, right) switch
        {
            (BinaryOperatorKind.ConditionalAnd, false, _) or (BinaryOperatorKind.ConditionalAnd, _, false) => false,
            (BinaryOperatorKind.ConditionalOr, true, _) or (BinaryOperatorKind.ConditionalOr, _, true) => true,
            (_, null, _) or (_, _, null) => null,
            _ => Comparisons.Decide(kind, left, right) ?? Arithmetic.Apply(kind, type, left, right),
        };
}
