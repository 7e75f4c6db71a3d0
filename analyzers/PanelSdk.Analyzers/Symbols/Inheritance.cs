using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.Analyzers;

/// <summary>
/// The declarations whose <c>[Within]</c> holds for a symbol: its own, and those that it overrides, implements or
/// mirrors.
/// </summary>
internal static class Inheritance
{
    public static IEnumerable<ISymbol> DeclarationsOf(ISymbol symbol) =>
        symbol switch
        {
            IParameterSymbol parameter => OfParameter(parameter),
            IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => DeclarationsOf(
                property
            ),
            IPropertySymbol property => OfProperty(property),
            _ => Members(symbol),
        };

    /// <summary>A quick test that a symbol is its only declaration. It holds for most parameters, fields and methods.</summary>
    public static bool StandsAlone(ISymbol symbol) =>
        (symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol) switch
        {
            IFieldSymbol => true,
            IMethodSymbol { MethodKind: MethodKind.Ordinary, IsOverride: false } method => !MayImplement(method),
            _ => false,
        };

    /// <summary>The field behind a property, where the property's text gives that field an attribute.</summary>
    public static IEnumerable<ISymbol> BackingFieldOf(ISymbol member)
    {
        if (member is not IPropertySymbol { DeclaringSyntaxReferences: [var declaration] })
        {
            return [];
        }

        var lists = declaration.GetSyntax().ChildNodes().OfType<AttributeListSyntax>();
        if (!lists.Any(list => list.Target?.Identifier.ValueText == "field"))
        {
            return [];
        }

        var fields = member.ContainingType.GetMembers().OfType<IFieldSymbol>();
        return fields.Where(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member));
    }

    public static ImmutableArray<IParameterSymbol> ParametersOf(ISymbol member) =>
        (member as IMethodSymbol)?.Parameters
        ?? (member as IPropertySymbol)?.Parameters
        ?? ImmutableArray<IParameterSymbol>.Empty;

    private static bool MayImplement(IMethodSymbol method) =>
        method.DeclaredAccessibility == Accessibility.Public && !method.ContainingType.AllInterfaces.IsEmpty;

    private static IEnumerable<ISymbol> OfParameter(IParameterSymbol parameter)
    {
        var ordinal = parameter.Ordinal;
        if (parameter.ContainingSymbol is IMethodSymbol { AssociatedSymbol: IPropertySymbol accessed })
        {
            // An accessor takes the indexer's parameters, and then the value.
            return ordinal < accessed.Parameters.Length
                ? OfParameter(accessed.Parameters[ordinal])
                : OfProperty(accessed);
        }

        var atSamePosition = Members(parameter.ContainingSymbol)
            .Select(ParametersOf)
            .Where(parameters => ordinal >= 0 && ordinal < parameters.Length)
            .Select(parameters => (ISymbol)parameters[ordinal]);
        return RecordPropertyOf(parameter) is { } property ? atSamePosition.Concat(Members(property)) : atSamePosition;
    }

    private static IEnumerable<ISymbol> OfProperty(IPropertySymbol property)
    {
        var properties = Members(property).ToList();
        var getters = properties.OfType<IPropertySymbol>().Select(member => member.GetMethod).OfType<ISymbol>();
        var recordParameters = property
            .ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => SymbolEqualityComparer.Default.Equals(RecordPropertyOf(parameter), property));
        return properties.Concat(getters).Concat(recordParameters);
    }

    /// <summary>The property that a record's positional parameter declares.</summary>
    private static IPropertySymbol? RecordPropertyOf(IParameterSymbol parameter)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
        {
            return null;
        }

        if (constructor.ContainingType.GetMembers(parameter.Name) is not [IPropertySymbol property])
        {
            return null;
        }

        var isFromMetadata = property.DeclaringSyntaxReferences.IsEmpty;
        var mayBeDeclaredByParameter = isFromMetadata || property.Locations.Intersect(parameter.Locations).Any();
        return mayBeDeclaredByParameter && IsPositional(constructor) ? property : null;
    }

    /// <summary>A record's positional constructor is the one that Deconstruct mirrors.</summary>
    private static bool IsPositional(IMethodSymbol constructor)
    {
        var deconstructors = constructor.ContainingType.GetMembers("Deconstruct").OfType<IMethodSymbol>();
        return deconstructors.Any(method => ParameterNames(method).SequenceEqual(ParameterNames(constructor)));
    }

    private static IEnumerable<string> ParameterNames(IMethodSymbol method) =>
        method.Parameters.Select(parameter => parameter.Name);

    /// <summary>The member itself, and all that it overrides or implements.</summary>
    private static IEnumerable<ISymbol> Members(ISymbol symbol)
    {
        if (symbol is IMethodSymbol { ReducedFrom: not null })
        {
            yield break;
        }

        for (var member = symbol; member is not null; member = Overridden(member))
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
            IMethodSymbol { MethodKind: MethodKind.Ordinary } or IPropertySymbol => ImplementedImplicitly(member),
            _ => [],
        };

    private static IEnumerable<ISymbol> ImplementedImplicitly(ISymbol member)
    {
        if (member is not { DeclaredAccessibility: Accessibility.Public, ContainingType: { } type })
        {
            return [];
        }

        var namesakes = type.AllInterfaces.SelectMany(face => face.GetMembers(member.Name));
        return namesakes.Where(declared =>
            SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(declared), member)
        );
    }
}
