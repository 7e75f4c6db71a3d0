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
        _use = use;
        _values = values;
        IsDead = IsHalfTyped(use);
        for (var child = use; child.Parent is { } parent && !IsDead; child = parent)
        {
            Enter(parent, child);
        }

        IsDead |= IsUnreachable(use);
    }

    /// <summary>Whether the code provably never runs. A call that is half typed counts, since its last number may be too.</summary>
    public bool IsDead { get; private set; }

    /// <summary>
    /// Whether a condition may keep this value from arriving: it tests what the value comes from, or runs after the
    /// value was chosen.
    /// </summary>
    public bool MayStop(Possibility possible)
    {
        if (_undecided.Count == 0)
        {
            return false;
        }

        if (Dependencies.Overlap([possible.Site, .. possible.Choices], _tests, _values))
        {
            return true;
        }

        return !possible.Choices.All(IsMadeAfterEveryGuard);
    }

    private static bool IsHalfTyped(IOperation use)
    {
        var code = use.Parent is IArgumentOperation { Parent: { } call } ? call : use;
        return code.Syntax.ContainsDiagnostics;
    }

    private static bool IsUnreachable(IOperation use)
    {
        foreach (var statement in use.Syntax.AncestorsAndSelf().OfType<StatementSyntax>())
        {
            // A local function runs when it is called, wherever it is declared.
            if (statement is LocalFunctionStatementSyntax || statement.Parent is LocalFunctionStatementSyntax)
            {
                continue;
            }

            var flow = use.SemanticModel?.AnalyzeControlFlow(statement);
            if (flow is { Succeeded: true, StartPointIsReachable: false })
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsJump(IOperation operation) =>
        operation is IBranchOperation or IThrowOperation or IReturnOperation { Kind: not OperationKind.YieldReturn };

    private static bool EndsInJump(IOperation? statement) =>
        statement is IBlockOperation block
            ? EndsInJump(block.Operations.LastOrDefault())
            : statement is not null && IsJump(statement);

    /// <summary>The code that decides which way an operation goes. Null if it does not branch.</summary>
    private static IOperation? TestOf(IOperation operation) =>
        operation switch
        {
            IConditionalOperation conditional => conditional.Condition,
            ISwitchOperation choice => choice.Value,
            ISwitchExpressionOperation choice => choice.Value,
            ITryOperation attempt => attempt.Body,
            IWhileLoopOperation loop => loop.Condition,
            _ => null,
        };

    private bool IsMadeAfterEveryGuard(IOperation choice) => _undecided.All(guard => RunsBefore(guard, choice));

    private bool RunsBefore(IOperation guard, IOperation choice) =>
        guard.Syntax.SyntaxTree == choice.Syntax.SyntaxTree
        && guard.Syntax.SpanStart < choice.Syntax.SpanStart
        && choice.Syntax.SpanStart < _use.Syntax.Span.End;

    /// <summary>Notes what must hold for the parent to run this child.</summary>
    private void Enter(IOperation parent, IOperation child)
    {
        switch (parent)
        {
            case IConditionalOperation conditional when child != conditional.Condition:
                Require(conditional.Condition, wanted: child == conditional.WhenTrue);
                break;
            case IBinaryOperation binary when child == binary.RightOperand:
                EnterRightOperand(binary);
                break;
            case IWhileLoopOperation { ConditionIsTop: true, Condition: { } condition } when child != condition:
                Require(condition, wanted: true);
                break;
            case IForLoopOperation { Condition: { } condition } loop
                when child != condition && !loop.Before.Contains(child):
                Require(condition, wanted: true);
                break;
            case ISwitchExpressionOperation choice when child is ISwitchExpressionArmOperation arm:
                EnterArm(choice, arm);
                break;
            case ISwitchOperation choice when child is ISwitchCaseOperation section:
                EnterSection(choice, section);
                break;
            case ICoalesceOperation coalesce when child == coalesce.WhenNull:
                EnterFallback(coalesce);
                break;
            case IConditionalAccessOperation access when child == access.WhenNotNull:
                NoteUndecided(access.Operation);
                break;
            case IForEachLoopOperation loop when child == loop.Body:
                NoteUndecided(loop.Collection);
                break;
            case ICatchClauseOperation handler:
                _undecided.Add(handler);
                NoteUndecided(handler.Filter == child ? null : handler.Filter);
                break;
            case IAnonymousFunctionOperation or ILocalFunctionOperation:
                _undecided.Add(parent);
                break;
            case IBlockOperation or ISwitchCaseOperation when child is not ILocalFunctionOperation:
                PassEarlierStatements(parent.ChildOperations.TakeWhile(statement => statement != child));
                break;
        }
    }

    private void EnterRightOperand(IBinaryOperation binary)
    {
        if (binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr)
        {
            Require(binary.LeftOperand, wanted: binary.OperatorKind == BinaryOperatorKind.ConditionalAnd);
        }
    }

    private void EnterArm(ISwitchExpressionOperation choice, ISwitchExpressionArmOperation arm)
    {
        var liveArms = Conditions.LiveArms(choice, _values).ToList();
        if (!liveArms.Contains(arm))
        {
            IsDead = true;
        }
        else if (liveArms.Count > 1)
        {
            NoteUndecided([choice.Value, .. choice.Arms.Select(other => other.Guard)]);
        }
    }

    private void EnterSection(ISwitchOperation choice, ISwitchCaseOperation section)
    {
        var isEntered = Conditions.Enters(choice, section, _values);
        Note(isEntered, [choice.Value, .. choice.Cases.SelectMany(other => other.Clauses)]);
    }

    private void EnterFallback(ICoalesceOperation coalesce)
    {
        bool? isLeftNull = _values.Single(coalesce.Value) is { } left ? left == Possibility.Null : null;
        Note(isLeftNull, coalesce.Value);
    }

    /// <summary>An earlier statement guards what follows if it may jump away.</summary>
    private void PassEarlierStatements(IEnumerable<IOperation> statements)
    {
        foreach (var statement in statements)
        {
            var mayJump = statement is not ILocalFunctionOperation && statement.DescendantsAndSelf().Any(IsJump);
            if (!mayJump)
            {
                continue;
            }

            if (statement is IConditionalOperation { WhenFalse: null } exit && EndsInJump(exit.WhenTrue))
            {
                Require(exit.Condition, wanted: false);
            }
            else
            {
                NoteUndecided([.. statement.DescendantsAndSelf().Select(TestOf)]);
            }
        }
    }

    private void Require(IOperation condition, bool wanted)
    {
        bool? isPassed = Conditions.Holds(condition, _values) is { } holds ? holds == wanted : null;
        Note(isPassed, condition);
    }

    /// <summary>Notes a guard that is always passed, never passed or, for null, passed as its tests decide.</summary>
    private void Note(bool? isPassed, params IOperation?[] tests)
    {
        if (isPassed is null)
        {
            NoteUndecided(tests);
        }
        else if (isPassed == false)
        {
            IsDead = true;
        }
    }

    private void NoteUndecided(params IOperation?[] tests)
    {
        foreach (var test in tests.OfType<IOperation>())
        {
            _undecided.Add(test);
            _tests.Add(test);
        }
    }
}
