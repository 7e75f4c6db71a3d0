using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.QuickInfo;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Tests.Completion;

/// <summary>An open project with one spec file. The generator and the provider come from analyzer references, as they do for users.</summary>
internal sealed class Editor : IDisposable
{
    private const char Caret = '$';

    private readonly AdhocWorkspace _workspace = new();
    private readonly DocumentId _code;
    private readonly DocumentId _spec;
    private int _caret;

    public Editor(string spec, string declarations = "")
    {
        var sdk = typeof(PanelSpec).Assembly.Location;
        var documented = MetadataReference.CreateFromFile(
            sdk,
            documentation: XmlDocumentationProvider.CreateFromFile(Path.ChangeExtension(sdk, ".xml"))
        );
        var project = _workspace
            .AddProject("Rig", LanguageNames.CSharp)
            .WithParseOptions(new CSharpParseOptions(LanguageVersion.Latest))
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.ConsoleApplication))
            .WithMetadataReferences([
                .. TestProject.BaseReferences.Where(reference => reference.Display != sdk),
                documented,
            ])
            .WithAnalyzerReferences([ReferenceTo<PanelGenerator>(), ReferenceTo<LimitCompletionProvider>()])
            .AddDocument("Declarations.cs", TestProject.Usings + declarations)
            .Project;
        var specFile = project.AddAdditionalDocument(
            "own.panel.yaml",
            spec,
            filePath: Path.Combine(AppContext.BaseDirectory, "own.panel.yaml")
        );
        var code = specFile.Project.AddDocument("Program.cs", "");
        (_code, _spec) = (code.Id, specFile.Id);
        Apply(code.Project.Solution);
    }

    public Document Document => _workspace.CurrentSolution.GetDocument(_code)!;

    private CompletionService Service => CompletionService.GetService(Document)!;

    public static bool IsOffer(CompletionItem item) => item.Properties.ContainsKey("PanelSdk.Constant");

    /// <summary>Replaces the program. A <c>$</c> marks the caret, which is otherwise at the end.</summary>
    public Editor Type(string code)
    {
        _caret = code.Contains(Caret) ? code.IndexOf(Caret) : code.Length;
        Apply(Document.WithText(SourceText.From(code.Replace($"{Caret}", ""))).Project.Solution);
        return this;
    }

    public void EditSpec(string spec) =>
        Apply(_workspace.CurrentSolution.WithAdditionalDocumentText(_spec, SourceText.From(spec)));

    public async Task<IReadOnlyList<CompletionItem>> ListAsync(CompletionTrigger trigger = default) =>
        (await Service.GetCompletionsAsync(Document, _caret, trigger)).ItemsList;

    public async Task<List<CompletionItem>> OffersAsync() => [.. (await ListAsync()).Where(IsOffer)];

    public async Task<string> DescribeAsync(CompletionItem item) =>
        (await Service.GetDescriptionAsync(Document, item))!.Text;

    public async Task<string> HoverAsync() =>
        string.Join(
            "\n",
            (await QuickInfoService.GetService(Document)!.GetQuickInfoAsync(Document, _caret))!.Sections.Select(
                section => section.Text
            )
        );

    /// <summary>The project as it is after the item is chosen.</summary>
    public async Task<Compilation> CommitAsync(CompletionItem item)
    {
        var change = await Service.GetChangeAsync(Document, item);
        return (
            await Document
                .WithText((await Document.GetTextAsync()).WithChanges(change.TextChange))
                .Project.GetCompilationAsync()
        )!;
    }

    public void Dispose() => _workspace.Dispose();

    private static AnalyzerFileReference ReferenceTo<T>() => new(typeof(T).Assembly.Location, new Loader());

    private void Apply(Solution solution) => Assert.True(_workspace.TryApplyChanges(solution));

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
