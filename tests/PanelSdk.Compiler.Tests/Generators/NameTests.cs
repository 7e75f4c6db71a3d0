using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Specs;
using static PanelSdk.Tests.Generators.FeatureSpecs;

namespace PanelSdk.Tests.Generators;

/// <summary>Any name that the checks accept must compile without a warning.</summary>
public class NameTests
{
    private const string Mode =
        "{ h-active: 8, v-active: 8, clock: { min: 1, max: 2, unit: MHz }, h-total: 10, v-total: 10 }";

    private static readonly string[] OddNames =
    [
        "class",
        "int",
        "event",
        "default",
        "this",
        "null",
        "var",
        "dynamic",
        "record",
        "file",
        "required",
        "scoped",
        "extension",
        "field",
        "value",
        "global",
        "nameof",
        "partial",
        "async",
        "nint",
        "__arglist",
        "value__",
        "_",
        "-",
        "1",
        "a b",
        "Größe",
        "信号",
        "İı",
        "System",
        "PanelSdk",
        "Sdk",
        "Compiler",
        "Main",
        "Clone",
        "Deconstruct",
        "Finalize",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "HasFlag",
        "set_Spec",
        "set_Limit",
    ];

    private static readonly Lazy<string[]> AllNames = new(() =>
        [.. OddNames.Union(GeneratedNames()).Order(StringComparer.Ordinal)]
    );

    [Theory]
    [InlineData("connectors", "connectors: { # }", "{ pins: { 1: GND } }", PorchMode + Table + Power)]
    [InlineData("modes", "modes: { # }", Mode, FeatureSpecs.Connector + Table + Power)]
    [InlineData("limits", "optical: { # }", "{ min: 1, typ: 2, max: 3, unit: ratio }", "")]
    [InlineData("facts", "optical: { facts: { # } }", "Text", "")]
    [InlineData("delays", "power: { delays: { # } }", "{ min: 1, unit: ms }", "")]
    public void As_a_key(string position, string frame, string value, string rest) =>
        AssertAcceptedCompile(position, names =>
            [
                Named(
                    "P1",
                    rest: rest + frame.Replace("#", string.Join(", ", names.Select(name => $"\"{name}\": {value}")))
                ),
            ]
        );

    [Fact]
    public void As_a_pin() =>
        AssertAcceptedCompile("pins", names =>
            [
                Named(
                    "P1",
                    rest: $"connectors: {{ CN1: {{ pins: {{ {string.Join(", ", names.Select((name, index) => $"{index + 1}: {{ name: \"{name}\", role: signal }}"))} }} }} }}"
                ),
            ]
        );

    [Fact]
    public void As_a_model() =>
        AssertAcceptedCompile("models", names =>
            [.. names.Select(name => Named(name)), Named("Neighbour", rest: PorchMode + Power)]
        );

    [Theory]
    [InlineData("Rig")]
    [InlineData("")]
    public void As_a_type_of_the_user(string root)
    {
        var names = AllNames.Value.Where(name =>
            SyntaxFacts.IsValidIdentifier(name)
            && name != "P1"
            && (root != "" || name is not ("System" or "PanelSdk" or "Rig"))
        );
        var types = string.Concat(names.Select(name => $"class @{name} {{ }}\n"));
        new TestProject(root == "" ? types : $"namespace {root} {{ {types} }}", new SpecText(Whole))
        {
            RootNamespace = root,
        }.CompileStrictly();
    }

    [Fact]
    public void A_namespace_too_long_for_an_assembly_is_an_error_in_the_spec() =>
        Assert.Equal(
            "PANEL108",
            Assert.Single(SpecFile.Parse(Header + "namespace: " + new string('N', 1100), "test.panel.yaml").Errors).Id
        );

    private static void AssertAcceptedCompile(string position, Func<string[], SpecText[]> specsOf)
    {
        var accepted = AllNames
            .Value.Where(name =>
                SpecFile.Parse(specsOf([name])[0].GetText().ToString(), "test.panel.yaml").Errors.Count == 0
            )
            .ToList();
        Assert.True(
            accepted.Contains("class") && accepted.Count > AllNames.Value.Length * 2 / 3,
            $"Only {accepted.Count} {position} are accepted."
        );

        // Many names share a compilation, for speed. Those that differ only in case, marks or unit would collide, so they go apart.
        var batches = accepted
            .GroupBy(
                name => string.Concat(name.Replace("Milliseconds", "").Where(char.IsLetterOrDigit)),
                StringComparer.OrdinalIgnoreCase
            )
            .SelectMany(alike => alike.Index())
            .GroupBy(entry => entry.Index, entry => entry.Item)
            .SelectMany(apart => apart.Chunk(64));
        Assert.All(batches, batch => new TestProject("", specsOf(batch)).CompileStrictly());
    }

    /// <summary>Every name that generated code declares, those that the compiler adds included.</summary>
    private static IEnumerable<string> GeneratedNames()
    {
        static IEnumerable<string> NamesIn(ISymbol symbol) =>
            symbol switch
            {
                INamedTypeSymbol type => [type.Name, .. type.GetMembers().SelectMany(NamesIn)],
                IMethodSymbol method => [method.Name, .. method.Parameters.Select(parameter => parameter.Name)],
                _ => [symbol.Name],
            };

        var panel = new TestProject("", new SpecText(Whole)).Compile().GetTypeByMetadataName("Rig.P1")!;
        return NamesIn(panel).Where(SyntaxFacts.IsValidIdentifier);
    }
}
