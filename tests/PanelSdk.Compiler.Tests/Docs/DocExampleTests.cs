using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Tests;

public partial class DocExampleTests
{
    private const string Usings =
        "using System.Device.Gpio; using System.Device.Pwm; using System.Threading.Tasks; using PanelSdk.Gpio;\n";

    private static readonly string[] Libraries =
    [
        "PanelSdk.Datasheets",
        "PanelSdk.Formats",
        "PanelSdk.Gpio",
        "System.Device.Gpio",
        "System.Memory",
    ];

    private static readonly string[] WithTestsOfTheirOwn =
    [
        "docs/diagnostics/",
        "docs/guides/add-your-panel.md",
        Markdown.Tutorial,
    ];

    public static TheoryData<string> Pages =>
        [
            .. Markdown
                .Pages.Where(page =>
                    !WithTestsOfTheirOwn.Any(start => page.StartsWith(start, StringComparison.Ordinal))
                )
                .Where(page => Markdown.Blocks(page, "csharp").Length > 0),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Each_example_compiles_with_just_the_errors_that_its_page_shows(string page)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Libraries.Contains(Path.GetFileNameWithoutExtension(path)))
            .Select(path => MetadataReference.CreateFromFile(path));
        var reported = new List<string>();
        foreach (var example in Markdown.Blocks(page, "csharp"))
        {
            reported.AddRange(
                (
                    await Analysis.Of(new TestProject(Usings + example) { References = [.. references] }.Compile())
                ).Select(diagnostic => diagnostic.Id)
            );
        }

        Assert.Equal(ShownError().Matches(Repository.Read(page)).Select(match => match.Groups[1].Value), reported);
    }

    [GeneratedRegex(@"(?:error|warning) (PANEL00\d)")]
    private static partial Regex ShownError();
}
