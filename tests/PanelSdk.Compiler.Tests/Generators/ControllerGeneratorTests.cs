using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Generators;

public class ControllerGeneratorTests
{
    private static readonly SpecText EveryKey = new(ControllerSamples.EveryKey, "acme.controller.yaml");

    [Fact]
    public Task Controller() =>
        Verify(
                new TestProject(
                    "",
                    new SpecText(
                        ControllerSamples.CoarseController + "timing: { h-sync: { max: 64, multiple: 2, cite: HSW } }",
                        "a.controller.yaml"
                    )
                ).Run()
            )
            .UseDirectory("Snapshots");

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "Rig")]
    [InlineData(LanguageVersion.Latest, "")]
    public void The_code_raises_no_warning(LanguageVersion language, string rootNamespace)
    {
        var plain = new SpecText(ControllerSamples.CoarseController, "b.Controller.YML");
        var project = new TestProject("[assembly: System.CLSCompliant(true)]", EveryKey, plain)
        {
            Language = language,
            RootNamespace = rootNamespace,
        };

        Assert.NotNull(project.CompileStrictly().GetTypeByMetadataName($"{rootNamespace}.Coarse".TrimStart('.')));
    }

    [Fact]
    public void The_generated_controller_equals_the_file_read_at_run_time()
    {
        var generated = new TestProject("", EveryKey)
            .Load()
            .GetType("Rig.AcmeLcd2")!
            .GetProperty("Spec")!
            .GetValue(null);

        Assert.Equal(ControllerFile.Parse(ControllerSamples.EveryKey, "c").Spec, generated);
    }

    [Fact]
    public Task A_fields_limit_guards_the_users_own_code() =>
        Analysis.Expect(
            "Set({|PANEL001:257|}); static void Set([Within(typeof(AcmeLcd2.HSyncClocks))] int width) { }",
            EveryKey
        );

    [Fact]
    public void An_error_is_at_its_line()
    {
        var error = Assert.Single(
            new TestProject("", new SpecText("format: 1\nmodel: a\ntimng: {}", "a.controller.yaml"))
                .Generate()
                .SpecErrors
        );

        Assert.Equal(("PANEL102", 2), (error.Id, error.Location.GetLineSpan().StartLinePosition.Line));
    }

    [Fact]
    public void A_controller_and_a_panel_cannot_share_a_class()
    {
        var project = new TestProject(
            "",
            new SpecText("format: 1\nmodel: acme", "a.controller.yaml"),
            new SpecText("format: 1\nmodel: Acme", "b.panel.yaml")
        );

        Assert.Equal("PANEL107", Assert.Single(project.Generate().SpecErrors).Id);
    }

    [Fact]
    public void Another_tools_file_with_the_same_ending_does_not_break_a_build()
    {
        var foreign = new SpecText(
            "apiVersion: apps/v1\nkind: Deployment\nspec:\n  model: x",
            "ingress.controller.yaml"
        );

        Assert.Empty(new TestProject("", foreign).Generate().SpecErrors);
    }
}
