using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Decides patterns on known values. Null means that it could go either way.</summary>
internal static class Patterns
{
    public static Value Test(IIsPatternOperation test, Value tested)
    {
        var result = Value.Computed(Matches(test.Pattern, tested.Content), test, [tested]);
        if (
            result.Content is not null
            || tested.Subject is not { } subject
            || QuestionOf(test.Pattern, subject) is not { } question
        )
        {
            return result;
        }

        return result with
        {
            Question = question with { Type = test.Pattern.InputType },
        };
    }

    public static bool? Matches(IPatternOperation pattern, object? content) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            IConstantPatternOperation constant => Compare(BinaryOperatorKind.Equals, content, constant.Value),
            IRelationalPatternOperation relation => Compare(relation.OperatorKind, content, relation.Value),
            INegatedPatternOperation negated => !Matches(negated.Pattern, content),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(both.LeftPattern, content)
                & Matches(both.RightPattern, content),
            IBinaryPatternOperation either => Matches(either.LeftPattern, content)
                | Matches(either.RightPattern, content),
            _ when content == Value.Null => false,
            _ when content is not null && OnlyExcludesNull(pattern) => true,
            IRecursivePatternOperation { PropertySubpatterns.IsEmpty: true } parts when content is Row row =>
                MatchesCells(parts, row),
            _ => null,
        };

    /// <summary>The variables that a pattern declares, at any depth.</summary>
    public static IEnumerable<ISymbol> Variables(IPatternOperation pattern) =>
        pattern.DescendantsAndSelf().Select(VariableOf).OfType<ISymbol>();

    /// <summary>The variable that takes the whole tested value, as in <c>is int lines</c>.</summary>
    public static ISymbol? VariableOf(IOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            IListPatternOperation list => list.DeclaredSymbol,
            _ => null,
        };

    private static Question? QuestionOf(IPatternOperation pattern, Subject subject)
    {
        if (pattern is IConstantPatternOperation single && ConstantOf(single.Value) is { } only)
        {
            return Question.Compares(subject, BinaryOperatorKind.Equals, only);
        }

        var parts = pattern.DescendantsAndSelf().ToList();
        if (!parts.OfType<IPatternOperation>().All(IsAboutTheValueItself))
        {
            return null;
        }

        var constants = parts.Select(ConstantOf).OfType<object>().ToList();
        return new(subject, candidate => Matches(pattern, candidate), constants);
    }

    private static bool IsAboutTheValueItself(IPatternOperation pattern) =>
        pattern
            is IConstantPatternOperation
                or IRelationalPatternOperation
                or INegatedPatternOperation
                or IBinaryPatternOperation
        || OnlyExcludesNull(pattern);

    /// <summary>Such as <c>{ }</c>, or <c>int lines</c> on an <c>int?</c>.</summary>
    private static bool OnlyExcludesNull(IPatternOperation pattern)
    {
        var looksInside = pattern.ChildOperations.Count > 0 || pattern is IListPatternOperation;
        return !looksInside
            && SymbolEqualityComparer.Default.Equals(
                ValueTypes.WithoutNullable(pattern.InputType),
                pattern.NarrowedType
            );
    }

    private static bool? MatchesCells(IRecursivePatternOperation pattern, Row row)
    {
        var parts = pattern.DeconstructionSubpatterns;
        if (!row.IsPositional || parts.Length != row.Cells.Count)
        {
            return null;
        }

        bool? matchesAll = true;
        for (var index = 0; index < parts.Length; index++)
        {
            matchesAll &= Matches(parts[index], row.Cells[index].Value.Content);
        }

        return matchesAll;
    }

    private static bool? Compare(BinaryOperatorKind kind, object? content, IOperation constant) =>
        Comparisons.Decide(kind, content, ConstantOf(constant));

    private static object? ConstantOf(IOperation operation) =>
        operation switch
        {
            { ConstantValue: { HasValue: true, Value: var constant } } => Arithmetic.FromConstant(constant),
            IConversionOperation conversion => ConstantOf(conversion.Operand),
            _ => null,
        };
}
