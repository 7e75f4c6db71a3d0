using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The read-only fields and get-only properties of this project whose value is that of one expression.</summary>
/// <remarks>Another project's are unknown even in the IDE, which could see their code, so that the IDE and the build agree.</remarks>
internal sealed class FixedMembers(ProjectFacts project)
{
    private readonly ConcurrentDictionary<ISymbol, IOperation?> _values = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, HashSet<string>> _writtenNames = new(
        SymbolEqualityComparer.Default
    );

    public IOperation? ValueOf(IMemberReferenceOperation use, IOperation root, CancellationToken cancellation) =>
        IsFixed(use.Member.OriginalDefinition) ? InitialValueOf(use, root, cancellation) : null;

    /// <summary>The value that a member has once its object is made, whether or not a method could change it.</summary>
    public IOperation? InitialValueOf(IMemberReferenceOperation use, IOperation root, CancellationToken cancellation)
    {
        var member = use.Member.OriginalDefinition;
        var value = _values.GetOrAdd(member, found => Find(found, cancellation));
        return value is not null && MayRunFirst(use, root, value, member) ? null : value;
    }

    private static bool IsFixed(ISymbol member)
    {
        if (member is not IPropertySymbol { SetMethod: null, IsIndexer: false, RefKind: RefKind.None } property)
        {
            return member is IFieldSymbol { IsReadOnly: true };
        }

        var isOpenOverride = property is { IsOverride: true, IsSealed: false, ContainingType.IsSealed: false };
        return !property.IsVirtual && !property.IsAbstract && !isOpenOverride;
    }

    /// <summary>A static initialiser that reads a member which is initialised after it sees 0.</summary>
    private static bool MayRunFirst(IOperation use, IOperation root, IOperation value, ISymbol member)
    {
        var reader = (root as IFieldInitializerOperation)?.InitializedFields.FirstOrDefault()
            ?? (ISymbol?)(root as IPropertyInitializerOperation)?.InitializedProperties.FirstOrDefault();
        return value.Parent is ISymbolInitializerOperation
            && reader is { IsStatic: true }
            && SymbolEqualityComparer.Default.Equals(reader.ContainingType, member.ContainingType)
            && (use.Syntax.SyntaxTree != value.Syntax.SyntaxTree || use.Syntax.SpanStart < value.Syntax.Span.End);
    }

    private static EqualsValueClauseSyntax? InitializerOf(SyntaxNode declaration) =>
        declaration switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] } automatic =>
                automatic.Initializer,
            _ => null,
        };

    private static SyntaxNode? GetterOf(PropertyDeclarationSyntax property) =>
        property.ExpressionBody
        ?? property.AccessorList?.Accessors switch
        {
            [{ ExpressionBody: { } body }] => body,
            [{ Body.Statements: [ReturnStatementSyntax only] }] => (SyntaxNode)only,
            _ => null,
        };

    private IOperation? Find(ISymbol member, CancellationToken cancellation)
    {
        if (
            member.DeclaringSyntaxReferences is not [var reference]
            || !project.Compilation.ContainsSyntaxTree(reference.SyntaxTree)
        )
        {
            return null;
        }

        var declaration = reference.GetSyntax(cancellation);
        var initializer = InitializerOf(declaration);
        if (initializer is not null && !KeepsInitialValue(member, cancellation))
        {
            return null;
        }

        var code = initializer ?? (declaration is PropertyDeclarationSyntax property ? GetterOf(property) : null);
        if (code is null)
        {
            return null;
        }

        var model = project.ModelOf(code.SyntaxTree);
        return model.GetOperation(code, cancellation) switch
        {
            ISymbolInitializerOperation stored => stored.Value,
            IBlockOperation { Operations: [IReturnOperation returned] } => returned.ReturnedValue,
            IReturnOperation returned => returned.ReturnedValue,
            _ => null,
        };
    }

    private bool KeepsInitialValue(ISymbol member, CancellationToken cancellation)
    {
        // A struct's default value skips its initialisers.
        if (!member.IsStatic && member.ContainingType.IsValueType)
        {
            return false;
        }

        var writtenNames = _writtenNames.GetOrAdd(member.ContainingType, type => WrittenNames(type, cancellation));
        return !writtenNames.Contains(member.Name);
    }

    /// <summary>
    /// Only a type's constructors, initialisers and init accessors can set what is read-only, so its methods are
    /// skipped.
    /// </summary>
    private static HashSet<string> WrittenNames(INamedTypeSymbol type, CancellationToken cancellation) =>
        [
            .. type
                .DeclaringSyntaxReferences.SelectMany(part =>
                    part.GetSyntax(cancellation).DescendantNodes(node => node is not MethodDeclarationSyntax)
                )
                .OfType<IdentifierNameSyntax>()
                .Where(name => IsWritten(name) || IsExtended(name))
                .Select(name => name.Identifier.ValueText),
        ];

    private static bool IsWritten(IdentifierNameSyntax name)
    {
        var isInObjectInitializer =
            name.Parent?.Parent is InitializerExpressionSyntax { Parent: BaseObjectCreationExpressionSyntax };
        return Writes.MayWrite(name) && !isInObjectInitializer;
    }

    private static bool IsExtended(IdentifierNameSyntax name) =>
        Writes.IsReceiver(name) && name.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is not null;
}
