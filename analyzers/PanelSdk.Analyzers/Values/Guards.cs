using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The conditions on the way to a piece of code. They are gathered only when there is something to report there.</summary>
internal sealed class Guards
{
    private readonly Evaluator _values;
    private readonly IOperation _use;
    private readonly List<IOperation> _undecided = [];
    private readonly List<IOperation> _tests = [];

    public Guards(IOperation use, Evaluator values)
    {
        (_use, _values) = (use, values);
        IsDead = (use.Parent is IArgumentOperation { Parent: { } call } ? call : use).Syntax.ContainsDiagnostics;
        for (var child = use; child.Parent is { } parent && !IsDead; child = parent)
        {
            Enter(parent, child);
        }

        IsDead |= use
            .Syntax.AncestorsAndSelf()
            .OfType<StatementSyntax>()
            .Any(statement =>
                statement is not LocalFunctionStatementSyntax
                && statement.Parent is not LocalFunctionStatementSyntax
                && use.SemanticModel?.AnalyzeControlFlow(statement) is { Succeeded: true, StartPointIsReachable: false }
            );
    }

    /// <summary>Whether the code provably never runs. A call that is half typed counts, since its last number may be too.</summary>
    public bool IsDead { get; private set; }

    /// <summary>Whether a condition may keep this value from arriving: it tests what the value comes from, or runs after the value was chosen.</summary>
    public bool MayStop(Possibility possible)
    {
        if (_undecided.Count == 0)
        {
            return false;
        }

        bool RunsBefore(IOperation guard, IOperation choice) =>
            guard.Syntax.SyntaxTree == choice.Syntax.SyntaxTree
            && guard.Syntax.SpanStart < choice.Syntax.SpanStart
            && choice.Syntax.SpanStart < _use.Syntax.Span.End;
        return Dependencies.Overlap([possible.Site, .. possible.Choices], _tests, _values)
            || possible.Choices.Any(choice => !_undecided.All(guard => RunsBefore(guard, choice)));
    }

    private static bool IsJump(IOperation operation) =>
        operation is IBranchOperation or IThrowOperation or IReturnOperation { Kind: not OperationKind.YieldReturn };

    private static bool EndsInJump(IOperation? statement) =>
        statement is IBlockOperation block
            ? EndsInJump(block.Operations.LastOrDefault())
            : statement is not null && IsJump(statement);

    private void Enter(IOperation parent, IOperation child)
    {
        switch (parent)
        {
            case IConditionalOperation conditional when child != conditional.Condition:
                Require(conditional.Condition, child == conditional.WhenTrue);
                break;
            case IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
            } logic when child == logic.RightOperand:
                Require(logic.LeftOperand, logic.OperatorKind == BinaryOperatorKind.ConditionalAnd);
                break;
            case IWhileLoopOperation { ConditionIsTop: true, Condition: { } condition } when child != condition:
                Require(condition, true);
                break;
            case IForLoopOperation { Condition: { } condition } loop
                when child != condition && !loop.Before.Contains(child):
                Require(condition, true);
                break;
            case ISwitchExpressionOperation choice when child is ISwitchExpressionArmOperation arm:
                var live = Conditions.LiveArms(choice, _values).ToList();
                Note(
                    !live.Contains(arm) ? false
                        : live.Count == 1 ? true
                        : null,
                    [choice.Value, .. choice.Arms.Select(other => other.Guard)]
                );
                break;
            case ISwitchOperation choice when child is ISwitchCaseOperation section:
                Note(
                    Conditions.Enters(choice, section, _values),
                    [choice.Value, .. choice.Cases.SelectMany(other => other.Clauses)]
                );
                break;
            case ICoalesceOperation coalesce when child == coalesce.WhenNull:
                Note(_values.Single(coalesce.Value) is { } left ? left == Possibility.Null : null, coalesce.Value);
                break;
            case IConditionalAccessOperation access when child == access.WhenNotNull:
                Note(null, access.Operation);
                break;
            case IForEachLoopOperation loop when child == loop.Body:
                Note(null, loop.Collection);
                break;
            case ICatchClauseOperation handler:
                _undecided.Add(handler);
                Note(null, handler.Filter == child ? null : handler.Filter);
                break;
            case IAnonymousFunctionOperation or ILocalFunctionOperation:
                _undecided.Add(parent);
                break;
            case IBlockOperation or ISwitchCaseOperation when child is not ILocalFunctionOperation:
                PassEarlierStatements(parent.ChildOperations.TakeWhile(statement => statement != child));
                break;
        }
    }

    /// <summary>An earlier statement guards what follows if it may jump away.</summary>
    private void PassEarlierStatements(IEnumerable<IOperation> statements)
    {
        foreach (
            var statement in statements.Where(statement =>
                statement is not ILocalFunctionOperation && statement.DescendantsAndSelf().Any(IsJump)
            )
        )
        {
            if (statement is IConditionalOperation { WhenFalse: null } exit && EndsInJump(exit.WhenTrue))
            {
                Require(exit.Condition, false);
                continue;
            }

            Note(
                null,
                [
                    .. statement
                        .DescendantsAndSelf()
                        .Select(inner =>
                            inner switch
                            {
                                IConditionalOperation conditional => conditional.Condition,
                                ISwitchOperation choice => choice.Value,
                                ISwitchExpressionOperation choice => choice.Value,
                                ITryOperation attempt => attempt.Body,
                                IWhileLoopOperation loop => loop.Condition,
                                _ => null,
                            }
                        ),
                ]
            );
        }
    }

    private void Require(IOperation condition, bool wanted) =>
        Note(Conditions.Holds(condition, _values) is { } holds ? holds == wanted : null, condition);

    private void Note(bool? isPassed, params IOperation?[] tests)
    {
        IsDead |= isPassed == false;
        foreach (var test in tests.OfType<IOperation>().Where(_ => isPassed is null))
        {
            _undecided.Add(test);
            _tests.Add(test);
        }
    }
}
