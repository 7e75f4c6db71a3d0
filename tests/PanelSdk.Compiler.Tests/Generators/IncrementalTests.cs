using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Tests.Generators;

public class IncrementalTests
{
    private const string Rest =
        FeatureSpecs.Connector + FeatureSpecs.PorchMode + FeatureSpecs.Table + FeatureSpecs.Power + FeatureSpecs.Errata;

    private readonly TestProject _project = new(
        "",
        [.. "ABC".Select(model => FeatureSpecs.Named($"{model}", rest: Rest))]
    );

    [Fact]
    public void An_edit_to_code_redoes_nothing() => Assert.Equal((0, ""), Redone(driver => driver, "class Edited { }"));

    [Fact]
    public void An_edit_to_one_spec_redoes_only_that_spec() =>
        Assert.Equal(
            (1, "B.g.cs"),
            Redone(driver =>
                driver.ReplaceAdditionalText(_project.Specs[1], FeatureSpecs.Named("B", rest: Rest + "vendor: Acme"))
            )
        );

    [Fact]
    public void A_comment_that_moves_every_line_emits_nothing_again() =>
        Assert.Equal(
            (1, ""),
            Redone(driver =>
                driver.ReplaceAdditionalText(
                    _project.Specs[1],
                    new SpecText($"# Checked.\nformat: 1\nmodel: B\n{Rest}", "B.panel.yaml")
                )
            )
        );

    [Fact]
    public void Breaking_one_spec_leaves_the_others_alone() =>
        Assert.Equal(
            (1, ""),
            Redone(driver => driver.ReplaceAdditionalText(_project.Specs[0], FeatureSpecs.Named("A", rest: "oops: 1")))
        );

    [Fact]
    public void A_new_spec_leaves_the_others_alone() =>
        Assert.Equal((1, "D.g.cs"), Redone(driver => driver.AddAdditionalTexts([FeatureSpecs.Named("D")])));

    /// <summary>How many files a change makes the generator read, and which it writes again.</summary>
    private (int Read, string Emitted) Redone(Func<GeneratorDriver, GeneratorDriver> change, string code = "")
    {
        var first = _project.Run();
        var compilation = _project
            .CreateCompilation()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(code, _project.ParseOptions));
        var (before, after) = (
            first.GetRunResult().Results.Single(),
            change(first).RunGenerators(compilation).GetRunResult().Results.Single()
        );
        Assert.Equal(3, before.GeneratedSources.Length);

        var read = after
            .TrackedSteps["Read"]
            .SelectMany(step => step.Outputs)
            .Count(output => output.Reason != IncrementalStepRunReason.Cached);
        var emitted = after.GeneratedSources.Where(file =>
            !before.GeneratedSources.Any(old => ReferenceEquals(old.SourceText, file.SourceText))
        );
        return (read, string.Join(", ", emitted.Select(file => file.HintName)));
    }
}
