using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>What is worked out once for a compilation, when some code first needs it.</summary>
internal sealed class ProjectFacts(Compilation compilation)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, ModeClass?> _modes = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, DelaysClass?> _delays = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, WithinLimit[]> _limits = new(SameObject.Comparer);
    private readonly ConcurrentDictionary<ISymbol, bool> _hasLimitedParameter = new(SameObject.Comparer);

    public Compilation Compilation { get; } = compilation;

    public FixedMembers FixedMembers { get; } = new(compilation);

    public ModeClass? ModeOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: "Timing" } timing ? _modes.GetOrAdd(timing, ModeClass.From) : null;

    public DelaysClass? DelaysOf(INamedTypeSymbol type) =>
        type.Name == "PowerDelays" ? _delays.GetOrAdd(type, DelaysClass.From) : null;

    /// <summary>The limits on a parameter, a property, a field or a method's return value.</summary>
    public WithinLimit[] LimitsOn(ISymbol symbol) => _limits.GetOrAdd(symbol.OriginalDefinition, WithinLimit.On);

    public bool HasLimitedParameter(ISymbol member)
    {
        if (!_hasLimitedParameter.TryGetValue(member.OriginalDefinition, out var hasOne))
        {
            hasOne = Inheritance.ParametersOf(member).Any(parameter => LimitsOn(parameter).Length > 0);
            _hasLimitedParameter[member.OriginalDefinition] = hasOne;
        }

        return hasOne;
    }

    /// <summary>Every call and assignment is looked up, and a symbol's own hash is slow.</summary>
    /// <remarks>Two objects for one symbol only cost a second entry.</remarks>
    private sealed class SameObject : IEqualityComparer<ISymbol>
    {
        public static readonly SameObject Comparer = new();

        public bool Equals(ISymbol x, ISymbol y) => ReferenceEquals(x, y);

        public int GetHashCode(ISymbol symbol) => RuntimeHelpers.GetHashCode(symbol);
    }
}
