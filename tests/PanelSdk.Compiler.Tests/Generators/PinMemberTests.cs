using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Generators;

public class PinMemberTests
{
    private const string Yaml = """
        format: 1
        model: P1
        link: { bits-per-color: RGB565 }
        connectors:
          J1:
            pins:
              1-2: D0-D1
              MP1: GND
        """;

    [Fact]
    public void The_generated_spec_is_the_file_under_CSharp_7()
    {
        var project = new TestProject("", new SpecText(Yaml)) { Language = LanguageVersion.CSharp7_3 };

        var spec = (PanelSpec)project.Load().GetType("Rig.P1")!.GetProperty("Spec")!.GetValue(null)!;

        Assert.Equal(SpecFile.Parse(Yaml, "p1.panel.yaml").Spec, spec);
        Assert.Equal([false, false, true], spec.Connectors[0].Pins.Select(pin => pin.IsRoleInferred));
        Assert.Equal(16, spec.Link.BitsPerPixel);
    }

    [Fact]
    public async Task An_alias_compiles_and_is_no_further_pin()
    {
        var messages = await Analysis.Expect(
            "P1.J1[] pins = [P1.J1.D0, P1.J1.D0_ND1_1, (P1.J1)3, (P1.J1){|PANEL004:4|}];",
            new SpecText(Yaml)
        );

        Assert.Contains("its pins are 1 to 3", Assert.Single(messages));
    }
}
