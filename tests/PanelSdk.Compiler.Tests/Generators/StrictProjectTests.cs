using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.Specs;

namespace PanelSdk.Tests.Generators;

public class StrictProjectTests
{
    public static TheoryData<string> Specs => [.. FeatureSpecs.Names];

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp10)]
    [InlineData(LanguageVersion.Latest)]
    public void No_spec_raises_a_warning_and_every_public_member_has_a_summary(LanguageVersion language)
    {
        SpecText[] specs =
        [
            .. FeatureSpecs.Names.Select(name => new SpecText(FeatureSpecs.Read(name), name + ".panel.yaml")),
        ];
        var compilation = new TestProject("[assembly: System.CLSCompliant(true)]", specs)
        {
            Language = language,
        }.CompileStrictly();

        var panels = compilation
            .Assembly.GlobalNamespace.GetNamespaceMembers()
            .Single()
            .GetTypeMembers()
            .Where(IsWrittenAndPublic)
            .ToList();
        Assert.Equal(specs.Length, panels.Count);
        Assert.Empty(
            panels
                .SelectMany(WithMembers)
                .Where(member => !HasSummary(member))
                .Select(member => member.ToDisplayString())
        );
    }

    [Theory]
    [MemberData(nameof(Specs))]
    public void The_generated_spec_equals_the_file_read_at_run_time(string name) =>
        AssertRoundTrip(FeatureSpecs.Read(name));

    [Theory]
    [InlineData("")]
    [InlineData("general:\nconnectors:\nmodes:\npower:")]
    [InlineData("power: { section: '6', signals: { VCC: Supply } }")]
    [InlineData("electrical: { a: { min: -999999999999, typ: 0.000000001, max: 999999999999, unit: V } }")]
    [InlineData("receiver: { a: { min: 0.000000001, max: 999.999999999, unit: GHz } }")]
    [InlineData("drivers: { a: { min: -2147483648, max: 2147483648, unit: clocks }, b: 0.5 lines }")]
    [InlineData("power: { delays: { T1: { min: 1, unit: ns }, T2: { min: 24, unit: h } } }")]
    public void An_empty_part_or_an_extreme_number_survives(string part) => AssertRoundTrip(FeatureSpecs.Header + part);

    private static void AssertRoundTrip(string text)
    {
        var file = SpecFile.Parse(text, "test.panel.yaml");
        Assert.Empty(file.Errors);
        Assert.Equal(file.Spec, new TestProject("", new SpecText(text)).LoadSpec());
    }

    private static bool IsWrittenAndPublic(ISymbol symbol) =>
        symbol
            is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false }
                and not IMethodSymbol { AssociatedSymbol: not null };

    private static IEnumerable<ISymbol> WithMembers(ISymbol symbol) =>
        [symbol, .. (symbol as INamedTypeSymbol)?.GetMembers().Where(IsWrittenAndPublic).SelectMany(WithMembers) ?? []];

    private static bool HasSummary(ISymbol symbol) =>
        symbol.GetDocumentationCommentXml() is { Length: > 0 } xml
        && !string.IsNullOrWhiteSpace(XElement.Parse(xml).Element("summary")?.Value);
}
