using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Tests;

/// <summary>A user's project in memory: C#, spec files and a reference to PanelSdk. Its root namespace is <c>Rig</c>.</summary>
internal sealed record TestProject(string Source = "", params SpecText[] Specs)
{
    public const string Usings =
        "global using System; global using PanelSdk; global using PanelSdk.Panels; global using Rig; namespace Rig { internal class Anchor { } }";

    public static ImmutableArray<MetadataReference> BaseReferences { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileNameWithoutExtension(path)
                    is "System.Private.CoreLib"
                        or "System.Runtime"
                        or "System.Console"
                        or "System.Collections"
                        or "System.Collections.Immutable"
                        or "System.Linq"
                        or "System.Linq.Expressions"
                        or "System.Linq.Queryable"
                        or "netstandard"
                        or "PanelSdk"
                        or "PanelSdk.Specs"
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public string RootNamespace { get; init; } = "Rig";

    public ImmutableArray<MetadataReference> References { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public GeneratorDriver CreateDriver() =>
        CSharpGeneratorDriver.Create(
            [new PanelGenerator().AsSourceGenerator()],
            Specs,
            ParseOptions,
            new ProjectOptions(RootNamespace),
            new(default, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>The project before the generator runs. It is a program if the source has top-level statements.</summary>
    public CSharpCompilation CreateCompilation()
    {
        var tree = CSharpSyntaxTree.ParseText(Source, ParseOptions, "Program.cs");
        var isProgram = tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement);
        var isModern = Language.MapSpecifiedToEffectiveVersion() >= LanguageVersion.CSharp10;
        return CSharpCompilation.Create(
            "Rig" + Guid.NewGuid().ToString("N"),
            isModern ? [tree, CSharpSyntaxTree.ParseText(Usings, ParseOptions, "Usings.cs")] : [tree],
            [.. BaseReferences, .. References],
            new(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                warningLevel: 9999,
                nullableContextOptions: isModern ? NullableContextOptions.Enable : NullableContextOptions.Disable
            )
        );
    }

    /// <summary>The project with its generated code, and what the generator reported.</summary>
    public (Compilation Compilation, ImmutableArray<Diagnostic> SpecErrors) Generate()
    {
        CreateDriver().RunGeneratorsAndUpdateCompilation(CreateCompilation(), out var compilation, out var specErrors);
        return (compilation, specErrors);
    }

    /// <summary>The generated project, which must have no spec error and no compiler error.</summary>
    public Compilation Compile()
    {
        var (compilation, specErrors) = Generate();
        Assert.Empty(specErrors);
        Assert.Empty(
            compilation
                .GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .Select(diagnostic => diagnostic.ToString())
        );
        return compilation;
    }

    public byte[] Emit()
    {
        using var image = new MemoryStream();
        Assert.True(Compile().Emit(image).Success);
        return image.ToArray();
    }

    public Assembly Load() =>
        new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(new MemoryStream(Emit()));

    private sealed class ProjectOptions(string rootNamespace) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Properties(rootNamespace);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Properties(string rootNamespace) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = key == "build_property.RootNamespace" ? rootNamespace : null) is not null;
    }
}
