using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Takes every path through one control flow graph. Each block is visited once, in order, with all the paths that reach it.</summary>
internal sealed class GraphWalk(MemberFlow flow, GraphShape shape)
{
    private readonly List<FlowPath>?[] _pathsByBlock = new List<FlowPath>?[shape.Graph.Blocks.Length];
    private readonly Dictionary<IFlowAnonymousFunctionOperation, List<FlowPath>> _pathsByLambda = [];

    private Scope Scope => flow.Scope;

    public void Run(List<FlowPath> start)
    {
        flow.Budget.Allow(shape.OperationCount);
        _pathsByBlock[0] = start;
        foreach (var block in shape.Graph.Blocks)
        {
            Scope.Cancellation.ThrowIfCancellationRequested();
            if (_pathsByBlock[block.Ordinal] is { } paths)
            {
                _pathsByBlock[block.Ordinal] = null;
                Visit(block, paths);
            }
        }

        foreach (var lambda in _pathsByLambda)
        {
            new GraphWalk(flow, flow.Code.ShapeOf(shape, lambda.Key)).Run(lambda.Value);
        }

        // A local function may be called from anywhere, so it starts with nothing but the locals that have one value.
        foreach (var (_, function) in flow.Code.LocalFunctionsOf(shape))
        {
            new GraphWalk(flow, function).Run([FlowPath.Start]);
        }
    }

    private static bool IsInTryWithCatch(BasicBlock block) =>
        RegionsAround(block)
            .Any(region =>
                region is { Kind: ControlFlowRegionKind.Try, EnclosingRegion.Kind: ControlFlowRegionKind.TryAndCatch }
            );

    private static IEnumerable<ControlFlowRegion> RegionsAround(BasicBlock block)
    {
        for (var region = block.EnclosingRegion; region is not null; region = region.EnclosingRegion)
        {
            yield return region;
        }
    }

    private void Visit(BasicBlock block, List<FlowPath> arriving)
    {
        var paths =
            arriving.Count == 1
                ? arriving
                : flow.Budget.Limit(Joins.Merge([.. arriving.Select(path => WithoutDeadVariables(path, block))]));
        StartHandlers(block, paths);
        if (shape.LoopStartingAt(block) is { } loop)
        {
            paths = EnterLoop(loop, block, paths);
        }

        var isInTry = IsInTryWithCatch(block);
        foreach (var statement in block.Operations)
        {
            paths = flow.Budget.Limit([
                .. paths.SelectMany(path => Run(statement, path, block, isInTry)).Select(result => result.Path),
            ]);
        }

        foreach (var path in paths)
        {
            if (block.BranchValue is null)
            {
                Follow(block.FallThroughSuccessor, path);
                continue;
            }

            foreach (var (after, value) in Run(block.BranchValue, path, block, isInTry))
            {
                Branch(block, after, value);
            }
        }
    }

    private FlowPath WithoutDeadVariables(FlowPath path, BasicBlock block)
    {
        foreach (var variable in path.Variables.Keys)
        {
            if (
                !shape.IsUsedFrom(variable, block)
                && !(variable is ISymbol symbol && Scope.Variables.IsCaptured(symbol))
            )
            {
                path = path.Remove(variable);
            }
        }

        return path;
    }

    /// <summary>No branch leads to a <c>catch</c> or a <c>finally</c>. They start from the <c>try</c>, with all that it writes unknown.</summary>
    private void StartHandlers(BasicBlock block, List<FlowPath> paths)
    {
        var tries = RegionsAround(block)
            .TakeWhile(region => region.FirstBlockOrdinal == block.Ordinal)
            .Where(region => region.Kind == ControlFlowRegionKind.Try);
        foreach (var handler in tries.SelectMany(attempt => attempt.EnclosingRegion!.NestedRegions.Skip(1)))
        {
            var written = shape.WrittenIn(
                block.Ordinal,
                Math.Max(handler.FirstBlockOrdinal - 1, shape.LoopStartingAt(block)?.LastBlock ?? 0)
            );
            var thrown = new Fork(ForkKind.Test, outcomeCount: 1, Inputs.ChangingState, Scope.Root.Syntax);
            foreach (var path in paths.Select(path => path.Forget(written)))
            {
                Add(
                    handler.FirstBlockOrdinal,
                    handler.Kind == ControlFlowRegionKind.Finally ? path : path.Assume(thrown, outcome: 0)
                );
            }
        }
    }

