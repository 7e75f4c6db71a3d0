using System.Globalization;

namespace PanelSdk.Tests;

public class MeasurementsPageTests
{
    private const string Page = "docs/guides/factory-tests.md";

    private const string CapturedConsole = """
        public static class Console
        {
            public static readonly System.IO.StringWriter Text = new() { NewLine = "\n" };
            public static void WriteLine(object line) => Text.WriteLine(line);
        }
        """;

    [Fact]
    public void The_example_prints_what_the_page_shows()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var program = new TestProject(Markdown.Blocks(Page, "csharp")[0] + CapturedConsole).Load();
        program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);

        var printed = program.GetType("Console")!.GetField("Text")!.GetValue(null)!.ToString();
        Assert.Equal(Markdown.Blocks(Page, "text")[0], printed);
    }
}
