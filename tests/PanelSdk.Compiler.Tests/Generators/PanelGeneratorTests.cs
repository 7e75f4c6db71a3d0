using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static PanelSdk.Tests.Generators.FeatureSpecs;

namespace PanelSdk.Tests.Generators;

public class PanelGeneratorTests
{
    private static Dictionary<string, string>? _plainFiles;

    [Theory]
    [InlineData("Rig", null, "Rig.P1")]
    [InlineData("Rig", "Acme.Panels", "Acme.Panels.P1")]
    [InlineData("", null, "P1")]
    [InlineData("Rig", "class.event", "class.event.P1")]
    [InlineData("Rig", "Acme.System.PanelSdk.Sdk", "Acme.System.PanelSdk.Sdk.P1")]
    [InlineData("my-tool.2.int", null, "my_tool._2.int.P1")]
    [InlineData("Acme.@event", null, "Acme.event.P1")]
    [InlineData(" Bring Up..Rig. ", null, "Bring_Up.Rig.P1")]
    public void A_panel_lands_in_its_namespace(string root, string? own, string type)
    {
        var project = new TestProject("", new SpecText(Whole + (own is null ? "" : "namespace: " + own)))
        {
            RootNamespace = root,
        };
        Assert.NotNull(project.CompileStrictly().GetTypeByMetadataName(type));
    }

    [Fact]
    public void Nothing_is_emitted_without_a_spec()
    {
        Assert.Empty(new TestProject().Files());
        Assert.Empty(new TestProject("", Named("P1", "settings.yaml")).Files());
    }

    [Fact]
    public void A_broken_spec_is_an_error_at_its_line_and_the_others_still_generate()
    {
        var project = new TestProject("", Named("A"), Named("B", rest: "vendor: Acme\nintreface: lvds"), Named("C"));
        var error = Assert.Single(project.Generate().SpecErrors);
        Assert.Equal(("PANEL102", DiagnosticSeverity.Error), (error.Id, error.Severity));
        Assert.Equal(new("B.panel.yaml", new(3, 0), new(3, 9)), error.Location.GetLineSpan());
        Assert.Equal(["A.g.cs", "C.g.cs"], project.Files().Keys);
    }

    [Theory]
    [InlineData("X-1")]
    [InlineData("X_1")]
    [InlineData("x-1")]
    public void Of_two_files_with_one_model_the_later_path_is_the_error(string model)
    {
        var project = new TestProject("", Named(model, "b.panel.yaml"), Named("X-1", "a.panel.yaml"));
        var error = Assert.Single(project.Generate().SpecErrors);
        Assert.StartsWith("b.panel.yaml(2,8): error PANEL107: a.panel.yaml already has", error.ToString());
        Assert.Equal(["X_1.g.cs"], project.Files().Keys);
    }

    [Fact]
    public void Two_files_of_one_name_in_different_folders_both_generate() =>
        Assert.Equal(
            ["A.g.cs", "B.g.cs"],
            new TestProject("", Named("A", "a/lcd.panel.yaml"), Named("B", "b/lcd.panel.yaml")).Files().Keys
        );

    [Theory]
    [InlineData("de-DE", "\n")]
    [InlineData("tr-TR", "\n")]
    [InlineData("sv-SE", "\n")]
    [InlineData("", "\r\n")]
    public void The_output_is_the_same_in_any_culture_and_for_any_line_ending(string culture, string lineEnding)
    {
        static Dictionary<string, string> Files(string culture, string lineEnding)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(culture);
            try
            {
                return new TestProject(
                    "",
                    [
                        .. Names.Select(name => new SpecText(
                            Read(name).ReplaceLineEndings(lineEnding),
                            name + ".panel.yaml"
                        )),
                    ]
                ).Files();
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        var files = Files(culture, lineEnding);
        Assert.Equal(Names.Count(), files.Count);
        Assert.Equal(_plainFiles ??= Files("", "\n"), files);
        Assert.DoesNotContain(files.Values, code => code.Contains('\r'));
    }

    [Theory]
    [InlineData(false, "PANEL101")]
    [InlineData(true, "PANEL100")]
    public void A_file_that_cannot_be_read_is_an_error_and_the_others_still_generate(bool throws, string id)
    {
        var project = new TestProject("", Named("A"));
        var file = new LazyFile(() => throws ? throw new IOException("The disk is gone.") : null);
        var result = project
            .CreateDriver()
            .AddAdditionalTexts([file])
            .RunGenerators(project.CreateCompilation())
            .GetRunResult();
        Assert.Equal(id, Assert.Single(result.Diagnostics).Id);
        Assert.Single(result.GeneratedTrees);
    }

    [Fact]
    public void Cancelling_while_a_file_is_read_stops_the_run()
    {
        using var cancellation = new CancellationTokenSource();
        var file = new LazyFile(() =>
        {
            cancellation.Cancel();
            return SourceText.From(Whole);
        });
        var project = new TestProject();
        var error = Assert.ThrowsAny<OperationCanceledException>(() =>
            project
                .CreateDriver()
                .AddAdditionalTexts([file])
                .RunGenerators(project.CreateCompilation(), cancellation.Token)
        );

        // The driver would notice by itself, but only after the whole file.
        Assert.Contains("PanelSdk.Generators.ReadFile", error.StackTrace);
    }

    private sealed class LazyFile(Func<SourceText?> read) : AdditionalText
    {
        public override string Path => "lazy.panel.yaml";

        public override SourceText? GetText(CancellationToken cancellationToken = default) => read();
    }
}
