using Spectre.Console;
using Spectre.Console.Rendering;

namespace PanelSdk.Tool;

/// <summary>
/// Where text goes. Without a width it is a pipe: then no line is wrapped.
/// A spec's text is never markup or a control sequence.
/// </summary>
internal sealed class Screen(TextWriter output, TextWriter errors, bool isColored = false, int? width = null)
{
    private const int NoWrap = 100_000;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    private bool Wraps => width > 0;

    // Setting Spectre up takes a sixth of a short run, and a pipe needs neither its colours nor its wrapping.
    private bool IsPlain => !isColored && !Wraps;

    public void Verbatim(string text) => output.Write(text);

    public void Line(string text = "") => output.Write(Printable(text) + "\n");

    public void Error(string text) => errors.Write(Printable(text) + "\n");

    public void Heading(string text)
    {
        Line();
        if (IsPlain)
        {
            WriteTrimmed(Printable(text));
            return;
        }

        Write(new Text(Printable(text), new Style(decoration: Decoration.Bold)));
    }

    /// <summary>A line that starts with a coloured word. Null is a verdict that is neither good nor bad.</summary>
    public void Verdict(bool? isGood, string word, string text)
    {
        if (IsPlain)
        {
            WriteTrimmed($"{word} {Printable(text)}");
            return;
        }

        var color = isGood switch
        {
            true => Color.Green,
            false => Color.Red,
            null => Color.Yellow,
        };
        var style = new Style(color, decoration: Decoration.Bold);
        Write(new Paragraph().Append(word, style).Append(" " + Printable(text)));
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Line(line);
        }
    }

    public void Notes(IEnumerable<string> notes)
    {
        foreach (var note in notes)
        {
            Verdict(isGood: null, "Note:", note);
        }
    }

    public void Table(string[] headers, IEnumerable<string?[]> rows)
    {
        List<string[]> cells = [.. rows.Select(row => Array.ConvertAll(row, OnOneLine))];
        if (IsPlain)
        {
            WriteTrimmed(PlainTable.Text([headers, .. cells]));
            return;
        }

        var table = new Table().Border(TableBorder.None);
        foreach (var header in headers)
        {
            var title = new Text(header, new Style(decoration: Decoration.Dim));
            table.AddColumn(new TableColumn(title).PadRight(PlainTable.GapBetweenColumns));
        }

        foreach (var row in cells)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        Write(table);
    }

    private static string OnOneLine(string? cell) => Printable(cell ?? "").Replace('\n', ' ');

    private static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));

    private void Write(IRenderable content)
    {
        var text = new StringWriter();
        var console = AnsiConsole.Create(
            new()
            {
                Ansi = isColored ? AnsiSupport.Yes : AnsiSupport.No,
                ColorSystem = isColored ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
                Out = new AnsiConsoleOutput(text),
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = width > 0 ? width.Value : NoWrap;
        console.Write(content);
        WriteTrimmed(text.ToString());
    }

    /// <summary>A table pads each line to its width.</summary>
    private void WriteTrimmed(string text)
    {
        var rendered = text.ReplaceLineEndings("\n").TrimEnd('\n');
        var lines = rendered.Split('\n').Select(line => line.TrimEnd() + "\n");
        output.Write(string.Concat(lines));
    }
}
