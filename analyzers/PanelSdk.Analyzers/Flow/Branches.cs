using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Takes paths from the end of one block to the next, and holds them until that block is visited.</summary>
internal sealed class Branches(GraphShape shape)
{
    private readonly List<FlowPath>?[] _pathsByBlock = new List<FlowPath>?[shape.Graph.Blocks.Length];

    public void Send(FlowPath path, int blockOrdinal) => (_pathsByBlock[blockOrdinal] ??= []).Add(path);

    /// <summary>Null if no path reaches the block.</summary>
    public List<FlowPath>? TakeArrivalsAt(BasicBlock block)
    {
        var paths = _pathsByBlock[block.Ordinal];
        _pathsByBlock[block.Ordinal] = null;
        return paths;
    }

    /// <summary>Leaves a block that ends in a value: one way if that decides its condition, and both ways if not.</summary>
    public void Leave(BasicBlock block, FlowPath path, Value condition)
    {
        if (block.ConditionKind == ControlFlowConditionKind.None)
        {
            Follow(block.FallThroughSuccessor, path);
            return;
        }

        var syntax = block.BranchValue!.Syntax;
        if (condition.Content is bool holds)
        {
            var decided = condition.Inputs.IsEmpty ? path.LastDecided : new(syntax, condition.Inputs);
            Follow(BranchOf(block, holds), path with { LastDecided = decided });
            return;
        }

        if (Decisions.LoopOf(syntax) is not null && Decisions.Around(syntax) is StatementSyntax)
        {
            LeaveLoopCondition(block, path, condition);
            return;
        }

        var fork = new Fork(ForkKind.Test, outcomeCount: 2, condition.Inputs, syntax);
        Follow(BranchOf(block, holds: true), path.AssumeTest(fork, condition, holds: true));
        Follow(BranchOf(block, holds: false), path.AssumeTest(fork, condition, holds: false));
    }

    public void Follow(ControlFlowBranch? branch, FlowPath? path)
    {
        // What follows a finally is reached from its try.
        if (
            branch is null
            || path is null
            || branch.Semantics == ControlFlowBranchSemantics.StructuredExceptionHandling
        )
        {
            return;
        }

        LoopExits.Note(path, branch.Source, branch.Destination, shape);
        Cross(branch, path);
    }

    private static ControlFlowBranch BranchOf(BasicBlock block, bool holds)
    {
        var jumpsIfTrue = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
        return (holds == jumpsIfTrue ? block.ConditionalSuccessor : block.FallThroughSuccessor)!;
    }

    /// <summary>A loop is there to run and then to end. Neither guards a value, unless the condition reads it.</summary>
    private void LeaveLoopCondition(BasicBlock block, FlowPath path, Value condition)
    {
        var whenTrue = BranchOf(block, holds: true);
        var whenFalse = BranchOf(block, holds: false);

        // The turns that a sample leaves out are all within the loop's bound.
        if (shape.LoopStartingAt(block) is not null && Samples.StandsForThoseLeftOut(condition.Question?.Subject))
        {
            Follow(whenTrue, path);
            return;
        }

        FlowPath Past(ForkKind kind, int outcomeCount, Inputs inputs) =>
            path.Assume(new(kind, outcomeCount, inputs, block.BranchValue!.Syntax), outcome: 0);

        var asPlainTest = Past(ForkKind.Test, outcomeCount: 2, condition.Inputs);
        LoopExits.Note(asPlainTest, block, whenTrue.Destination, shape);
        LoopExits.Note(asPlainTest, block, whenFalse.Destination, shape);

        var valuesRead = condition.Inputs.WithoutChangingState();
        Cross(whenTrue, Past(ForkKind.Test, outcomeCount: 1, valuesRead));
        Cross(whenFalse, valuesRead.HasLiterals ? Past(ForkKind.Call, outcomeCount: 1, valuesRead) : path);
    }

    private void Cross(ControlFlowBranch branch, FlowPath path)
    {
        // A branch back needs no following: the loop was entered with all that it writes unknown.
        if (branch.Destination is not { } destination || destination.Ordinal <= branch.Source.Ordinal)
        {
            return;
        }

        foreach (var region in branch.FinallyRegions)
        {
            path = path.Forget(
                shape.WrittenIn(region.FirstBlockOrdinal, region.LastBlockOrdinal),
                Inputs.SettledAnswer
            );
        }

        Send(path, destination.Ordinal);
    }
}
