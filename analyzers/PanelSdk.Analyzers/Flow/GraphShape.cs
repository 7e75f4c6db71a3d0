using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>What a control flow graph looks like whatever the values: its loops, and where each variable is written and last used.</summary>
internal sealed class GraphShape
{
    private readonly Dictionary<CaptureId, IOperation> _captured = [];
    private readonly Dictionary<object, int> _lastBlockThatUses = [];
    private readonly ILookup<IOperation, CaptureId> _temporariesByLastUse;
    private readonly List<object>?[] _writtenByBlock;
    private readonly Dictionary<int, Loop> _loopByFirstBlock = [];

    public GraphShape(ControlFlowGraph graph, HashSet<SyntaxNode> operands)
    {
        Graph = graph;
        _writtenByBlock = new List<object>?[graph.Blocks.Length];
        FindLoops();
        var lastUses = new Dictionary<CaptureId, IOperation>();
        foreach (var block in graph.Blocks)
        {
            foreach (var statement in block.Operations.Append(block.BranchValue).OfType<IOperation>())
            {
                foreach (var operation in statement.DescendantsAndSelf())
                {
                    Note(operation, block.Ordinal);
                    if (operation is IFlowCaptureReferenceOperation reference)
                    {
                        lastUses[reference.Id] = statement;
                    }

                    if (MustBeReached(operation, operands))
                    {
                        (LastBlockToFollow, LastStatementToFollow) = (block.Ordinal, statement);
                    }
                }
            }
        }

        _temporariesByLastUse = lastUses.ToLookup(use => use.Value, use => use.Key);
        FollowLastLoopToItsEnd();
    }

    public ControlFlowGraph Graph { get; }

    public int OperationCount { get; private set; }

    /// <summary>No checked operand and no lambda comes after this block. It is -1 if the graph has none.</summary>
    public int LastBlockToFollow { get; private set; } = -1;

    /// <summary>The same within that block. Null if all of it counts.</summary>
    public IOperation? LastStatementToFollow { get; private set; }

    /// <summary>The innermost first.</summary>
    public static IEnumerable<ControlFlowRegion> RegionsAround(BasicBlock block)
    {
        for (var region = block.EnclosingRegion; region is not null; region = region.EnclosingRegion)
        {
            yield return region;
        }
    }

    public Loop? LoopStartingAt(BasicBlock block) =>
        _loopByFirstBlock.TryGetValue(block.Ordinal, out var loop) ? loop : null;

    public bool Owns(Loop loop) => _loopByFirstBlock.TryGetValue(loop.FirstBlock, out var own) && own == loop;

    public bool IsUsedFrom(object variable, BasicBlock block) =>
        _lastBlockThatUses.TryGetValue(variable, out var last) && last >= block.Ordinal;

    /// <summary>The graph makes temporaries for each row of a long initialiser, and they must not pile up.</summary>
    public FlowPath WithoutTemporariesOf(IOperation statement, FlowPath path) =>
        _temporariesByLastUse[statement].Aggregate(path, (rest, temporary) => rest.Remove(temporary));

    public HashSet<object> WrittenIn(int firstBlock, int lastBlock)
    {
        var written = new HashSet<object>();
        for (var ordinal = firstBlock; ordinal <= lastBlock; ordinal++)
        {
            written.UnionWith(_writtenByBlock[ordinal] ?? []);
        }

        return written;
    }

    /// <summary>What an assignment writes. The graph sets its target aside first if the value branches, as in <c>x = a ? b : c</c>.</summary>
    public IOperation TargetOf(IOperation target) =>
        target is IFlowCaptureReferenceOperation reference && _captured.TryGetValue(reference.Id, out var captured)
            ? captured
            : target;

    /// <summary>The variable or the temporary whose member is written. Null if it is neither.</summary>
    public object? HolderOf(IMemberReferenceOperation target)
    {
        if (target.Instance is not IFlowCaptureReferenceOperation reference)
        {
            return MemberVariables.VariableOf(target.Instance);
        }

        // In an initialiser or a 'with' the temporary is the new object. Elsewhere it stands for the variable.
        var isNewObject =
            target.Syntax.Parent?.Parent is InitializerExpressionSyntax or AnonymousObjectCreationExpressionSyntax;
        return isNewObject ? reference.Id : (object?)MemberVariables.VariableOf(TargetOf(reference)) ?? reference.Id;
    }

    /// <summary>A lambda's own operands are in another graph, which starts where the lambda is made.</summary>
    private static bool MustBeReached(IOperation operation, HashSet<SyntaxNode> operands) =>
        operation is IFlowAnonymousFunctionOperation || (Arrival.KeyOf(operation) is { } key && operands.Contains(key));

    /// <summary>The last branch back need not be the loop's last block: a <c>finally</c> or an inner loop's body can lie after it.</summary>
    private void FindLoops()
    {
        // From the last, so that inner loops are known before the loops around them.
        foreach (var start in Graph.Blocks.Reverse())
        {
            var backward = start.Predecessors.Where(branch => branch.Source.Ordinal >= start.Ordinal).ToList();
            if (backward.Count == 0)
            {
                continue;
            }

            var lastBlock = backward.Max(branch =>
                branch.FinallyRegions.LastOrDefault()?.LastBlockOrdinal ?? branch.Source.Ordinal
            );
            for (var ordinal = start.Ordinal + 1; ordinal <= lastBlock; ordinal++)
            {
                lastBlock = Math.Max(lastBlock, LoopStartingAt(Graph.Blocks[ordinal])?.LastBlock ?? 0);
            }

            _loopByFirstBlock[start.Ordinal] = new(start.Ordinal, lastBlock);
        }
    }

    /// <summary>The rest of a turn decides whether later turns come.</summary>
    private void FollowLastLoopToItsEnd()
    {
        foreach (var loop in _loopByFirstBlock.Values.OrderBy(loop => loop.FirstBlock))
        {
            if (loop.FirstBlock <= LastBlockToFollow && LastBlockToFollow <= loop.LastBlock)
            {
                (LastBlockToFollow, LastStatementToFollow) = (loop.LastBlock, null);
            }
        }
    }

    private void Note(IOperation operation, int ordinal)
    {
        OperationCount++;
        switch (operation)
        {
            case ILocalReferenceOperation or IParameterReferenceOperation:
                _lastBlockThatUses[MemberVariables.VariableOf(operation)!] = ordinal;
                break;
            case IFlowCaptureReferenceOperation reference:
                _lastBlockThatUses[reference.Id] = ordinal;
                break;
            case IFlowCaptureOperation capture:
                _captured[capture.Id] = capture.Value;
                break;
            case IAssignmentOperation assignment:
                NoteWrite(assignment.Target, ordinal);
                break;
            case IIncrementOrDecrementOperation step:
                NoteWrite(step.Target, ordinal);
                break;
            case IArgumentOperation { Parameter.RefKind: RefKind.Out } argument:
                NoteWrite(argument.Value, ordinal);
                break;
        }
    }

    private void NoteWrite(IOperation written, int ordinal)
    {
        var target = TargetOf(written);
        if (MemberVariables.VariableOf(target) is { } variable)
        {
            (_writtenByBlock[ordinal] ??= []).Add(variable);
        }
        else if (target is IMemberReferenceOperation { Instance: { Type.IsValueType: true } holder })
        {
            NoteWrite(holder, ordinal);
        }
        else if (target is ITupleOperation or IDeclarationExpressionOperation)
        {
            foreach (var part in target.ChildOperations)
            {
                NoteWrite(part, ordinal);
            }
        }
    }
}
