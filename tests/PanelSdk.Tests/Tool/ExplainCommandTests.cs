namespace PanelSdk.Tests;

public class ExplainCommandTests : ToolRig
{
    private static readonly string[] Ids =
    [
        .. Directory
            .GetFiles(Repository.PathOf("docs/diagnostics"), "PANEL*.md")
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Order(StringComparer.Ordinal),
    ];

    [Fact]
    public void Every_page_is_printed_whole()
    {
        Assert.Contains("PANEL900", Ids);
        Assert.All(Ids, id => Assert.Equal(Repository.Read($"docs/diagnostics/{id}.md"), Run(0, $"explain {id}")));
    }

    [Theory]
    [InlineData("panel002")]
    [InlineData("PANEL002:")]
    [InlineData("Panel2")]
    [InlineData("2")]
    public void An_id_is_taken_as_people_type_it(string typed)
    {
        var page = Json(0, $"explain {typed}");

        Assert.Equal("PANEL002", (string?)page["id"]);
        Assert.Equal("values that are each in range are illegal together", (string?)page["title"]);
    }

    [Fact]
    public void Without_an_id_every_diagnostic_is_listed()
    {
        Assert.Equal(Ids, Json(0, "explain").AsArray().Select(page => (string?)page!["id"]));
        Assert.Matches("PANEL900 +the compiler is too old", Run(0, "explain"));
    }

    [Theory]
    [InlineData("PANEL999")]
    [InlineData("CS0246")]
    [InlineData("NewPanel.yaml")]
    [InlineData("99999999999999999999")]
    public void An_unknown_id_says_how_to_list_them(string typed) =>
        Assert.Equal(
            $"There is no diagnostic '{typed}'. 'panel explain' lists them all.\n",
            Run(2, $"explain {typed}")
        );
}
