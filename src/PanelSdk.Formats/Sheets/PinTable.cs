using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>A connector's pins as a table, in two halves if it is long.</summary>
internal static class PinTable
{
    private const int MostRowsInOneHalf = 5;
    private const int ColumnCount = 3;

    public static IEnumerable<Markup> Halves(Connector connector)
    {
        var runs = Runs(connector);
        var rowsPerHalf = runs.Count > MostRowsInOneHalf ? (runs.Count + 1) / 2 : MostRowsInOneHalf;
        return runs.Chunk(rowsPerHalf).Select(half => Half(half, connector));
    }

    private static List<PinRun> Runs(Connector connector)
    {
        List<PinRun> runs = [];
        foreach (var pin in connector.Pins)
        {
            if (runs.Count > 0 && runs[^1].IsContinuedBy(pin))
            {
                runs[^1] = runs[^1] with { Last = pin };
            }
            else
            {
                runs.Add(new PinRun(pin, Last: pin));
            }
        }

        return runs;
    }

    private static Markup Half(PinRun[] runs, Connector connector)
    {
        List<Markup> rows = [];
        string? noteAbove = null;
        foreach (var run in runs)
        {
            rows.Add(Row(run, noteAbove, connector));
            noteAbove = run.First.Note;
        }

        return Html(
            $"""
            <table class='pins'><thead><tr><th>Pin</th><th>Name</th><th>Function</th></tr></thead>
            {rows}
            </table>
            """
        );
    }

    private static Markup Row(PinRun run, string? noteAbove, Connector connector)
    {
        var pin = run.First;
        var role = RoleStyle.Of(pin.Role);
        var toLast = HtmlIf(run.Last.Number > pin.Number, $"–{run.Last.Place}");
        var roleName = pin.IsRoleInferred ? $"{role.Name} (inferred)" : role.Name;
        var meaning = pin.Description ?? roleName;
        var traits = Dotted(
            pin.Description is null ? null : roleName,
            Direction(pin.Direction),
            pin.Volts is { } volts ? Numbers.Text(volts, PanelUnit.Volts) : null,
            pin.PairPin is { } partner ? $"pair with {PlaceOf(partner, connector)}" : null
        );
        var levels = Levels(pin.Levels);
        var circuit = Detail(pin.Circuit is null ? null : $"Circuit: {pin.Circuit}");
        var note = NoteRow(pin.Note, noteAbove, ColumnCount);
        return Html(
            $"""
            <tbody><tr><td>{role.Chip}{pin.Place}{toLast}</td><th scope='row'>{pin.PrintedName}</th>
            <td><span class='meaning'>{meaning}</span> <span class='traits'>{traits}</span>{levels}{circuit}</td></tr>{note}</tbody>
            """
        );
    }

    private static string PlaceOf(int number, Connector connector) =>
        connector.Pins.FirstOrDefault(pin => pin.Number == number)?.Place ?? Numbers.Text(number);

    private static string? Direction(PinDirection direction) =>
        direction switch
        {
            PinDirection.Input => "input",
            PinDirection.Output => "output",
            PinDirection.OpenDrain => "open drain",
            PinDirection.Bidirectional => "bidirectional",
            _ => null,
        };

    private static Markup Levels(PinLevels? levels)
    {
        var high = Level("High", levels?.High);
        var low = Level("Low", levels?.Low);
        var open = Level("Open", levels?.Open);
        return Detail(Dotted(high, low, open));
    }

    private static string? Level(string level, string? meaning) => meaning is null ? null : $"{level}: {meaning}";

    /// <summary>Neighbours that differ only in their number, and so share a row.</summary>
    private sealed record PinRun(Pin First, Pin Last)
    {
        // Lettered pins may skip numbers, so a range of them could name pins that do not exist.
        public bool IsContinuedBy(Pin pin) =>
            pin.Designator is null
            && pin.IsRoleInferred == First.IsRoleInferred
            && First == pin with { Number = First.Number, Name = First.Name };
    }
}
