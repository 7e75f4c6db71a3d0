using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>What running one statement on one path has done so far.</summary>
internal sealed class Step(FlowPath path)
{
    private Dictionary<SyntaxNode, Value>? _watchedValues;
    private List<LambdaStart>? _lambdas;

    public FlowPath Path { get; set; } = path;

    /// <summary>Whether the statement is in a <c>try</c> that has a <c>catch</c>.</summary>
    public bool IsInTry { get; set; }

    /// <summary>Whether it made a call that does not return.</summary>
    public bool HasEnded { get; set; }

    /// <summary>A table that it read at an unknown index. The statement is then run again for each row.</summary>
    public OpenLookup? Lookup { get; set; }

    public int OperationCount { get; set; }

    public IReadOnlyDictionary<SyntaxNode, Value>? WatchedValues => _watchedValues;

    public IReadOnlyList<LambdaStart> Lambdas => _lambdas ?? [];

    public void Watch(SyntaxNode operand, Value value) => (_watchedValues ??= [])[operand] = value;

    public void Add(LambdaStart lambda) => (_lambdas ??= []).Add(lambda);
}

/// <summary>A table, and the unknown index at which it is read.</summary>
internal sealed record OpenLookup(Table Table, Value Index, ITypeSymbol? IndexType, SyntaxNode Syntax);

/// <summary>A lambda that was made, the values that its first parameter takes if those are known, and what may keep it from running.</summary>
internal sealed record LambdaStart(
    IFlowAnonymousFunctionOperation Function,
    IReadOnlyList<Value>? Arguments,
    Fork? Guard
);
