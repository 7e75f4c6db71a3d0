using Microsoft.CodeAnalysis;

namespace PanelSdk.Tests;

public class MutatedSpecTests
{
    private const string EveryKey = "tests/PanelSdk.Tests/Specs/Format1/every-key.panel.yaml";

    // Set PANELSDK_FUZZ_ROUNDS for a longer run.
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("PANELSDK_FUZZ_ROUNDS"),
        out var rounds
    )
        ? rounds
        : 16;

    [Fact]
    public void A_damaged_built_in_spec_gives_code_or_errors_and_never_a_crash()
    {
        var random = new Random(3);
        foreach (
            var text in Repository
                .BuiltInSpecs.Select(File.ReadAllText)
                .SelectMany(text => Enumerable.Range(0, Rounds).Select(_ => Mutations.Mutate(text, random)))
        )
        {
            Generates(text);
        }
    }

    [Fact]
    public void What_the_checker_accepts_of_a_damaged_spec_compiles_without_a_warning_and_runs()
    {
        var (random, original) = (new Random(4), Repository.Read(EveryKey));
        var accepted = Enumerable
            .Range(0, 15 * Rounds)
            .Select(_ => Mutations.Mutate(original, random))
            .Where(Generates)
            .Take(Rounds / 2)
            .ToList();

        Assert.NotEmpty(accepted);
        Assert.All(accepted, text =>
        {
            var project = new TestProject("", new SpecText(text));
            Assert.Empty(
                project
                    .Generate()
                    .Compilation.GetDiagnostics()
                    .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            );
            var spec = project
                .Load()
                .GetExportedTypes()
                .Single(type => !type.IsNested)
                .GetProperty("Spec")!
                .GetValue(null);
            Assert.Equal(Specs.SpecFile.Parse(text, "p").Spec, spec);
        });
    }

    private static bool Generates(string text)
    {
        var project = new TestProject("", new SpecText(text));
        var result = project.CreateDriver().RunGenerators(project.CreateCompilation()).GetRunResult().Results.Single();
        var lines = text.Split('\n', '\r').Length;

        Assert.True(
            result.Exception is null && result.Diagnostics.All(error => error.Id != "PANEL100"),
            $"{result.Exception} {string.Join("\n", result.Diagnostics)}\n{text}"
        );
        var hasError = result.Diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Equal(hasError ? 0 : 1, result.GeneratedSources.Length);
        Assert.All(result.Diagnostics, error =>
            Assert.InRange(error.Location.GetLineSpan().StartLinePosition.Line, 0, lines - 1)
        );
        return result.Diagnostics.IsEmpty;
    }
}
