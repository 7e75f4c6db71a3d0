using Microsoft.CodeAnalysis.FlowAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Each turn of a loop is followed by itself. Where one may leave the loop, what comes after it is put in doubt.</summary>
internal static class LoopExits
{
    /// <param name="path">The path as it leaves the block.</param>
    /// <param name="from">That block.</param>
    /// <param name="destination">The next block. Null if the path ends, as by a throw.</param>
    /// <param name="shape">The graph of both.</param>
    public static void Note(FlowPath path, BasicBlock from, BasicBlock? destination, GraphShape shape)
    {
        for (var turn = path.Trail?.Turn; turn is not null; turn = turn.Earlier?.Turn)
        {
            var fork = turn.Fork;
            if (fork.Loop is not { } loop || !shape.Owns(loop) || !loop.Holds(from) || loop.Holds(destination))
            {
                continue;
            }

            var leavesMethod = destination?.Kind is null or BasicBlockKind.Exit;
            fork.End!.MayNeverCome |= leavesMethod;
            if (!LeavesByChance(path.Trail!))
            {
                fork.FirstTurnThatMayLeave = Math.Min(fork.FirstTurnThatMayLeave, turn.Outcome);
            }
        }
    }

    /// <summary>Whether the last test was one that nothing in the code has a hand in, as of a cancellation token.</summary>
    private static bool LeavesByChance(Assumption trail) =>
        trail.Fork is { Kind: ForkKind.Test, OutcomeCount: 2, Inputs: { ReadsChangingState: false, IsEmpty: true } };
}
