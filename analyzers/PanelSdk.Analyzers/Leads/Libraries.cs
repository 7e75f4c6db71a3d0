using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The SDK, and the other references of a project that build on it. No other library can hold a limit.</summary>
internal sealed class Libraries
{
    private readonly IAssemblySymbol _project;
    private readonly List<INamedTypeSymbol> _typesOfSdk;
    private readonly List<IAssemblySymbol> _others = [];
    private readonly HashSet<string> _names = [SdkAttributes.AssemblyName];

    public Libraries(Compilation compilation)
    {
        _project = compilation.Assembly;
        List<IAssemblySymbol> left = [.. compilation.SourceModule.ReferencedAssemblySymbols];
        var sdk = left.FindAll(library => library.Name == SdkAttributes.AssemblyName);
        _typesOfSdk = [.. sdk.SelectMany(TypesOf)];
        left.RemoveAll(sdk.Contains);
        while (left.FindAll(BuildsOnKnownOne) is { Count: > 0 } found)
        {
            _others.AddRange(found);
            _names.UnionWith(found.Select(library => library.Name));
            left.RemoveAll(found.Contains);
        }
    }

    /// <summary>Each extension method of the SDK takes one of its types, so the types are the only way in.</summary>
    public Entrances EntrancesOfSdk()
    {
        var entrances = new Entrances();
        _typesOfSdk.ForEach(type => entrances.AddType(type.Name));
        return entrances;
    }

    public Entrances EntrancesOfOthers()
    {
        var entrances = new Entrances();
        foreach (var type in _others.SelectMany(TypesOf))
        {
            entrances.AddType(type.Name);
            if (type.IsStatic && type.MightContainExtensionMethods)
            {
                AddExtensions(type, entrances);
            }
        }

        return entrances;
    }

    /// <summary>The enums in the SDK's classes, among which are the built-in panels' connectors.</summary>
    public IEnumerable<string> NestedEnumsOfSdk() =>
        _typesOfSdk
            .SelectMany(type => type.GetTypeMembers())
            .Where(nested => nested.TypeKind == TypeKind.Enum)
            .Select(nested => nested.Name);

    /// <summary>False for the framework and most packages, whose attributes need no reading.</summary>
    public bool MayLimit(ISymbol symbol) =>
        symbol.ContainingAssembly is not { } owner
        || SymbolEqualityComparer.Default.Equals(owner, _project)
        || _names.Contains(owner.Name);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private bool BuildsOnKnownOne(IAssemblySymbol library) =>
        library.Modules.Any(module => module.ReferencedAssemblies.Any(used => _names.Contains(used.Name)));

    private IEnumerable<INamedTypeSymbol> TypesOf(IAssemblySymbol library)
    {
        var showsInternals = library.GivesAccessTo(_project);
        return TypesIn(library.GlobalNamespace)
            .Where(type => showsInternals || type.DeclaredAccessibility == Accessibility.Public)
            .Where(type => type.CanBeReferencedByName);
    }

    private static void AddExtensions(INamedTypeSymbol holder, Entrances entrances)
    {
        foreach (var member in holder.GetMembers())
        {
            if (member is IMethodSymbol { IsExtensionMethod: true })
            {
                entrances.AddMember(member.Name);
            }
            else if (member is INamedTypeSymbol { CanBeReferencedByName: false } extensionBlock)
            {
                foreach (var inBlock in extensionBlock.GetMembers())
                {
                    entrances.HasUnnamedOne |= inBlock is IPropertySymbol { IsIndexer: true };
                    if (inBlock.CanBeReferencedByName)
                    {
                        entrances.AddMember(inBlock.Name);
                    }
                }
            }
        }
    }
}
