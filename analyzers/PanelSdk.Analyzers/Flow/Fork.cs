using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

internal enum ForkKind
{
    /// <summary>A condition whose outcome is not known.</summary>
    Test,

    /// <summary>A call that might not return, and so might be a guard. Its one outcome is that it does return.</summary>
    Call,

    /// <summary>A table read at an unknown index: an outcome for each row, and one for none of them.</summary>
    Lookup,

    /// <summary>A loop over a table or a sweep: an outcome for each turn.</summary>
    Turn,
}

/// <summary>A place where one path splits, because the code can go on in several ways.</summary>
internal sealed class Fork(ForkKind kind, int outcomeCount, Inputs inputs, SyntaxNode syntax)
{
    public ForkKind Kind => kind;

    public int OutcomeCount => outcomeCount;

    /// <summary>What the outcome depends on.</summary>
    public Inputs Inputs => inputs;

    public SyntaxNode Syntax => syntax;

    /// <summary>For turns, their loop. Null for those of a lambda, which cannot leave early.</summary>
    public Loop? Loop { get; init; }

    /// <summary>For turns, the fork on the path that goes on after the last of them.</summary>
    public Fork? End { get; init; }

    /// <summary>For the end of a loop, whether a turn may leave the method first.</summary>
    public bool MayNeverCome { get; set; }

    /// <summary>The first turn that may leave the loop. The later ones might never come.</summary>
    public int FirstTurnThatMayLeave { get; set; } = int.MaxValue;
}
