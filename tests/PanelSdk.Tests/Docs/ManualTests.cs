using System.Text.RegularExpressions;
using PanelSdk.Datasheets;

namespace PanelSdk.Tests;

public sealed partial class ManualTests : ToolRig
{
    private static readonly string[] FailingReports = ["Illegal:", "Fail:", "No:"];

    // The tutorial also builds a project, so the packages' tests follow it.
    public static TheoryData<string> PagesWithCommands =>
        [.. Markdown.Pages.Where(page => page != Markdown.Tutorial && Markdown.Blocks(page, "console").Length > 0)];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Each_command_prints_what_its_page_shows(string page)
    {
        foreach (var step in Markdown.Blocks(page, "console").SelectMany(Transcript.In))
        {
            var fails = FailingReports.Any(report => step.Shown.Contains(report, StringComparison.Ordinal));
            var command = FileName().Replace(step.Command["panel".Length..], "@$0");

            var output = Run(exitCode: fails ? 1 : 0, command);

            step.AssertShows(output.Replace(PathOf("") + Path.DirectorySeparatorChar, "", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_its_heading() =>
        Assert.Empty(Markdown.Pages.SelectMany(BrokenLinksOn));

    [Fact]
    public void The_readme_links_to_every_page()
    {
        var readme = Repository.Read("README.md");
        var pages = Markdown.Pages.Where(page =>
            page != "README.md" && !page.Contains("/PANEL", StringComparison.Ordinal)
        );

        Assert.All(pages, page => Assert.Contains($"]({page})", readme, StringComparison.Ordinal));
    }

    [Fact]
    public void The_tutorial_s_datasheet_has_the_pages_that_it_was_made_from()
    {
        File.WriteAllBytes(PathOf("nova-70.pdf"), TutorialSheet.Pdf());

        Assert.Equal(
            DatasheetDraft.Read(PathOf("nova-70.pdf")).SpecText,
            DatasheetDraft.Read(Repository.PathOf("samples/Tutorial/nova-70.pdf")).SpecText
        );
    }

    private static IEnumerable<string> BrokenLinksOn(string page)
    {
        foreach (Match link in Link().Matches(Repository.Read(page)))
        {
            var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
            var target = Repository.PathOf(file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, file));
            if (!Path.Exists(target) || (anchor.Length > 0 && !AnchorsOf(target).Contains(anchor)))
            {
                yield return $"{page}: {link.Value}";
            }
        }
    }

    private static IEnumerable<string> AnchorsOf(string path) =>
        Heading()
            .Matches(File.ReadAllText(path))
            .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    [GeneratedRegex(@"(?<= )[a-z][\w.-]*\.[a-z]+\b")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"^#+ (.*)", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
