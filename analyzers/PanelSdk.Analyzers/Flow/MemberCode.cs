using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>A body or an initialiser with its graphs, and the operands in it whose values the rules will ask for.</summary>
internal sealed class MemberCode
{
    private readonly ConcurrentDictionary<ControlFlowGraph, GraphShape> _shapes = new();
    private readonly TextPositions _variableOperandStarts;
    private readonly ControlFlowGraph? _graph;

    public MemberCode(IOperation root, IEnumerable<Site> sites, CancellationToken cancellation)
    {
        List<IOperation> operands = [.. sites.SelectMany(site => site.Operands)];
        Root = root;
        Operands = [.. operands.Select(Arrival.KeyOf).OfType<SyntaxNode>()];
        _variableOperandStarts = new([
            .. operands
                .Where(operand => !operand.ConstantValue.HasValue)
                .Select(operand => operand.Syntax.SpanStart)
                .OrderBy(start => start),
        ]);
        _graph = root switch
        {
            IMethodBodyOperation body => ControlFlowGraph.Create(body, cancellation),
            IConstructorBodyOperation body => ControlFlowGraph.Create(body, cancellation),
            IBlockOperation body => ControlFlowGraph.Create(body, cancellation),
            IFieldInitializerOperation initializer => ControlFlowGraph.Create(initializer, cancellation),
            IPropertyInitializerOperation initializer => ControlFlowGraph.Create(initializer, cancellation),
            IParameterInitializerOperation initializer => ControlFlowGraph.Create(initializer, cancellation),
            IAttributeOperation attribute => ControlFlowGraph.Create(attribute, cancellation),
            _ => null,
        };
    }

    public IOperation Root { get; }

    public HashSet<SyntaxNode> Operands { get; }

    public GraphShape? Shape => _graph is null ? null : ShapeOf(_graph);

    public GraphShape ShapeOf(GraphShape parent, IFlowAnonymousFunctionOperation lambda) =>
        ShapeOf(parent.Graph.GetAnonymousFunctionControlFlowGraph(lambda));

    /// <summary>The local functions that a graph declares.</summary>
    public IEnumerable<(IMethodSymbol Function, GraphShape Shape)> LocalFunctionsOf(GraphShape parent) =>
        parent.Graph.LocalFunctions.Select(function =>
            (function, ShapeOf(parent.Graph.GetLocalFunctionControlFlowGraph(function)))
        );

    public bool HasVariableOperandIn(TextSpan span) => _variableOperandStarts.AnyIn(span);

    private GraphShape ShapeOf(ControlFlowGraph graph) => _shapes.GetOrAdd(graph, found => new(found, Operands));
}
