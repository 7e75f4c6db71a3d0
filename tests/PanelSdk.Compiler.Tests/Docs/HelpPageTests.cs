using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Tests;

public class HelpPageTests
{
    private static readonly DiagnosticDescriptor[] Descriptors =
    [
        .. new PanelAnalyzer().SupportedDiagnostics,
        .. typeof(PanelGenerator)
            .Assembly.GetType("PanelSdk.Generators.SpecDiagnostics", throwOnError: true)!
            .GetFields(BindingFlags.Static | BindingFlags.NonPublic)
            .Select(field => field.GetValue(null))
            .OfType<DiagnosticDescriptor>(),
    ];

    public static TheoryData<string> CodeIds =>
        [
            .. Descriptors
                .Where(descriptor => descriptor.Category == "PanelSdk.Usage")
                .Select(descriptor => descriptor.Id),
        ];

    public static TheoryData<string> SpecIds =>
        [
            .. Descriptors
                .Where(descriptor => descriptor is { Category: "PanelSdk.Spec", Id: not "PANEL100" })
                .Select(descriptor => descriptor.Id),
        ];

    [Fact]
    public void Every_diagnostic_names_a_page_that_the_index_lists()
    {
        var pages = Directory
            .GetFiles(Repository.PathOf("docs/diagnostics"), "PANEL*.md")
            .Select(Path.GetFileNameWithoutExtension);
        Assert.Equal(
            Descriptors.Select(descriptor => descriptor.Id).Concat(["PANEL900", "PANEL901"]).Order(),
            pages.Order()
        );
        Assert.All(Descriptors, descriptor =>
        {
            var hint = descriptor.Description.ToString(CultureInfo.InvariantCulture);
            Assert.Contains($"'panel explain {descriptor.Id}'", hint);
            Assert.Contains(Page(descriptor.Id), hint);
            Assert.StartsWith(
                $"# {descriptor.Id}: {descriptor.Title}\n",
                Repository.Read(Page(descriptor.Id)),
                StringComparison.OrdinalIgnoreCase
            );
            Assert.Contains(
                $"| [{descriptor.Id}]({descriptor.Id}.md) | {descriptor.Title.ToString(CultureInfo.InvariantCulture).Replace("[Within]", "`[Within]`")} |",
                Repository.Read("docs/diagnostics/README.md")
            );
        });
    }

    [Fact]
    public void A_help_link_exists_only_where_the_build_gave_an_address()
    {
        var address = typeof(PanelAnalyzer)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .SingleOrDefault(metadata => metadata.Key == "PanelSdkRepositoryUrl")
            ?.Value;

        Assert.All(Descriptors, descriptor =>
        {
            var expected = string.IsNullOrEmpty(address) ? "" : $"{address}/blob/main/{Page(descriptor.Id)}";
            Assert.Equal(expected, descriptor.HelpLinkUri);
        });
    }

    [Theory]
    [MemberData(nameof(CodeIds))]
    public async Task A_code_example_gives_the_quoted_message_until_it_is_fixed_or_suppressed(string id)
    {
        var code = Markdown.Blocks(Page(id), "csharp");
        AssertQuoted(id, await Analysis.Of(code[0]));
        Assert.Empty(await Analysis.Of(code[1]));

        Assert.Contains($"`#pragma warning disable {id}`", Repository.Read(Page(id)));
        Assert.Empty(await Analysis.Of($"#pragma warning disable {id}\n{code[0]}"));
    }

    [Theory]
    [MemberData(nameof(SpecIds))]
    public void A_spec_example_gives_the_quoted_message_until_it_is_fixed(string id)
    {
        var specs = Markdown.Blocks(Page(id), "yaml");
        var wrong = new TestProject("", new SpecText(specs[0]));
        AssertQuoted(id, wrong.Generate().SpecErrors);
        Assert.NotNull(new TestProject("", new SpecText(specs[1])).Compile().GetTypeByMetadataName("Rig.ACME_101"));

        // What NoWarn does: the diagnostic goes, and after an error the class does not come.
        var compilation = wrong.CreateCompilation();
        wrong
            .CreateDriver()
            .RunGeneratorsAndUpdateCompilation(
                compilation.WithOptions(
                    compilation.Options.WithSpecificDiagnosticOptions([new(id, ReportDiagnostic.Suppress)])
                ),
                out var suppressed,
                out var left
            );
        Assert.Empty(left);
        var isWarning =
            Descriptors.Single(descriptor => descriptor.Id == id).DefaultSeverity == DiagnosticSeverity.Warning;
        Assert.Equal(isWarning, suppressed.GetTypeByMetadataName("Rig.ACME_101") is not null);
    }

    [Fact]
    public void An_internal_failure_gives_the_quoted_message()
    {
        var project = new TestProject();
        AssertQuoted(
            "PANEL100",
            project
                .CreateDriver()
                .AddAdditionalTexts([new FailingText()])
                .RunGenerators(project.CreateCompilation())
                .GetRunResult()
                .Diagnostics
        );
    }

    private static string Page(string id) => $"docs/diagnostics/{id}.md";

    private static void AssertQuoted(string id, IEnumerable<Diagnostic> diagnostics)
    {
        var reported = string.Join(
            "\n",
            diagnostics.Select(diagnostic =>
                $"{(diagnostic.Severity == DiagnosticSeverity.Error ? "error" : "warning")} {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}"
            )
        );
        var quoted = Regex.Replace(Markdown.Blocks(Page(id), "text")[0], "\n +", " ").TrimEnd();
        Assert.Matches($"^(error|warning) {id}: ", quoted);
        Assert.True(reported == quoted, $"The page should quote: {reported}");
    }

    private sealed class FailingText : AdditionalText
    {
        public override string Path => "acme.panel.yaml";

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            throw new InvalidOperationException("The text is not available.");
    }
}
