using Microsoft.CodeAnalysis.FlowAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The blocks from the target of a backward branch to the last one that can lead back to it.</summary>
internal sealed class Loop(int firstBlock, int lastBlock)
{
    public int FirstBlock => firstBlock;

    public int LastBlock => lastBlock;

    public bool Holds(BasicBlock? block) => block?.Ordinal >= firstBlock && block.Ordinal <= lastBlock;
}
