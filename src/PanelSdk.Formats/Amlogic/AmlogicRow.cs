namespace PanelSdk.Formats;

/// <summary>Some cells of a property, which are written on one line with a comment.</summary>
internal sealed record AmlogicRow(string Cells, string Meaning)
{
    /// <summary>The driver keeps everything but clocks and delays in 16 bits.</summary>
    public static AmlogicRow Of(string meaning, params decimal[] values)
    {
        var cells = values.Select(value => CText.Cell($"One of '{meaning}'", value, most: ushort.MaxValue));
        return new AmlogicRow(string.Join(' ', cells), meaning);
    }

    public static AmlogicRow OfClocks(string meaning, params decimal[] clocksHz)
    {
        var cells = clocksHz.Select(clockHz => CText.Cell("A pixel clock in Hz", clockHz));
        return new AmlogicRow(string.Join(' ', cells), meaning);
    }

    /// <summary>The text of a property that has these rows.</summary>
    public static string Property(string name, params AmlogicRow[] rows)
    {
        List<string> lines = [];
        foreach (var row in rows[..^1])
        {
            lines.Add($"{row.Cells} {CText.Comment(row.Meaning)}");
        }

        var last = rows[^1];
        lines.Add($"{last.Cells}>; {CText.Comment(last.Meaning)}");
        return $"""
            {name} = <
                {DtsText.Nested(depth: 1, lines)}
            """;
    }
}
