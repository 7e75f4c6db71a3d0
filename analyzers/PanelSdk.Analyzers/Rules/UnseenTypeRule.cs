using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Analyzers;

/// <summary>Finds a JSON context that needs a type of this project's specs, which its generator cannot see.</summary>
internal static class UnseenTypeRule
{
    private const string SerializableAttribute = "JsonSerializableAttribute";

    public static void Check(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { BaseType.Name: "JsonSerializerContext" })
        {
            return;
        }

        foreach (var attribute in context.Symbol.GetAttributes())
        {
            if (
                attribute is { AttributeClass.Name: SerializableAttribute, ApplicationSyntaxReference: { } syntax }
                && attribute.ConstructorArguments is [{ Value: ITypeSymbol root }]
                && FindUnseen(root, context.Compilation.Assembly) is { } unseen
            )
            {
                var location = Location.Create(syntax.SyntaxTree, syntax.Span);
                var name = unseen.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.UnseenType, location, name));
            }
        }
    }

    private static ITypeSymbol? FindUnseen(ITypeSymbol root, IAssemblySymbol project)
    {
        var visited = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<ITypeSymbol>([root]);
        while (pending.Count > 0)
        {
            var type = pending.Pop();
            if (type is IArrayTypeSymbol array)
            {
                pending.Push(array.ElementType);
            }

            if (type is not INamedTypeSymbol named)
            {
                continue;
            }

            var isOwn = SymbolEqualityComparer.Default.Equals(named.ContainingAssembly, project);
            if (isOwn && named.Interfaces.Any(face => face.Name == "IStoredAsText"))
            {
                return named;
            }

            // Each definition is opened once, so that a generic type that nests itself ends.
            var parts = isOwn && visited.Add(named.OriginalDefinition) ? PartsOf(named.OriginalDefinition) : [];
            foreach (var part in parts.Concat(named.TypeArguments))
            {
                pending.Push(part);
            }
        }

        return null;
    }

    private static IEnumerable<ITypeSymbol> PartsOf(INamedTypeSymbol type)
    {
        if (HasJsonAttribute(type))
        {
            return [];
        }

        var stored = type.GetMembers()
            .OfType<IPropertySymbol>()
            .Where(property => property is { DeclaredAccessibility: Accessibility.Public, IsStatic: false })
            .Where(property => !HasJsonAttribute(property))
            .Select(property => property.Type);
        return type.BaseType is { } baseType ? stored.Append(baseType) : stored;
    }

    // What the user ignores or converts needs nothing of ours.
    private static bool HasJsonAttribute(ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Any(found => found.AttributeClass?.Name is "JsonIgnoreAttribute" or "JsonConverterAttribute");
}