    private List<FlowPath> EnterLoop(Loop loop, BasicBlock start, List<FlowPath> paths)
    {
        var statement = start.BranchValue is { } condition ? Decisions.LoopOf(condition.Syntax) : null;
        var hasCheckedCode = statement is not null && flow.Code.HasVariableOperandIn(statement.Span);
        var turns = new LoopTurns(Scope, loop, start, shape.WrittenIn(loop.FirstBlock, loop.LastBlock), hasCheckedCode);
        var mostTurns = flow.Budget.TurnsForEachOf(paths.Count);
        List<FlowPath> inside = [.. paths.SelectMany(path => turns.Enter(path, mostTurns))];
        flow.Budget.AllowRows(turns.MostTurns);
        return inside;
    }

    /// <summary>Runs a statement on a path, or on one path for each row if it reads a table at an unknown index.</summary>
    private IEnumerable<(FlowPath Path, Value Value)> Run(
        IOperation statement,
        FlowPath path,
        BasicBlock block,
        bool isInTry
    )
    {
        var interpreter = new Interpreter(Scope, path, shape, flow.Code.Operands);
        var step = interpreter.Step;
        step.IsInTry = isInTry;
        var value = interpreter.Evaluate(statement);
        flow.Budget.Spend(step.OperationCount);
        if (step.Lookup is { } lookup && flow.Budget.AllowsLookup(lookup))
        {
            return RowsOf(lookup, path).SelectMany(row => Run(statement, row, block, isInTry));
        }

        flow.Record(statement, path, step);
        foreach (var lambda in step.Lambdas)
        {
            StartLambda(lambda, path);
        }

        if (step.HasEnded)
        {
            NoteExit(path, block, destination: null);
            return [];
        }

        return [(shape.WithoutTemporariesOf(statement, step.Path), value)];
    }

    private static IEnumerable<FlowPath> RowsOf(OpenLookup lookup, FlowPath path)
    {
        var subject = lookup.Index.Subject!;
        var indexes = lookup.Table.Indexes();
        var fork = new Fork(ForkKind.Lookup, indexes.Count + 1, lookup.Index.Inputs, lookup.Syntax);
        for (var row = 0; row < indexes.Count; row++)
        {
            yield return path.Assume(
                fork,
                row,
                Question.Compares(subject, BinaryOperatorKind.Equals, indexes[row]) with
                {
                    Type = lookup.IndexType,
                }
            );
        }

        yield return path.Assume(
            fork,
            indexes.Count,
            Question.IsOneOf(subject, indexes).Negated() with
            {
                Type = lookup.IndexType,
            }
        );
    }

    private void StartLambda(LambdaStart lambda, FlowPath path)
    {
        var starts = _pathsByLambda.TryGetValue(lambda.Function, out var known)
            ? known
            : _pathsByLambda[lambda.Function] = [];

        // It may run at any later time.
        var start = path.Forget(
            path.Variables.Keys.Where(variable => variable is ISymbol symbol && Scope.Variables.IsReassigned(symbol))
        );
        if (
            lambda is not { Arguments: { } rows, Function.Symbol.Parameters: [var parameter, ..] }
            || !Scope.Variables.CanFollow(parameter)
        )
        {
            starts.Add(lambda.Guard is { } guard ? start.Assume(guard, outcome: 0) : start);
            return;
        }

        var turns = Samples.Of(rows.Count, flow.Budget.TurnsForEachOf(starts.Count + 1), index => rows[(int)index]);
        flow.Budget.AllowRows(starts.Count == 0 ? turns.Count : 0);
        var fork = new Fork(ForkKind.Turn, turns.Count, Inputs.None, lambda.Function.Syntax);
        starts.AddRange(turns.Select((row, index) => start.Assume(fork, index).Set(parameter, row)));
    }

