using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>What all paths through one member share.</summary>
internal sealed class Scope(
    ProjectFacts project,
    IOperation root,
    CancellationToken cancellation,
    HashSet<IOperation>? inProgress = null
)
{
    // Marked while they are evaluated, so that a value which depends on itself is unknown.
    private readonly HashSet<IOperation> _inProgress = inProgress ?? [];
    private readonly Dictionary<IOperation, Value?> _onlyValues = [];
    private MemberVariables? _variables;

    public ProjectFacts Project => project;

    public IOperation Root => root;

    public CancellationToken Cancellation => cancellation;

    public MemberVariables Variables => _variables ??= new(root);

    /// <summary>The operation as it is written. The graph breaks initialisers and loops into steps.</summary>
    public IOperation? AsWritten(SyntaxNode syntax) => root.SemanticModel?.GetOperation(syntax, cancellation);

    /// <summary>The value of a local that is set in one place, where it is the same on every path.</summary>
    public Value? OnlyValueOf(ISymbol variable)
    {
        if (Variables.OnlyValueOf(variable) is not { } code)
        {
            return null;
        }

        return _onlyValues.TryGetValue(code, out var known) ? known : _onlyValues[code] = Evaluate(code, this);
    }

    /// <summary>The value of a member's initialiser or getter, where it is the same on every path.</summary>
    public Value? ValueOfMember(IOperation code) =>
        _inProgress.Contains(code)
            ? null
            : project.MemberValues.GetOrAdd(code, _ =>
                Evaluate(code, new(project, MemberVariables.RootOf(code), cancellation, _inProgress))
            );

    private Value? Evaluate(IOperation code, Scope scope)
    {
        if (!_inProgress.Add(code))
        {
            return null;
        }

        var value = new Interpreter(scope, FlowPath.Start).Evaluate(code);
        _inProgress.Remove(code);
        return value.Content is null ? null : value;
    }
}
