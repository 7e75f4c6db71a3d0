using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The declarations whose <c>[Within]</c> holds for a symbol: its own, and those that it overrides, implements or mirrors.</summary>
internal static class Inheritance
{
    public static IEnumerable<ISymbol> DeclarationsOf(ISymbol symbol) =>
        symbol switch
        {
            IParameterSymbol
            {
                ContainingSymbol: IMethodSymbol { AssociatedSymbol: IPropertySymbol property }
            } parameter => DeclarationsOf(
                parameter.Ordinal < property.Parameters.Length ? property.Parameters[parameter.Ordinal] : property
            ),
            IParameterSymbol parameter => Members(parameter.ContainingSymbol)
                .Select(ParametersOf)
                .Where(parameters => parameter.Ordinal >= 0 && parameter.Ordinal < parameters.Length)
                .Select(parameters => (ISymbol)parameters[parameter.Ordinal])
                .Concat(RecordPropertyOf(parameter) is { } property ? Members(property) : []),
            IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => DeclarationsOf(
                property
            ),
            IPropertySymbol property => Members(property)
                .Concat(
                    Members(property).OfType<IPropertySymbol>().Select(member => member.GetMethod).OfType<ISymbol>()
                )
                .Concat(
                    property
                        .ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
                        .Where(parameter =>
                            SymbolEqualityComparer.Default.Equals(RecordPropertyOf(parameter), property)
                        )
                ),
            _ => Members(symbol),
        };

    public static ImmutableArray<IParameterSymbol> ParametersOf(ISymbol member) =>
        (member as IMethodSymbol)?.Parameters
        ?? (member as IPropertySymbol)?.Parameters
        ?? ImmutableArray<IParameterSymbol>.Empty;

    /// <summary>The property that a record's positional parameter declares. Its constructor is the one that Deconstruct mirrors.</summary>
    private static IPropertySymbol? RecordPropertyOf(IParameterSymbol parameter) =>
        parameter.ContainingSymbol
            is IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: var type } constructor
        && type.GetMembers(parameter.Name) is [IPropertySymbol property]
        && (property.DeclaringSyntaxReferences.IsEmpty || property.Locations.Intersect(parameter.Locations).Any())
        && type.GetMembers("Deconstruct")
            .OfType<IMethodSymbol>()
            .Any(method =>
                method
                    .Parameters.Select(part => part.Name)
                    .SequenceEqual(constructor.Parameters.Select(part => part.Name))
            )
            ? property
            : null;

    private static IEnumerable<ISymbol> Members(ISymbol symbol)
    {
        for (
            ISymbol? member = (symbol as IMethodSymbol)?.ReducedFrom is null ? symbol : null;
            member is not null;
            member = Overridden(member)
        )
        {
            yield return member;
            foreach (var implemented in Implemented(member))
            {
                yield return implemented;
            }
        }
    }

    private static ISymbol? Overridden(ISymbol member) =>
        (member as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(member as IPropertySymbol)?.OverriddenProperty;

    private static IEnumerable<ISymbol> Implemented(ISymbol member) =>
        member switch
        {
            IMethodSymbol { ExplicitInterfaceImplementations.IsEmpty: false } method =>
                method.ExplicitInterfaceImplementations,
            IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: false } property =>
                property.ExplicitInterfaceImplementations,
            IMethodSymbol { MethodKind: MethodKind.Ordinary }
            or IPropertySymbol
                when member is { DeclaredAccessibility: Accessibility.Public, ContainingType: { } type } => type
                .AllInterfaces.SelectMany(face => face.GetMembers(member.Name))
                .Where(declared =>
                    SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(declared), member)
                ),
            _ => [],
        };
}
