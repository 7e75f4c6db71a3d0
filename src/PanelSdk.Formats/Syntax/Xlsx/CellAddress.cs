using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>A spreadsheet's name for a cell, such as <c>B3</c>.</summary>
/// <param name="Column">Counted from 0.</param>
/// <param name="Row">Counted from 1.</param>
internal readonly partial record struct CellAddress(int Column, int Row)
{
    private const int Letters = 26;

    public static CellAddress? Parse(string? text)
    {
        var match = Address().Match(text ?? "");
        if (!match.Success)
        {
            return null;
        }

        var column = match.Groups[1].Value.Aggregate(0, (sum, letter) => (sum * Letters) + (letter - 'A' + 1));
        return new(column - 1, int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture));
    }

    public static string ColumnName(int column)
    {
        var lastLetter = (char)('A' + (column % Letters));
        return column < Letters ? $"{lastLetter}" : ColumnName((column / Letters) - 1) + lastLetter;
    }

    public override string ToString() => ColumnName(Column) + Numbers.Text(Row);

    [GeneratedRegex("^([A-Z]{1,3})([0-9]{1,7})$")]
    private static partial Regex Address();
}
