using System.Text;
using Spectre.Console;

namespace PanelSdk.Tool;

/// <summary>Lays out a table for a pipe, in which no cell is wrapped.</summary>
internal static class PlainTable
{
    public const int GapBetweenColumns = 2;

    /// <summary>The first row has every column. Another may end early.</summary>
    public static string Text(List<string[]> rows)
    {
        var widths = new int[rows[0].Length];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Length; column++)
            {
                widths[column] = Math.Max(widths[column], WidthOf(row[column]));
            }
        }

        var text = new StringBuilder();
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Length; column++)
            {
                text.Append(row[column]).Append(' ', widths[column] - WidthOf(row[column]) + GapBetweenColumns);
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    /// <summary>A Chinese character takes two places.</summary>
    private static int WidthOf(string cell) => Ascii.IsValid(cell) ? cell.Length : cell.GetCellWidth();
}
