using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.Analyzers;

/// <summary>Tells whether nothing changes the table that a variable or a member holds, nor hands it to code that might.</summary>
/// <remarks>It goes by names in the syntax, and binds only a use that is no plain read.</remarks>
internal sealed class TableUses(ProjectFacts project)
{
    private static readonly string[] UnchangingTypes =
    [
        "Immutable",
        "Frozen",
        "ReadOnlySpan",
        "IEnumerable",
        "IReadOnly",
    ];

    private static readonly string[] Sizes = ["Length", "Count", "GetLength"];

    private static readonly HashSet<string> Readers =
    [
        .. """
            Aggregate All Any Append AsEnumerable AsReadOnly Average Concat Contains ContainsKey ContainsValue Distinct
            ElementAt Exists Find FindIndex First FirstOrDefault ForEach GetValueOrDefault GroupBy Index IndexOf Keys Last
            LastOrDefault Max MaxBy Min MinBy Order OrderBy OrderByDescending OrderDescending Select SelectMany Single Skip
            Sum Take ToArray ToDictionary ToFrozenDictionary ToImmutableArray ToImmutableDictionary ToImmutableList ToList
            TryGetValue Values Where Zip
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    private static readonly string[] StaticReaders =
    [
        "string.Join",
        "String.Join",
        "Array.IndexOf",
        "Array.ForEach",
        "Parallel.ForEach",
    ];

    // A tree outlives the compilation in the IDE, and most trees never name the table.
    private static readonly ConditionalWeakTable<SyntaxTree, HashSet<string>> NamesByTree = new();

    private readonly ConcurrentDictionary<ISymbol, bool> _isOnlyRead = new(SymbolEqualityComparer.Default);

    public bool IsOnlyRead(ISymbol holder, ITypeSymbol? type, Table table)
    {
        var isImmutable =
            ValueTypes.IsFramework(type)
            && UnchangingTypes.Any(prefix => type!.Name.StartsWith(prefix, StringComparison.Ordinal));
        if (isImmutable && table.InnerLevels == 0)
        {
            return true;
        }

        var mayBeReassigned = holder is ILocalSymbol or IParameterSymbol;
        return _isOnlyRead.GetOrAdd(holder, _ =>
            ScopesOf(holder)
                .SelectMany(scope => UsesIn(scope, holder.Name))
                .All(use =>
                    (mayBeReassigned && IsReassigned(use)) || IsRead(use, table.InnerLevels) || IsOfAnother(use, holder)
                )
        );
    }

    private static IEnumerable<IdentifierNameSyntax> UsesIn(SyntaxNode scope, string name) =>
        scope.DescendantNodes().OfType<IdentifierNameSyntax>().Where(use => use.Identifier.ValueText == name);

    private static HashSet<string> NamesIn(SyntaxTree tree) =>
        [
            .. tree.GetRoot()
                .DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
        ];

    private static bool IsReassigned(SyntaxNode use) =>
        use.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax } assignment
        && assignment.Left == use;

    private static bool IsRead(SyntaxNode use, int innerLevels) =>
        use.Parent switch
        {
            ParenthesizedExpressionSyntax => IsRead(use.Parent, innerLevels),
            MemberAccessExpressionSyntax qualified when qualified.Name == use => IsRead(qualified, innerLevels),
            MemberAccessExpressionSyntax { Name.Identifier.ValueText: var member } => Sizes.Contains(member)
                || (innerLevels == 0 && Readers.Contains(member)),
            ElementAccessExpressionSyntax element => innerLevels == 0
                ? !IsWrittenThrough(element)
                : IsRead(element, innerLevels - 1),
            ForEachStatementSyntax loop when loop.Expression == use => ReadsEachRow(loop, innerLevels),
            ForEachVariableStatementSyntax or FromClauseSyntax or SpreadElementSyntax => innerLevels == 0,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => IsStaticReader(call, innerLevels),
            _ => false,
        };

    /// <summary>Such as <c>rows[0] = …</c> or <c>rows[0].Lines++</c>.</summary>
    private static bool IsWrittenThrough(SyntaxNode element) =>
        Writes.MayWrite(element) || (element.Parent is MemberAccessExpressionSyntax member && IsWrittenThrough(member));

    private static bool ReadsEachRow(ForEachStatementSyntax loop, int innerLevels) =>
        loop.Type is not RefTypeSyntax
        && (
            innerLevels == 0
            || UsesIn(loop.Statement, loop.Identifier.ValueText).All(row => IsRead(row, innerLevels - 1))
        );

    private static bool IsStaticReader(InvocationExpressionSyntax call, int innerLevels)
    {
        var name = call.Expression.ToString();
        return name == "nameof" || (innerLevels == 0 && StaticReaders.Contains(name));
    }

    private bool IsOfAnother(IdentifierNameSyntax use, ISymbol holder) =>
        project.ModelOf(use.SyntaxTree).GetSymbolInfo(use).Symbol is { } named
        && !named.Locations.Intersect(holder.Locations).Any();

    /// <summary>The code that can name the holder.</summary>
    private IEnumerable<SyntaxNode> ScopesOf(ISymbol holder)
    {
        if (holder is ILocalSymbol or IParameterSymbol)
        {
            return holder.DeclaringSyntaxReferences.Select(declaration => MemberAround(declaration.GetSyntax()));
        }

        if (holder.DeclaredAccessibility == Accessibility.Private)
        {
            return holder.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax());
        }

        return project
            .Compilation.SyntaxTrees.Where(tree => NamesByTree.GetValue(tree, NamesIn).Contains(holder.Name))
            .Select(tree => tree.GetRoot());
    }

    private static SyntaxNode MemberAround(SyntaxNode declaration) =>
        declaration
            .Ancestors()
            .First(node => node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax));
}
