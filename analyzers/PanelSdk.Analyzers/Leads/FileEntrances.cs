using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelSdk.Analyzers;

/// <summary>
/// Finds the names by which other files reach a file. All that is in a type is reached through the type's name, here or in
/// a file on the way. Only extensions and global usings get round that.
/// </summary>
internal static class FileEntrances
{
    public static Entrances Of(CompilationUnitSyntax root)
    {
        var entrances = new Entrances();
        foreach (
            var directive in root.Usings.Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword))
        )
        {
            entrances.HasUnnamedOne |= directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword);
            if (directive.Alias is { } alias)
            {
                entrances.AddType(alias.Name.Identifier.ValueText);
            }
        }

        AddTypes(root.Members, entrances);
        return entrances;
    }

    private static void AddTypes(SyntaxList<MemberDeclarationSyntax> members, Entrances entrances)
    {
        foreach (var member in members)
        {
            switch (member)
            {
                case BaseNamespaceDeclarationSyntax inner:
                    AddTypes(inner.Members, entrances);
                    break;
                case DelegateDeclarationSyntax declared:
                    entrances.AddType(declared.Identifier.ValueText);
                    break;
                case BaseTypeDeclarationSyntax declared:
                    entrances.AddType(declared.Identifier.ValueText);
                    AddExtensions(declared, entrances);
                    break;
                case not GlobalStatementSyntax:
                    // A member of a script is in no type.
                    entrances.HasUnnamedOne = true;
                    break;
            }
        }
    }

    private static void AddExtensions(BaseTypeDeclarationSyntax declared, Entrances entrances)
    {
        // One part of a partial class may say 'static' for all.
        var mayBeStatic =
            declared.Modifiers.Any(SyntaxKind.StaticKeyword) || declared.Modifiers.Any(SyntaxKind.PartialKeyword);
        if (!mayBeStatic || declared is not ClassDeclarationSyntax holder)
        {
            return;
        }

        foreach (var member in holder.Members)
        {
            if (
                member is MethodDeclarationSyntax { ParameterList.Parameters: [var receiver, ..] }
                && receiver.Modifiers.Any(SyntaxKind.ThisKeyword)
            )
            {
                AddExtension(member, entrances);
            }
            else if (member is TypeDeclarationSyntax { Identifier.ValueText: null or "" } extensionBlock)
            {
                foreach (var inBlock in extensionBlock.Members)
                {
                    AddExtension(inBlock, entrances);
                }
            }
        }
    }

    private static void AddExtension(MemberDeclarationSyntax member, Entrances entrances)
    {
        var name = (member as MethodDeclarationSyntax)?.Identifier ?? (member as PropertyDeclarationSyntax)?.Identifier;
        if (name is { } identifier)
        {
            entrances.AddMember(identifier.ValueText);
        }
        else
        {
            entrances.HasUnnamedOne = true;
        }
    }
}
