using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Each connector, drawn and as a table.</summary>
internal static class ConnectorSection
{
    private const int MostRowsInOneColumn = 5;

    public static Markup? Render(PanelSpec panel) =>
        panel.Connectors.Count == 0
            ? null
            : Html(
                $"""
                <p class='intro'>Pins are drawn in number order, and a bracket joins a pair. See the datasheet for where pin 1 sits on the part.</p>
                {panel.Connectors.Select(Article)}
                """
            );

    private static Markup Article(Connector connector)
    {
        var legend = connector
            .Pins.Select(pin => pin.Role)
            .Distinct()
            .Order()
            .Select(RoleStyle.Of)
            .Select(role => Html($"<li>{role.Chip}{role.Name}</li>"));
        var parts = Dotted(
            connector.Parts.Count > 0 ? "Fitted: " + string.Join(", ", connector.Parts) : null,
            connector.Mates.Count > 0 ? "Mates with: " + string.Join(", ", connector.Mates) : null
        );
        var runs = Runs(connector);
        var columns = runs.Chunk(runs.Count > MostRowsInOneColumn ? (runs.Count + 1) / 2 : MostRowsInOneColumn)
            .Select(column =>
                Html(
                    $"""
                    <table class='pins'><thead><tr><th>Pin</th><th>Name</th><th>Function</th></tr></thead>
                    {column.Select(
                        (run, index) => Row(run.First, run.Last, index > 0 ? column[index - 1].First.Note : null)
                    )}
                    </table>
                    """
                )
            );
        return Html(
            $"""
            <article>
            <div class='whole'>
            {Heading(connector.Name, connector.Description, connector.Section)}{Detail(parts)}{Note(connector.Note)}
            {ConnectorDrawing.Render(connector)}
            <ul class='legend'>{legend}</ul>
            </div>
            <div class='halves'>{columns}</div>
            </article>
            """
        );
    }

    /// <summary>Neighbours that differ only in their number share a row.</summary>
    private static List<(Pin First, int Last)> Runs(Connector connector)
    {
        List<(Pin First, int Last)> runs = [];
        foreach (var pin in connector.Pins)
        {
            if (runs is [.., var (first, _)] && first == pin with { Number = first.Number, Name = first.Name })
            {
                runs[^1] = (first, pin.Number);
            }
            else
            {
                runs.Add((pin, pin.Number));
            }
        }

        return runs;
    }

    private static Markup Row(Pin pin, int last, string? noteAbove)
    {
        var role = RoleStyle.Of(pin.Role);
        var traits = Dotted(
            pin.Description is null ? null : role.Name,
            Direction(pin.Direction),
            pin.Volts is { } volts ? Numbers.Text(volts, PanelUnit.Volts) : null,
            pin.PairPin is { } partner ? $"pair with {Numbers.Text(partner)}" : null
        );
        var levels = Dotted(
            Level("High", pin.Levels?.High),
            Level("Low", pin.Levels?.Low),
            Level("Open", pin.Levels?.Open)
        );
        return Html(
            $"""
            <tbody><tr><td>{role.Chip}{pin.Number}{HtmlIf(
                last > pin.Number,
                $"–{last}"
            )}</td><th scope='row'>{pin.PrintedName}</th>
            <td><span class='meaning'>{pin.Description ?? role.Name}</span> <span class='traits'>{traits}</span>{Detail(
                levels
            )}</td></tr>{NoteRow(pin.Note, noteAbove, 3)}</tbody>
            """
        );
    }

    private static string? Level(string level, string? meaning) => meaning is null ? null : $"{level}: {meaning}";

    private static string? Direction(PinDirection direction) =>
        direction switch
        {
            PinDirection.Input => "input",
            PinDirection.Output => "output",
            PinDirection.OpenDrain => "open drain",
            PinDirection.Bidirectional => "bidirectional",
            _ => null,
        };
}
