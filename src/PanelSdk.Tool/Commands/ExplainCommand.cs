using System.CommandLine;

namespace PanelSdk.Tool;

internal static class ExplainCommand
{
    public static Subcommand Create()
    {
        var id = new Argument<string?>("ID")
        {
            Description = "A diagnostic's id, such as PANEL002. Leave it out to list them all.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("explain", "Print the help page of a diagnostic.") { id };
        return new(command, parsed => parsed.GetValue(id) is { } typed ? Explain(typed) : ListAll());
    }

    private static Report Explain(string typedId)
    {
        var page = HelpPage.Find(typedId)
            ?? throw new UsageException($"There is no diagnostic '{typedId}'. 'panel explain' lists them all.");

        return new(Passed: true, page, screen => screen.Verbatim(page.Markdown));
    }

    private static Report ListAll()
    {
        var pages = HelpPage.All();
        var rows = pages.Select(page => new[] { page.Id, page.Title });
        var json = pages.Select(page => new HelpTitleJson(page.Id, page.Title)).ToList();
        return new(Passed: true, json, screen => screen.Table(["Id", "Means"], rows));
    }
}
