using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Tests;

namespace PanelSdk.Benchmarks;

/// <summary>Runs the generator on 200 specs. The targets are under 0.01 of a cold run after an edit to C#, and under 0.03 after an edit to one spec.</summary>
public class GeneratorEditBenchmarks
{
    private readonly SpecProject _project = new(200);
    private readonly SpecText _editedSpec = SpecProject.Spec(100, "Edited");
    private GeneratorDriver _warm = null!;
    private Compilation _editedCode = null!;

    [GlobalSetup]
    public void Setup() =>
        (_warm, _editedCode) = (
            _project.RunCold(),
            _project.Code.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Edit { }"))
        );

    [Benchmark(Baseline = true)]
    public GeneratorDriver Cold() => _project.RunCold();

    [Benchmark]
    public GeneratorDriver AfterCSharpEdit() => _warm.RunGenerators(_editedCode);

    [Benchmark]
    public GeneratorDriver AfterSpecEdit() =>
        _warm.ReplaceAdditionalText(_project.Specs[100], _editedSpec).RunGenerators(_project.Code);
}
