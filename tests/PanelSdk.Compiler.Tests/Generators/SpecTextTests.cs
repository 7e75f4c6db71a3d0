using System.Xml.Linq;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Generators;

/// <summary>A spec's text stays text, in strings and in tooltips.</summary>
public class SpecTextTests
{
    private const string Template = """
        format: 1
        model: TEXT
        vendor: TEXT
        description: TEXT
        revision: TEXT
        connectors:
          CN1: { section: TEXT, description: TEXT, parts: [TEXT], pins: { 1: { name: TEXT, description: TEXT, levels: { high: TEXT } } } }
          KEY: { pins: { 1: GND } }
        modes:
          MODE: { section: TEXT, description: TEXT, h-active: 8, v-active: 8, clock: { min: 1, max: 2, unit: MHz, description: TEXT }, h-total: 10, v-total: 10 }
        optical:
          section: TEXT
          facts: { KEY: TEXT }
          KEY: { min: 1, unit: V, symbol: TEXT, description: TEXT, condition: TEXT }
        power:
          section: TEXT
          delays: { T1: { min: 1, unit: ms, description: TEXT } }
          signals: { VCC: TEXT }
        errata: [{ at: optical, printed: TEXT, used: TEXT, reason: TEXT }]
        gaps: [{ at: power, missing: TEXT }]
        """;

    [Theory]
    [InlineData("""say \"hi\" \\ {0} 'x'""", """say "hi" \ {0} 'x'""")]
    [InlineData("</summary> <b> &amp; ]]> <!-- x", "</summary> <b> &amp; ]]> <!-- x")]
    [InlineData("a */ b /* c // d", "a */ b /* c // d")]
    [InlineData(@"a\n#error b\rc", "a #error b c")]
    [InlineData(@"a\u2028b\u2029c\u0085d", "a b c d")]
    [InlineData(@"a\tb \U0001F600 µ", "a b \U0001F600 µ")]
    public void In_every_place(string yaml, string tooltip)
    {
        var text = Template
            .Replace("TEXT", $"\"{yaml}\"")
            .Replace("KEY", $"\"k {yaml}\"")
            .Replace("MODE", $"\"m {yaml}\"");
        var project = new TestProject("", new SpecText(text));

        var panel = project
            .CompileStrictly()
            .Assembly.GlobalNamespace.GetNamespaceMembers()
            .Single()
            .GetTypeMembers()
            .Single(type => type.IsStatic);
        Assert.Contains(tooltip, XElement.Parse(panel.GetDocumentationCommentXml()!).Value);
        Assert.Equal(SpecFile.Parse(text, "test.panel.yaml").Spec, project.LoadSpec());
    }

    [Theory]
    [InlineData("Supply.", "Supply: at least 1 V.")]
    [InlineData("Supply. Measure at the connector", "Supply: at least 1 V. Measure at the connector.")]
    [InlineData("Max. LED supply, e.g. VBL", "Max. LED supply, e.g. VBL: at least 1 V.")]
    public void The_range_follows_the_first_sentence_of_a_description(string description, string tooltip)
    {
        var spec = FeatureSpecs.Named(
            "P1",
            rest: $"electrical: {{ vcc: {{ min: 1, unit: V, description: '{description}' }} }}"
        );
        Assert.Contains($"<summary>{tooltip}</summary>", new TestProject("", spec).Files()["P1.g.cs"]);
    }
}
