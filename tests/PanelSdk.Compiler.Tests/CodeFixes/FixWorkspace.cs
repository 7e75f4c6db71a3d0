using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace PanelSdk.Tests;

/// <summary>A project in a workspace, with the analyzer and the code fix provider run as an editor runs them.</summary>
internal sealed class FixWorkspace : FixAllContext.DiagnosticProvider
{
    private static readonly PanelCodeFix Provider = new();
    private static readonly Lazy<MetadataReference> Acme = new(() =>
        MetadataReference.CreateFromImage(new TestProject("", new SpecText(ExampleSpecs.Acme)).Emit())
    );

    private FixWorkspace(IReadOnlyList<Document> documents, ImmutableArray<Diagnostic> diagnostics) =>
        (Documents, Diagnostics) = (documents, diagnostics);

    public IReadOnlyList<Document> Documents { get; }

    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>One document a source. They must compile, and can use the built-in panels and ACME-101.</summary>
    public static async Task<FixWorkspace> Open(params IEnumerable<string> sources)
    {
        var model = new TestProject();
        var project = new AdhocWorkspace()
            .AddProject("Rig", LanguageNames.CSharp)
            .WithCompilationOptions(model.CreateCompilation().Options)
            .WithParseOptions(model.ParseOptions)
            .WithMetadataReferences([.. TestProject.BaseReferences, Acme.Value])
            .AddDocument("Usings.cs", TestProject.Usings)
            .Project;
        var added = sources
            .Select(
                (source, index) =>
                    DocumentInfo.Create(
                        DocumentId.CreateNewId(project.Id),
                        $"File{index}.cs",
                        loader: TextLoader.From(
                            TextAndVersion.Create(
                                Microsoft.CodeAnalysis.Text.SourceText.From(source),
                                VersionStamp.Default
                            )
                        )
                    )
            )
            .ToImmutableArray();
        project = project.Solution.AddDocuments(added).GetProject(project.Id)!;

        var compilation = (await project.GetCompilationAsync())!;
        Assert.Empty(
            compilation
                .GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Select(diagnostic => $"{diagnostic} in {diagnostic.Location.SourceTree}")
        );
        var diagnostics = await Analysis.Of(compilation);
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Id == "AD0001");
        return new([.. added.Select(document => project.GetDocument(document.Id)!)], diagnostics);
    }

    /// <summary>Asserts that the sources compile with no PANEL diagnostic.</summary>
    public static async Task AssertClean(params IEnumerable<string> sources)
    {
        var left = (await Open(sources)).Diagnostics;
        Assert.True(
            left.IsEmpty,
            string.Join("\n", left.Take(5).Select(diagnostic => $"{diagnostic} in {diagnostic.Location.SourceTree}"))
        );
    }

    public IEnumerable<Diagnostic> In(Document document) =>
        Diagnostics.Where(diagnostic => diagnostic.Location.SourceTree?.FilePath == document.Name);

    /// <summary>The menu of a diagnostic, each entry with the document's text afterwards.</summary>
    public async Task<List<(string Title, string Text)>> Fixes(Diagnostic diagnostic)
    {
        var fixes = new List<(string, string)>();
        foreach (var action in await Actions(diagnostic))
        {
            fixes.Add((action.Title, (await Apply(action, [DocumentOf(diagnostic)]))[0]));
        }

        return fixes;
    }

    /// <summary>Every document's text after Fix All, started from a menu entry of the first diagnostic.</summary>
    public async Task<string[]> FixAll(string titleStart, FixAllScope scope)
    {
        var first = In(Documents[0]).First();
        var chosen = (await Actions(first)).First(action =>
            action.Title.StartsWith(titleStart, StringComparison.Ordinal)
        );
        var all = await Provider
            .GetFixAllProvider()
            .GetFixAsync(new(Documents[0], Provider, scope, chosen.EquivalenceKey, [first.Id], this, default));
        return await Apply(all!, Documents);
    }

    public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
        Document document,
        CancellationToken cancellationToken
    ) => Task.FromResult(In(document));

    public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
        Project project,
        CancellationToken cancellationToken
    ) => Task.FromResult<IEnumerable<Diagnostic>>([]);

    public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
        Project project,
        CancellationToken cancellationToken
    ) => Task.FromResult<IEnumerable<Diagnostic>>(Diagnostics);

    private static async Task<string[]> Apply(CodeAction action, IEnumerable<Document> documents)
    {
        var changed = (await action.GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution;
        return await Task.WhenAll(
            documents.Select(async document => (await changed.GetDocument(document.Id)!.GetTextAsync()).ToString())
        );
    }

    private Document DocumentOf(Diagnostic diagnostic) =>
        Documents.Single(document => document.Name == diagnostic.Location.SourceTree!.FilePath);

    private async Task<List<CodeAction>> Actions(Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        Assert.Contains(diagnostic.Id, Provider.FixableDiagnosticIds);
        await Provider.RegisterCodeFixesAsync(
            new(DocumentOf(diagnostic), diagnostic, (action, _) => actions.Add(action), default)
        );
        return actions;
    }
}
