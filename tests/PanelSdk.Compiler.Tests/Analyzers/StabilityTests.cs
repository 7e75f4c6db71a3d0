using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Tests;

public class StabilityTests
{
    private static readonly string[] SampleSources = Directory.GetFiles(Repository.PathOf("samples/BringUp"), "*.cs");

    [Fact]
    public async Task Half_typed_code_never_crashes_the_analyzer_and_gets_no_false_alarm()
    {
        var specs = Directory
            .GetFiles(Repository.PathOf("samples/BringUp"), "*.panel.yaml")
            .Select(path => new SpecText(File.ReadAllText(path), path));
        var generated = new TestProject("", [.. specs]) { RootNamespace = "BringUp" };
        var empty = new TestProject(
            "namespace BringUp { static class Report { public static void Pins(PanelSpec panel) { } public static void Timing(PanelTiming timing) { } } }"
        )
        {
            References = [MetadataReference.CreateFromImage(generated.Emit())],
        };
        var compilation = empty.CreateCompilation();
        compilation = compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication));
        var reported = 0;
        foreach (var source in SampleSources.Select(File.ReadAllText).Select(source => source.Replace("#if ", "#if !")))
        {
            var whole = (await Analyze(compilation, source, empty))
                .Select(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line)
                .ToHashSet();
            reported += whole.Count;

            // A cut inside a name or a run of spaces is like the one at its end. Each digit of a number counts.
            foreach (var length in Enumerable.Range(1, source.Length - 1).Where(at => !IsInsideRun(source, at)))
            {
                Assert.All(await Analyze(compilation, source[..length], empty), diagnostic =>
                    Assert.True(
                        diagnostic.Id != "AD0001"
                            && whole.Contains(diagnostic.Location.GetLineSpan().StartLinePosition.Line),
                        $"{diagnostic}\n{source[..length]}"
                    )
                );
            }
        }

        Assert.True(reported > 0, "The sample's wrong lines were not compiled.");
    }

    [Fact]
    public async Task The_whole_solution_gets_no_diagnostic()
    {
        var trees = new[] { "src", "generators", "analyzers", "samples", "tests" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories))
            .Where(path =>
                !path.Contains(
                    $"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}",
                    StringComparison.Ordinal
                ) && !path.EndsWith(".verified.cs", StringComparison.Ordinal)
            )
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), new TestProject().ParseOptions, path));

        Assert.Empty(
            await Analysis.Of(
                new TestProject("global using System.Linq; global using System.Collections.Generic;")
                    .CreateCompilation()
                    .AddSyntaxTrees(trees)
            )
        );
    }

    [Fact]
    public Task Members_that_the_compiler_declares_are_no_crash() =>
        Analysis.Expect(
            """
            var anonymous = new { Lines = 1125, args.Length };
            var tuple = (Lines: 1125, Clocks: 1100);
            tuple.Lines = anonymous.Lines;
            _ = new V500HJ1_PE8.Fhd60.Timing(60, tuple.Clocks, (anonymous with { Lines = 1126 }).Lines);
            (new int[2, 2])[0, 0] = new System.Collections.Generic.List<int> { 1 }[^1];
            var optional = (int lines = 1500) => lines;
            optional(1500);
            """
        );

    [Fact]
    public Task A_very_deep_expression_is_no_crash() =>
        Analysis.Expect(
            $"""
            var one = 1;
            _ = new V500HJ1_PE8.Fhd60.Timing(60, 1100, {string.Join(" + ", Enumerable.Repeat("one", 1125))});
            """
        );

    private static bool IsInsideRun(string source, int at) =>
        (char.IsLetter(source[at - 1]) && char.IsLetter(source[at])) || char.IsWhiteSpace(source[at - 1]);

    private static Task<ImmutableArray<Diagnostic>> Analyze(
        CSharpCompilation compilation,
        string source,
        TestProject project
    ) => Analysis.Of(compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, project.ParseOptions)));
}
