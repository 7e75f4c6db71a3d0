using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Takes every path through one control flow graph. Each block is visited once, in order, with all the paths that reach it.</summary>
internal sealed class GraphWalk
{
    private readonly MemberFlow _flow;
    private readonly GraphShape _shape;
    private readonly Branches _branches;
    private readonly Statements _statements;

    public GraphWalk(MemberFlow flow, GraphShape shape)
    {
        _flow = flow;
        _shape = shape;
        _branches = new(shape);
        _statements = new(flow, shape);
    }

    public void Run(List<FlowPath> start)
    {
        _flow.Budget.Allow(_shape.OperationCount);
        start.ForEach(path => _branches.Send(path, blockOrdinal: 0));
        foreach (var block in _shape.Graph.Blocks.Take(_shape.LastBlockToFollow + 1))
        {
            _flow.Scope.Cancellation.ThrowIfCancellationRequested();
            if (_branches.TakeArrivalsAt(block) is { } arriving)
            {
                Visit(block, arriving);
            }
        }

        foreach (var lambda in _statements.PathsByLambda)
        {
            new GraphWalk(_flow, _flow.Code.ShapeOf(_shape, lambda.Key)).Run(lambda.Value);
        }

        // A local function may be called from anywhere, so it starts with nothing but the locals that have one value.
        foreach (var (_, function) in _flow.Code.LocalFunctionsOf(_shape))
        {
            new GraphWalk(_flow, function).Run([FlowPath.Start]);
        }
    }

    private void Visit(BasicBlock block, List<FlowPath> arriving)
    {
        var paths = Join(arriving, block);
        StartHandlers(block, paths);
        if (_shape.LoopStartingAt(block) is { } loop)
        {
            paths = EnterLoop(loop, block, paths);
        }

        foreach (var statement in block.Operations)
        {
            var results = paths.SelectMany(path => _statements.Run(statement, path, block));
            paths = _flow.Budget.Limit([.. results.Select(result => result.Path)]);
            if (statement == _shape.LastStatementToFollow)
            {
                return;
            }
        }

        if (block.BranchValue is not { } branchValue)
        {
            paths.ForEach(path => _branches.Follow(block.FallThroughSuccessor, path));
            return;
        }

        foreach (var (path, value) in paths.SelectMany(path => _statements.Run(branchValue, path, block)))
        {
            _branches.Leave(block, path, value);
        }
    }

    private List<FlowPath> Join(List<FlowPath> arriving, BasicBlock block)
    {
        if (arriving.Count == 1)
        {
            return arriving;
        }

        // Paths that differ only in what nobody reads again are one.
        var merged = Joins.Merge([.. arriving.Select(path => WithoutDeadVariables(path, block))]);
        return _flow.Budget.Limit(merged);
    }

    private FlowPath WithoutDeadVariables(FlowPath path, BasicBlock block)
    {
        foreach (var variable in path.Variables.Keys)
        {
            var isCaptured = variable is ISymbol symbol && _flow.Scope.Variables.IsCaptured(symbol);
            if (!isCaptured && !_shape.IsUsedFrom(variable, block))
            {
                path = path.Remove(variable);
            }
        }

        return path;
    }

    /// <summary>No branch leads to a <c>catch</c> or a <c>finally</c>. They start from the <c>try</c>, with all that it writes unknown.</summary>
    private void StartHandlers(BasicBlock block, List<FlowPath> paths)
    {
        var startingHere = GraphShape
            .RegionsAround(block)
            .TakeWhile(region => region.FirstBlockOrdinal == block.Ordinal);
        var tries = startingHere.Where(region => region.Kind == ControlFlowRegionKind.Try);
        foreach (var handler in tries.SelectMany(attempt => attempt.EnclosingRegion!.NestedRegions.Skip(1)))
        {
            // A loop that starts with the try may have run already.
            var lastBlock = Math.Max(handler.FirstBlockOrdinal - 1, _shape.LoopStartingAt(block)?.LastBlock ?? 0);
            var written = _shape.WrittenIn(block.Ordinal, lastBlock);
            var thrown = new Fork(ForkKind.Test, outcomeCount: 1, Inputs.ChangingState, _flow.Scope.Root.Syntax);
            foreach (var path in paths.Select(path => path.Forget(written)))
            {
                var start = handler.Kind == ControlFlowRegionKind.Finally ? path : path.Assume(thrown, outcome: 0);
                _branches.Send(start, handler.FirstBlockOrdinal);
            }
        }
    }

    private List<FlowPath> EnterLoop(Loop loop, BasicBlock start, List<FlowPath> paths)
    {
        var statement = start.BranchValue is { } condition ? Decisions.LoopOf(condition.Syntax) : null;
        var hasCheckedCode = statement is not null && _flow.Code.HasVariableOperandIn(statement.Span);
        var written = _shape.WrittenIn(loop.FirstBlock, loop.LastBlock);
        var turns = new LoopTurns(_flow.Scope, loop, start, written, hasCheckedCode);
        var mostTurns = _flow.Budget.TurnsForEachOf(paths.Count);
        List<FlowPath> inside = [.. paths.SelectMany(path => turns.Enter(path, mostTurns))];
        _flow.Budget.AllowRows(turns.MostTurns);
        return inside;
    }
}
