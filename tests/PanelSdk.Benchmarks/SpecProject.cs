using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Tests;

namespace PanelSdk.Benchmarks;

/// <summary>A project with many small specs, each with a connector and two modes.</summary>
internal sealed class SpecProject(int count)
{
    public SpecText[] Specs { get; } = [.. Enumerable.Range(0, count).Select(index => Spec(index, "Acme"))];

    public Compilation Code { get; } = CSharpCompilation.Create("Rig", [CSharpSyntaxTree.ParseText("class Rig { }")]);

    public static SpecText Spec(int index, string vendor) =>
        new(
            ExampleSpecs.Acme.Replace("ACME-101", $"ACME-{index}").Replace("vendor: Acme", $"vendor: {vendor}"),
            $"acme{index}.panel.yaml"
        );

    public GeneratorDriver RunCold()
    {
        var driver = CSharpGeneratorDriver
            .Create([new PanelGenerator().AsSourceGenerator()], Specs)
            .RunGenerators(Code);
        return driver.GetRunResult().Results[0].GeneratedSources.Length == count
            ? driver
            : throw new InvalidOperationException("Some specs did not generate.");
    }
}
