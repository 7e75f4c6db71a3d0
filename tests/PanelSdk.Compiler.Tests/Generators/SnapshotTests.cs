using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Tests.Generators;

public class SnapshotTests
{
    [Fact]
    public Task Connector() => Snapshot(FeatureSpecs.Connector);

    [Fact]
    public Task TotalsMode() => Snapshot(FeatureSpecs.TotalsMode);

    [Fact]
    public Task PorchMode() => Snapshot(FeatureSpecs.PorchMode);

    [Fact]
    public Task Table() => Snapshot(FeatureSpecs.Table);

    [Fact]
    public Task PowerDelays() => Snapshot(FeatureSpecs.Power);

    [Fact]
    public Task Dimming() => Snapshot(FeatureSpecs.Dimming);

    [Fact]
    public Task Errata() => Snapshot(FeatureSpecs.Errata);

    [Fact]
    public Task CSharp7() => Snapshot("power: { delays: { T4: { min: 1, unit: s } } }", LanguageVersion.CSharp7_3);

    [Fact]
    public Task BrokenSpec() => Snapshot("vendr: Acme\nelectrical:\n  vcc: { min: 13.2, max: 10.8, unit: V }");

    [ModuleInitializer]
    internal static void TeachVerifyAboutGenerators() => VerifySourceGenerators.Initialize();

    private static SettingsTask Snapshot(string feature, LanguageVersion language = LanguageVersion.Latest) =>
        Verify(new TestProject("", new SpecText(FeatureSpecs.Header + feature)) { Language = language }.Run())
            .ScrubLinesContaining("HelpLink:") // Only a build with PanelSdkRepositoryUrl has it.
            .UseDirectory("Snapshots");
}
