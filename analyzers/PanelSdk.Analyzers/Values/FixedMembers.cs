using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The read-only fields and get-only properties of this project whose value is that of one expression.</summary>
/// <remarks>Another project's are unknown even in the IDE, which could see their source, so that the IDE and the build agree.</remarks>
internal sealed class FixedMembers(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, IOperation?> _values = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, HashSet<string>> _writtenNames = new(
        SymbolEqualityComparer.Default
    );
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    public IOperation? ValueOf(IMemberReferenceOperation use, CancellationToken cancellation)
    {
        var member = use.Member.OriginalDefinition;
        if (
            member
                is not (
                    IFieldSymbol { IsReadOnly: true }
                    or IPropertySymbol
                    {
                        SetMethod: null,
                        IsIndexer: false,
                        IsVirtual: false,
                        IsAbstract: false,
                        RefKind: RefKind.None
                    }
                )
            || (member.IsOverride && !member.IsSealed && !member.ContainingType.IsSealed)
        )
        {
            return null;
        }

        var value = _values.GetOrAdd(member, found => Find(found, cancellation));
        return value is not null && MayRunFirst(use, value, member) ? null : value;
    }

    /// <summary>A static initialiser that reads a member which is initialised after it sees 0.</summary>
    private static bool MayRunFirst(IOperation use, IOperation value, ISymbol member)
    {
        var root = SingleAssignments.RootOf(use);
        var reader = (root as IFieldInitializerOperation)?.InitializedFields.FirstOrDefault()
            ?? (ISymbol?)(root as IPropertyInitializerOperation)?.InitializedProperties.FirstOrDefault();
        return value.Parent is ISymbolInitializerOperation
            && reader is { IsStatic: true }
            && SymbolEqualityComparer.Default.Equals(reader.ContainingType, member.ContainingType)
            && (use.Syntax.SyntaxTree != value.Syntax.SyntaxTree || use.Syntax.SpanStart < value.Syntax.Span.End);
    }

    private static SyntaxNode? GetterOf(PropertyDeclarationSyntax property) =>
        property.ExpressionBody
        ?? property.AccessorList?.Accessors switch
        {
            [{ ExpressionBody: { } body }] => body,
            [{ Body.Statements: [ReturnStatementSyntax only] }] => (SyntaxNode)only,
            _ => null,
        };

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "A config class is in another file. Only members that reach a checked argument are bound, once each."
    )]
    private IOperation? Find(ISymbol member, CancellationToken cancellation)
    {
        if (
            member.DeclaringSyntaxReferences is not [var reference]
            || !compilation.ContainsSyntaxTree(reference.SyntaxTree)
        )
        {
            return null;
        }

        var declaration = reference.GetSyntax(cancellation);
        var initializer = (declaration as VariableDeclaratorSyntax)?.Initializer
            ?? (
                declaration
                    is PropertyDeclarationSyntax
                    {
                        AccessorList.Accessors: [{ Body: null, ExpressionBody: null }]
                    } automatic
                    ? automatic.Initializer
                    : null
            );

        // A struct's default value skips its initialisers.
        var isStored = initializer is not null;
        if (
            isStored
            && (
                (!member.IsStatic && member.ContainingType.IsValueType)
                || _writtenNames
                    .GetOrAdd(member.ContainingType, type => WrittenNames(type, cancellation))
                    .Contains(member.Name)
            )
        )
        {
            return null;
        }

        var code = initializer ?? (declaration is PropertyDeclarationSyntax property ? GetterOf(property) : null);
        return code is null
            ? null
            : _models
                .GetOrAdd(code.SyntaxTree, tree => compilation.GetSemanticModel(tree))
                .GetOperation(code, cancellation) switch
            {
                ISymbolInitializerOperation stored => stored.Value,
                IBlockOperation { Operations: [IReturnOperation returned] } => returned.ReturnedValue,
                IReturnOperation returned => returned.ReturnedValue,
                _ => null,
            };
    }

    /// <summary>Only a type's constructors, initialisers and init accessors can set what is read-only, so its methods are skipped.</summary>
    private static HashSet<string> WrittenNames(INamedTypeSymbol type, CancellationToken cancellation) =>
        [
            .. type
                .DeclaringSyntaxReferences.SelectMany(part =>
                    part.GetSyntax(cancellation).DescendantNodes(node => node is not MethodDeclarationSyntax)
                )
                .OfType<IdentifierNameSyntax>()
                .Where(name =>
                    (
                        Writes.MayWrite(name)
                        && name.Parent?.Parent
                            is not InitializerExpressionSyntax { Parent: BaseObjectCreationExpressionSyntax }
                    ) || IsExtended(name)
                )
                .Select(name => name.Identifier.ValueText),
        ];

    private static bool IsExtended(IdentifierNameSyntax name) =>
        Writes.IsReceiver(name) && name.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is not null;
}
