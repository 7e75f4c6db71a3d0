using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using PanelSdk.Controllers;

namespace PanelSdk.Analyzers;

/// <summary>What is worked out once for a compilation. Most of it waits until some code needs it.</summary>
internal sealed class ProjectFacts
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, ModeClass?> _modes = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, DelaysClass?> _delays = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, ControllerSpec?> _controllers = new(
        SymbolEqualityComparer.Default
    );
    private readonly ConcurrentDictionary<ISymbol, WithinLimit[]> _limits = new(SameObject.Comparer);
    private readonly ConcurrentDictionary<ISymbol, Callee> _callees = new(SameObject.Comparer);
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    public ProjectFacts(
        Compilation compilation,
        ConditionalWeakTable<SyntaxTree, FileOutline> outlines,
        CancellationToken cancellation
    )
    {
        Compilation = compilation;
        Libraries = new(compilation);
        Leads = new(compilation, Libraries, outlines, cancellation);
        FixedMembers = new(this);
        Helpers = new(this);
        CallKinds = new(compilation);
        TableUses = new(this);
    }

    public Compilation Compilation { get; }

    public Libraries Libraries { get; }

    public ProjectLeads Leads { get; }

    public FixedMembers FixedMembers { get; }

    public HelperMethods Helpers { get; }

    public CallKinds CallKinds { get; }

    public TableUses TableUses { get; }

    /// <summary>The values of <see cref="FixedMembers"/>, by their code. Null for one that is not known.</summary>
    public ConcurrentDictionary<IOperation, Value?> MemberValues { get; } = new();

    public ModeClass? ModeOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: "Timing" } timing ? _modes.GetOrAdd(timing, ModeClass.From) : null;

    public DelaysClass? DelaysOf(INamedTypeSymbol type) =>
        type.Name == "PowerDelays" ? _delays.GetOrAdd(type, DelaysClass.From) : null;

    public ControllerSpec? ControllerOf(INamedTypeSymbol type) => _controllers.GetOrAdd(type, ControllerClass.From);

    /// <summary>The limits on a parameter, a property, a field or a method's return value.</summary>
    public WithinLimit[] LimitsOn(ISymbol symbol)
    {
        if (_limits.TryGetValue(symbol, out var known))
        {
            return known;
        }

        return Libraries.MayLimit(symbol) ? _limits.GetOrAdd(symbol.OriginalDefinition, WithinLimit.On) : [];
    }

    public Callee CalleeOf(ISymbol member)
    {
        // Most members are their own definition, and asking for it costs as much as the look-up.
        if (_callees.TryGetValue(member, out var found))
        {
            return found;
        }

        var definition = member.OriginalDefinition;
        return _callees.TryGetValue(definition, out var known)
            ? known
            : _callees[definition] = Callee.Of(definition, this);
    }

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "A config class or a helper is in another file. Only what may reach a checked call is bound, once each."
    )]
    public SemanticModel ModelOf(SyntaxTree tree) =>
        _models.GetOrAdd(tree, found => Compilation.GetSemanticModel(found));

    /// <summary>Every call and assignment is looked up, and a symbol's own hash is slow.</summary>
    /// <remarks>Two objects for one symbol only cost a second entry.</remarks>
    private sealed class SameObject : IEqualityComparer<ISymbol>
    {
        public static readonly SameObject Comparer = new();

        public bool Equals(ISymbol x, ISymbol y) => ReferenceEquals(x, y);

        public int GetHashCode(ISymbol symbol) => RuntimeHelpers.GetHashCode(symbol);
    }
}
