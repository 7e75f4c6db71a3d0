using System.Globalization;

namespace PanelSdk.Tests;

public class AddYourPanelTests
{
    private const string Page = "docs/guides/add-your-panel.md";

    [Fact]
    public async Task The_walk_through_builds_and_prints_what_the_page_shows()
    {
        const string CapturedConsole =
            "public static class Console { public static readonly System.IO.StringWriter Text = new() { NewLine = \"\\n\" }; public static void WriteLine(object line) => Text.WriteLine(line); }";
        var project = new TestProject(
            Markdown.Blocks(Page, "csharp")[0] + CapturedConsole,
            new SpecText(Markdown.Blocks(Page, "yaml")[0])
        );
        Assert.Empty(await Analysis.Of(project.Compile()));

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var program = project.Load();
        program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);

        Assert.Equal(
            Markdown.Blocks(Page, "text")[0],
            program.GetType("Console")!.GetField("Text")!.GetValue(null)!.ToString()
        );
    }
}
