using System.Globalization;
using System.Text;

namespace PanelSdk.Tests;

/// <summary>Writes a page from top to bottom. Positions are points from its top left corner.</summary>
internal sealed class PdfPage
{
    public const int Height = 842;
    public const int Margin = 40;
    public const int RowHeight = 18;

    /// <summary>In a table, a cell that is merged with the one on its left.</summary>
    private const string JoinsLeft = "<";

    /// <summary>In a table, a cell that is merged with the one above.</summary>
    private const string JoinsAbove = "^";

    private const int FontSize = 9;
    private const double UsualLetterWidth = 4.6;

    private readonly StringBuilder _content = new();

    public string Content => _content.ToString();

    /// <summary>Where the next line goes.</summary>
    public double Top { get; private set; } = 60;

    public PdfPage Lines(params string[] lines)
    {
        foreach (var line in lines)
        {
            Text(line, Margin, Top + FontSize);
            Top += RowHeight;
        }

        return this;
    }

    /// <summary>Each row has a bar between its cells. A cell's text is centred.</summary>
    public PdfPage Table(int[] widths, params string[] rows) => AddTable(widths, rows, isRuled: true);

    public PdfPage UnruledTable(int[] widths, params string[] rows) => AddTable(widths, rows, isRuled: false);

    public PdfPage Picture()
    {
        const int PictureHeight = 200;
        Top += PictureHeight + RowHeight;
        return Draw($"q 400 0 0 {PictureHeight} {Margin} {Height - Top + RowHeight} cm /Scan Do Q");
    }

    public PdfPage Text(string text, double left, double baseline, double size = FontSize, string font = "Plain")
    {
        var letters = Convert.ToHexString(Encoding.Latin1.GetBytes(text));
        return Draw($"BT /{font} {size} Tf {left} {Height - baseline} Td <{letters}> Tj ET");
    }

    /// <summary>Adds the PDF's own operators.</summary>
    public PdfPage Draw(FormattableString operators)
    {
        _content.Append(operators.ToString(CultureInfo.InvariantCulture)).Append('\n');
        return this;
    }

    private PdfPage AddTable(int[] widths, string[] rows, bool isRuled)
    {
        var cells = Array.ConvertAll(rows, row => row.Split('|', StringSplitOptions.TrimEntries));
        for (var row = 0; row < cells.Length; row++)
        {
            for (var column = 0; column < widths.Length; column++)
            {
                if (cells[row][column] is JoinsLeft or JoinsAbove)
                {
                    continue;
                }

                var columnCount = 1 + cells[row].Skip(column + 1).TakeWhile(cell => cell == JoinsLeft).Count();
                var rowCount = 1 + cells.Skip(row + 1).TakeWhile(below => below[column] == JoinsAbove).Count();
                var (left, width) = (Margin + widths[..column].Sum(), widths[column..(column + columnCount)].Sum());
                var (top, height) = (Top + (row * RowHeight), rowCount * RowHeight);
                var text = cells[row][column];
                Text(text, left + ((width - (text.Length * UsualLetterWidth)) / 2), top + (height / 2) + 3);
                if (isRuled)
                {
                    Draw($"{left} {Height - top - height} {width} {height} re S");
                }
            }
        }

        Top += (rows.Length + 1) * RowHeight;
        return this;
    }
}
