using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Tests.Generators;

public class GeneratedSignalingTests
{
    private static readonly string TwoModes = Repository.Read(
        "tests/PanelSdk.Tests/Specs/Format1/signaling.panel.yaml"
    );

    [Fact]
    public void The_generated_records_have_the_values_under_CSharp_7()
    {
        var project = new TestProject("", new SpecText(TwoModes)) { Language = LanguageVersion.CSharp7_3 };
        var link = new Signaling
        {
            Sync = SyncSignals.De,
            HSyncPolarity = ActiveLevel.Low,
            VSyncPolarity = ActiveLevel.High,
            DePolarity = ActiveLevel.High,
            ClockEdge = SamplingEdge.Falling,
        };
        var overridden = link with
        {
            Sync = SyncSignals.Sync,
            VSyncPolarity = ActiveLevel.Low,
            ClockEdge = SamplingEdge.Rising,
        };

        var spec = project.LoadSpec();

        Assert.Equal(link, spec.Link.Signaling);
        Assert.Equal([link, overridden], spec.Modes.Select(mode => mode.Signaling));
    }

    [Theory]
    [InlineData("SyncMode", "ClockEdge", (int)SamplingEdge.Rising, "samples on the rising edge")]
    [InlineData("SyncMode", "VSyncPolarity", (int)ActiveLevel.Low, "VSYNC is active low.")]
    [InlineData("SyncMode", "DePolarity", (int)ActiveLevel.High, "does not read it in this mode")]
    [InlineData("SyncSignals", "SyncSignalsValue", (int)SyncSignals.Sync, "reads HSYNC and VSYNC only")]
    public void A_stated_value_is_a_constant_with_a_tooltip(string mode, string name, int value, string tooltip)
    {
        var project = new TestProject("", new SpecText(TwoModes.Replace("SyncMode", mode)));

        var modeClass = project.CompileStrictly().GetTypeByMetadataName($"Rig.SIGNALING_1+{mode}")!;

        var constant = (IFieldSymbol)modeClass.GetMembers(name).Single();
        Assert.Equal(value, constant.ConstantValue);
        Assert.Contains(tooltip, constant.GetDocumentationCommentXml());
    }
}