    private void Branch(BasicBlock block, FlowPath path, Value condition)
    {
        if (block.ConditionKind == ControlFlowConditionKind.None)
        {
            Follow(block.FallThroughSuccessor, path);
            return;
        }

        var syntax = block.BranchValue!.Syntax;
        var jumpsIfTrue = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
        var (whenTrue, whenFalse) = jumpsIfTrue
            ? (block.ConditionalSuccessor, block.FallThroughSuccessor)
            : (block.FallThroughSuccessor, block.ConditionalSuccessor);
        if (condition.Content is bool holds)
        {
            Follow(
                holds ? whenTrue : whenFalse,
                condition.Inputs.IsEmpty ? path : path with { LastDecided = new(syntax, condition.Inputs) }
            );
            return;
        }

        if (
            Decisions.LoopOf(syntax) is not null
            && Decisions.Around(syntax) is Microsoft.CodeAnalysis.CSharp.Syntax.StatementSyntax
        )
        {
            BranchAtLoop(block, path, condition, whenTrue, whenFalse);
            return;
        }

        var fork = new Fork(ForkKind.Test, outcomeCount: 2, condition.Inputs, syntax);
        Follow(whenTrue, path.AssumeTest(fork, condition, holds: true));
        Follow(whenFalse, path.AssumeTest(fork, condition, holds: false));
    }

    /// <summary>A loop is there to run and then to end. Neither guards a value, unless the condition reads it.</summary>
    private void BranchAtLoop(
        BasicBlock block,
        FlowPath path,
        Value condition,
        ControlFlowBranch? whenTrue,
        ControlFlowBranch? whenFalse
    )
    {
        // The turns that a sample leaves out are all within the loop's bound.
        if (shape.LoopStartingAt(block) is not null && Samples.StandsForThoseLeftOut(condition.Question?.Subject))
        {
            Follow(whenTrue, path);
            return;
        }

        var syntax = block.BranchValue!.Syntax;
        var withState = path.Assume(new(ForkKind.Test, outcomeCount: 2, condition.Inputs, syntax), outcome: 0);
        var guarded = path.Assume(
            new(ForkKind.Call, outcomeCount: 1, condition.Inputs.WithoutChangingState(), syntax),
            outcome: 0
        );
        var tested = path.Assume(
            new(ForkKind.Test, outcomeCount: 1, condition.Inputs.WithoutChangingState(), syntax),
            outcome: 1
        );
        NoteExit(withState, block, whenTrue?.Destination);
        NoteExit(withState, block, whenFalse?.Destination);
        Follow(whenTrue, tested, notesExit: false);
        Follow(whenFalse, condition.Inputs.HasLiterals ? guarded : path, notesExit: false);
    }

    private void Follow(ControlFlowBranch? branch, FlowPath? path, bool notesExit = true)
    {
        if (
            branch is null
            || path is null
            || branch.Semantics == ControlFlowBranchSemantics.StructuredExceptionHandling
        )
        {
            return;
        }

        if (notesExit)
        {
            NoteExit(path, branch.Source, branch.Destination);
        }

        // A branch back needs no following: the loop was entered with all that it writes unknown.
        if (branch.Destination is { } destination && destination.Ordinal > branch.Source.Ordinal)
        {
            var written = branch.FinallyRegions.SelectMany(region =>
                shape.WrittenIn(region.FirstBlockOrdinal, region.LastBlockOrdinal)
            );
            Add(destination.Ordinal, branch.FinallyRegions.IsEmpty ? path : path.Forget(written, Inputs.SettledAnswer));
        }
    }

    private void Add(int ordinal, FlowPath path) => (_pathsByBlock[ordinal] ??= []).Add(path);

    /// <summary>Where a turn leaves its loop, for a reason that may have to do with the turn, the later turns are in doubt.</summary>
    private void NoteExit(FlowPath path, BasicBlock from, BasicBlock? destination)
    {
        for (var turn = path.Trail?.Turn; turn is not null; turn = turn.Earlier?.Turn)
        {
            var leaves =
                turn.Fork.Loop is { } loop
                && shape.Owns(loop)
                && from.Ordinal <= loop.LastBlock
                && (
                    destination is null || destination.Ordinal > loop.LastBlock || destination.Ordinal < loop.FirstBlock
                );
            if (leaves && destination?.Kind is null or BasicBlockKind.Exit)
            {
                turn.Fork.End!.MayNeverCome = true;
            }

            if (leaves && turn.Outcome < turn.Fork.FirstTurnThatMayLeave && !LeavesByChance(path.Trail!, turn))
            {
                turn.Fork.FirstTurnThatMayLeave = turn.Outcome;
            }
        }
    }

    /// <summary>Whether it took a test that nothing in the code has a hand in, as of a cancellation token.</summary>
    private static bool LeavesByChance(Assumption trail, Assumption turn) =>
        trail != turn
        && trail.Fork is { Kind: ForkKind.Test, OutcomeCount: 2, Inputs: { ReadsChangingState: false, IsEmpty: true } };
}
