using System.IO.Compression;
using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

/// <summary>Hosts Roslyn 4.8, the compiler of the .NET 8 SDK, so that the tests need no second SDK.</summary>
[Collection(nameof(PackedSdkUsers))]
public sealed class OldestCompilerTests(PackedSdk sdk)
{
    private const string Roslyn = """
        <PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
        <ItemGroup>
          <PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="[4.8.0]" />
          <PackageReference Include="Microsoft.CodeAnalysis.Analyzers" Version="3.11.0" ExcludeAssets="all" />
        </ItemGroup>
        """;

    private const string Host = """
        using System.Collections.Immutable;
        using System.Reflection;
        using Microsoft.CodeAnalysis;
        using Microsoft.CodeAnalysis.CSharp;
        using Microsoft.CodeAnalysis.Diagnostics;
        using Microsoft.CodeAnalysis.Text;

        Console.WriteLine($"Roslyn {typeof(CSharpCompilation).Assembly.GetName().Version}");
        var files = Directory.GetFiles("package/analyzers/dotnet/cs").Select(path => new AnalyzerFileReference(Path.GetFullPath(path), new Loader())).ToList();
        files.ForEach(file => file.AnalyzerLoadFailed += (_, failure) => Console.WriteLine($"{file.FullPath}: error LOAD: {failure.ErrorCode} {failure.Message}"));

        var references = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
            .Where(path => !path.Contains(".Native.")).Append("package/lib/net8.0/PanelSdk.dll");
        var source = CSharpCompilation.Create(
            "Firmware",
            [CSharpSyntaxTree.ParseText(File.ReadAllText(args[0]), path: "Program.cs")],
            references.Select(path => MetadataReference.CreateFromFile(path)));
        CSharpGeneratorDriver.Create(files.SelectMany(file => file.GetGenerators(LanguageNames.CSharp)), [new Spec()])
            .RunGeneratorsAndUpdateCompilation(source, out var compilation, out var generatorDiagnostics);
        var analyzers = files.SelectMany(file => file.GetAnalyzers(LanguageNames.CSharp)).ToImmutableArray();
        var diagnostics = generatorDiagnostics
            .Concat(compilation.Emit(Stream.Null).Diagnostics)
            .Concat(await compilation.WithAnalyzers(analyzers).GetAnalyzerDiagnosticsAsync())
            .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        diagnostics.ForEach(diagnostic => Console.WriteLine($"{(diagnostic.Location == Location.None ? "CSC: " : "")}{diagnostic}"));
        return diagnostics.Count;

        internal sealed class Loader : IAnalyzerAssemblyLoader
        {
            public void AddDependencyLocation(string fullPath) { }
            public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
        }

        internal sealed class Spec : AdditionalText
        {
            public override string Path => "own.panel.yaml";
            public override SourceText GetText(CancellationToken cancellationToken) => SourceText.From(File.ReadAllText(Path));
        }
        """;

    [Fact]
    public async Task Roslyn_4_8_runs_the_packed_generator_and_analyzer()
    {
        var host = sdk.PackageUser("Roslyn")
            .WithProject(Roslyn)
            .WithFile("Host.cs", Host)
            .WithFile("own.panel.yaml", "namespace: Firmware\n" + Spec("OWN-1"))
            .WithFile("good.txt", GoodProgram)
            .WithFile("bad.txt", BadProgram);
        (await host.BuildAsync()).AssertClean();
        await ZipFile.ExtractToDirectoryAsync(sdk.PathOf("PanelSdk"), host.PathOf("package"));

        Assert.Equal("Roslyn 4.8.0.0\n", (await host.RunAsync("good.txt")).AssertClean().Output);
        (await host.RunAsync("bad.txt")).AssertFailsWith(BadProgramErrors);
    }
}
