using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>What one file uses and declares, from its syntax alone. So it holds for as long as the file is not edited.</summary>
internal sealed class FileOutline
{
    private readonly CompilationUnitSyntax _root;
    private List<SyntaxNode>? _outline;
    private List<CodePart>? _declarations;
    private List<string>? _markedEnums;

    public FileOutline(SyntaxTree tree, WordScanner scanner, CancellationToken cancellation)
    {
        Tree = tree;
        _root = tree.GetCompilationUnitRoot(cancellation);
        IsFromSpec = tree.FilePath.Contains("PanelSdk.Generators.PanelGenerator");
        var words = IsFromSpec ? [] : scanner.Scan(_root, tree.GetText(cancellation).ToString());

        // Top-level statements are part of this class without saying so.
        if (_root.Members.Any(SyntaxKind.GlobalStatement))
        {
            Word program = new(
                Word.HashOf(WellKnownMemberNames.TopLevelStatementsEntryPointTypeName),
                _root.FullSpan.End
            );
            words = [.. words, program];
        }

        Whole = new(new(words), FileEntrances.Of(_root));
    }

    /// <summary>Whether our generator wrote it. Then it counts as part of the SDK, like a built-in panel.</summary>
    public bool IsFromSpec { get; }

    public SyntaxTree Tree { get; }

    public CodePart Whole { get; }

    /// <summary>The methods and constructors that take values, and the aliases and base lists that give those another name.</summary>
    public List<CodePart> Declarations => _declarations ??= [.. Outline().Select(PartOf).OfType<CodePart>()];

    /// <summary>The enums that have an attribute, as a connector has.</summary>
    public List<string> MarkedEnums =>
        _markedEnums ??= [
            .. Outline()
                .OfType<EnumDeclarationSyntax>()
                .Where(declared => declared.AttributeLists.Any())
                .Select(declared => declared.Identifier.ValueText),
        ];

    private static void AddOutline(SyntaxNode node, List<SyntaxNode> outline)
    {
        outline.Add(node);
        switch (node)
        {
            case CompilationUnitSyntax file:
                outline.AddRange(file.Usings);
                AddMembers(file.Members, outline);
                break;
            case BaseNamespaceDeclarationSyntax space:
                outline.AddRange(space.Usings);
                AddMembers(space.Members, outline);
                break;
            case TypeDeclarationSyntax type:
                AddMembers(type.Members, outline);
                break;
        }
    }

    private static void AddMembers(SyntaxList<MemberDeclarationSyntax> members, List<SyntaxNode> outline)
    {
        foreach (var member in members)
        {
            AddOutline(member, outline);
        }
    }

    /// <summary>The usings, types and members, with nothing that is inside a member.</summary>
    private List<SyntaxNode> Outline()
    {
        if (_outline is null)
        {
            List<SyntaxNode> outline = [];
            AddOutline(_root, outline);
            _outline = outline;
        }

        return _outline;
    }

    private CodePart? PartOf(SyntaxNode declaration)
    {
        var entrances = new Entrances();
        switch (declaration)
        {
            case MethodDeclarationSyntax { ParameterList.Parameters.Count: > 0 } method:
                entrances.AddMember(method.Identifier.ValueText);
                break;
            case ConstructorDeclarationSyntax { ParameterList.Parameters: [var first, ..] } constructor:
                entrances.AddType(constructor.Identifier.ValueText);
                if (first.Default is not null || first.Modifiers.Any(SyntaxKind.ParamsKeyword))
                {
                    entrances.AddNew(Word.EmptyNew);
                }

                break;
            case TypeDeclarationSyntax { BaseList: { } bases } derived:
                // Its constructors reach those of its base as 'base'.
                entrances.AddType(derived.Identifier.ValueText);
                return new(WordsIn(bases.FullSpan), entrances);
            case UsingDirectiveSyntax { Alias: { } alias }:
                entrances.AddType(alias.Name.Identifier.ValueText);
                break;
            default:
                return null;
        }

        return new(WordsIn(declaration.FullSpan), entrances);
    }

    private ArraySegment<Word> WordsIn(TextSpan span)
    {
        var first = CountWordsBefore(span.Start);
        return new(Whole.Words.Array, first, CountWordsBefore(span.End) - first);
    }

    private int CountWordsBefore(int position)
    {
        var words = Whole.Words;
        return Bisection.CountWhile(words.Count, index => words.Array[index].Position < position);
    }
}
