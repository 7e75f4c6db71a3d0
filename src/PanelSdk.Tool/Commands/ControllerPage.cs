using PanelSdk.Controllers;

namespace PanelSdk.Tool;

/// <summary>What <c>list</c> and <c>show</c> say about controllers.</summary>
internal static class ControllerPage
{
    public static Report Show(ControllerSpec controller) =>
        new(Passed: true, new ControllerJson(controller), screen => Print(controller, screen));

    public static void PrintList(Screen screen) =>
        screen.Table(["Controller", "Vendor", "Link", "Description"], ControllerCatalog.All.Select(ListRow));

    private static string?[] ListRow(ControllerSpec controller)
    {
        var link = controller.Link.FirstOrDefault(choice => choice.Key == LinkChoice.Interface);
        return [controller.Model, controller.Vendor, link?.WordsText, controller.Description];
    }

    private static void Print(ControllerSpec controller, Screen screen)
    {
        screen.Line($"{controller.Vendor} {controller.Model}".TrimStart());
        screen.Lines(new[] { controller.Description, controller.Reference }.OfType<string>());
        Section(
            screen,
            "Link",
            ["Setting", "Can send", "Cite"],
            controller.Link.Select(choice => new[] { choice.Key, choice.WordsText, choice.Citation })
        );
        Section(
            screen,
            "Timing",
            ["Field", "Allowed", "Cite"],
            controller.Limits.Select(limit => new[] { limit.Key, limit.RangeText, limit.Citation })
        );
        if (controller.Clocks is { } tree)
        {
            var inputs = tree.Inputs.Select(input =>
                new[]
                {
                    input.Name,
                    $"an input of {Numbers.Text((decimal)input.FrequencyHz, PanelUnit.Hertz)}",
                    input.Citation,
                }
            );
            var stages = tree.Stages.Select(stage => new[] { stage.Name, stage.ToString(), stage.Citation });
            Section(screen, "Clocks", ["Name", "Is", "Cite"], inputs.Concat(stages));
            screen.Notes(tree.Assumption is { } assumption ? [assumption] : []);
        }

        if (controller.Gaps.Count > 0)
        {
            screen.Heading("Gaps");
            screen.Lines(controller.Gaps);
        }
    }

    private static void Section(Screen screen, string heading, string[] headers, IEnumerable<string?[]> rows)
    {
        var allRows = rows.ToList();
        if (allRows.Count > 0)
        {
            screen.Heading(heading);
            screen.Table(headers, allRows);
        }
    }
}
