using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Decides patterns and switches on known values. Null means that it could go either way.</summary>
internal static class Conditions
{
    public static bool? Matches(IPatternOperation pattern, object? value, Evaluator values) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            IConstantPatternOperation constant => Arithmetic.Compare(
                BinaryOperatorKind.Equals,
                value,
                values.Single(constant.Value)
            ),
            IRelationalPatternOperation relation => Arithmetic.Compare(
                relation.OperatorKind,
                value,
                values.Single(relation.Value)
            ),
            INegatedPatternOperation negated => !Matches(negated.Pattern, value, values),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(
                both.LeftPattern,
                value,
                values
            ) & Matches(both.RightPattern, value, values),
            IBinaryPatternOperation either => Matches(either.LeftPattern, value, values)
                | Matches(either.RightPattern, value, values),
            _ => null,
        };

    /// <summary>The arms that may be taken.</summary>
    public static IEnumerable<ISwitchExpressionArmOperation> LiveArms(
        ISwitchExpressionOperation choice,
        Evaluator values
    )
    {
        var value = values.Single(choice.Value);
        foreach (var arm in choice.Arms)
        {
            var isTaken = Matches(arm.Pattern, value, values) & Holds(arm.Guard, values);
            if (isTaken != false)
            {
                yield return arm;
            }

            if (isTaken == true)
            {
                yield break;
            }
        }
    }

    /// <summary>Whether a switch statement goes to this section.</summary>
    public static bool? Enters(ISwitchOperation choice, ISwitchCaseOperation section, Evaluator values)
    {
        var value = values.Single(choice.Value);
        bool? Selects(ISwitchCaseOperation other) =>
            other.Clauses.Aggregate((bool?)false, (any, clause) => any | Accepts(clause, value, values));

        bool? NoneOf(IEnumerable<ISwitchCaseOperation> others) =>
            others.Aggregate((bool?)true, (none, other) => none & !Selects(other));

        var byLabel = Selects(section) & NoneOf(choice.Cases.TakeWhile(other => other != section));
        return section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default)
            ? byLabel | NoneOf(choice.Cases)
            : byLabel;
    }

    public static bool? Holds(IOperation? condition, Evaluator values) =>
        condition is null ? true : values.Single(condition) as bool?;

    private static bool? Accepts(ICaseClauseOperation clause, object? value, Evaluator values) =>
        clause switch
        {
            ISingleValueCaseClauseOperation single => Arithmetic.Compare(
                BinaryOperatorKind.Equals,
                value,
                values.Single(single.Value)
            ),
            IPatternCaseClauseOperation pattern => Matches(pattern.Pattern, value, values)
                & Holds(pattern.Guard, values),
            _ => false,
        };
}
