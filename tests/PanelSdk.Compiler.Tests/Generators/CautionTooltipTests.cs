using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Generators;

public class CautionTooltipTests
{
    private static readonly string Text = Repository.Read(
        "tests/PanelSdk.Tests/Specs/Format1/cautions-and-labels.panel.yaml"
    );

    [Theory]
    [InlineData("CAUTIONS_1+Power", "Hold the inputs low while VCC &lt; 1 V.")]
    [InlineData("CAUTIONS_1+PowerDelays", "Hold the inputs low while VCC &lt; 1 V.")]
    [InlineData("CAUTIONS_1+PowerDelays", "Left out: The gate rails.")]
    [InlineData("CAUTIONS_1+PowerDelays", "lamp-on needs VCC on first.")]
    public void A_tooltip_has_the_sheets_words(string type, string words)
    {
        var symbol = new TestProject("", new SpecText(Text)).CompileStrictly().GetTypeByMetadataName($"Rig.{type}")!;

        Assert.Contains(words, symbol.GetDocumentationCommentXml());
    }

    [Fact]
    public void A_pins_tooltip_has_its_circuit() =>
        Assert.Contains(
            "<para>Circuit: Pulled up to 5 V &lt;inside&gt;",
            new TestProject("", new SpecText(Text)).Files().Values.Single()
        );

    [Fact]
    public void The_oldest_language_builds_the_same_model() =>
        Assert.Equal(
            SpecFile.Parse(Text, "own.panel.yaml").Spec,
            new TestProject("", new SpecText(Text)) { Language = LanguageVersion.CSharp7_3 }.LoadSpec()
        );
}
