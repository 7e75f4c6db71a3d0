using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>
/// Enters a loop. Its body is followed once, with all that it writes unknown. Over a table or a sweep, each turn gets a
/// path of its own, and one more path leaves the loop.
/// </summary>
internal sealed class LoopTurns(Scope scope, Loop loop, BasicBlock start, HashSet<object> written, bool hasCheckedCode)
{
    private readonly Sweeps? _sweep =
        hasCheckedCode
        && start.BranchValue is { } condition
        && Decisions.LoopOf(condition.Syntax) is ForStatementSyntax statement
        && scope.AsWritten(statement) is IForLoopOperation asWritten
            ? Sweeps.For(asWritten, scope)
            : null;

    /// <summary>The most turns that one path was given.</summary>
    public int MostTurns { get; private set; }

    public IEnumerable<FlowPath> Enter(FlowPath before, int mostTurns)
    {
        var inside = before.Forget(written, Inputs.Of(loop));
        if (
            start.BranchValue
                is IInvocationOperation
                {
                    TargetMethod.Name: "MoveNext",
                    Instance: IFlowCaptureReferenceOperation enumerator
                } next
            && before.ValueOf(enumerator.Id)?.Content is Table table
            && table.Items(next.Syntax) is { } items
        )
        {
            var cursors = Samples.Of(items.Count, mostTurns, index => items[(int)index]).Select(CursorAt).ToList();
            return Turns(inside, enumerator.Id, cursors, end: CursorAt(null));
        }

        if (
            _sweep is not null
            && before.ValueOf(_sweep.Counter) is { } first
            && _sweep.Run(inside, first, Math.Min(mostTurns, Samples.MostSteps)) is var (turns, end)
        )
        {
            return Turns(inside, _sweep.Counter, turns, end);
        }

        return [inside];
    }

    private static Value CursorAt(Value? row) => new(new Cursor(row), Inputs.None);

    private List<FlowPath> Turns(FlowPath path, object variable, IReadOnlyList<Value> turns, Value end)
    {
        MostTurns = Math.Max(MostTurns, turns.Count);
        var syntax = start.BranchValue!.Syntax;
        var ended = new Fork(ForkKind.Call, outcomeCount: 1, Inputs.None, syntax);
        var fork = new Fork(ForkKind.Turn, turns.Count, Inputs.Of(loop), syntax) { Loop = loop, End = ended };
        var afterLast = path.Assume(ended, outcome: 0).Set(variable, end);
        return [.. turns.Select((turn, index) => path.Assume(fork, index).Set(variable, turn)), afterLast];
    }
}
