namespace PanelSdk.Formats;

/// <summary>What both bindings ask of their cells.</summary>
internal static class DtsValues
{
    public static int Active(uint value, DtsProperty property) =>
        value is > 0 and <= ushort.MaxValue
            ? (int)value
            : throw property.Place.Error(
                $"'{property.Name}' gives a picture size of {value}. Give 1 to {ushort.MaxValue}."
            );

    public static SourceRange Range(
        decimal? min,
        decimal typical,
        decimal? max,
        string what,
        CPlace place,
        List<string> notes
    )
    {
        if (min > max)
        {
            notes.Add(
                $"{place}: the least {what}, {Numbers.Text(min.Value)}, "
                    + $"is above the greatest, {Numbers.Text(max.Value)}. The range is left out."
            );
            return SourceRange.Only(typical);
        }

        if (typical < min || typical > max)
        {
            notes.Add($"{place}: the typical {what}, {Numbers.Text(typical)}, is outside its own range.");
        }

        return new(min, typical, max);
    }

    /// <summary>Null where the node is in an included file, whose lines are not the input file's.</summary>
    public static long? Line(DtsNode node, InputFile file) => node.Place.File == file.Path ? node.Place.Line : null;

    /// <summary>Reads what a timing can do without, so that a fault there is only a note.</summary>
    public static List<uint>? Optional(DtsProperty? property, int leastCells, List<string> notes)
    {
        try
        {
            return property?.Cells(leastCells);
        }
        catch (InputFileException exception)
        {
            notes.Add($"{property!.Place}: '{property.Name}' is left out. {exception.Reason}");
            return null;
        }
    }
}
