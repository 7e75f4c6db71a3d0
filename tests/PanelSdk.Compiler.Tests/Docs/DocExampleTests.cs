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

    // The diagnostics' pages and the walk-through have tests of their own.
    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path))
                .Append("README.md")
                .Where(page => page != "docs/add-your-panel.md" && Markdown.Blocks(page, "csharp").Length > 0),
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

    [Fact]
    public void Every_link_between_pages_leads_to_a_file() =>
        Assert.All(
            Directory
                .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
                .Append(Repository.PathOf("README.md"))
                .SelectMany(page =>
                    Link()
                        .Matches(File.ReadAllText(page))
                        .Select(link => Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
                ),
            target => Assert.True(Path.Exists(target))
        );

    [GeneratedRegex(@"(?:error|warning) (PANEL00\d)")]
    private static partial Regex ShownError();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
