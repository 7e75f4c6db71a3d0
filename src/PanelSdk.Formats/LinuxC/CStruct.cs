namespace PanelSdk.Formats;

/// <summary>The lines of a designated initialiser, indented with tabs as the kernel's are.</summary>
internal static class CStruct
{
    public static IEnumerable<string> Definition(string typeAndName, IEnumerable<string> fields) =>
        [$"static const struct {typeAndName} = {{", .. Indented(fields), "};"];

    /// <summary>No lines if it has no fields.</summary>
    public static IEnumerable<string> Group(string name, IEnumerable<string> fields) =>
        fields.ToList() is { Count: > 0 } lines ? [$".{name} = {{", .. Indented(lines), "},"] : [];

    public static string Number(string name, decimal value, long most = uint.MaxValue) =>
        $".{name} = {CText.Cell(name, value, most)},";

    /// <summary>Two flags a line, and no lines if there are none.</summary>
    public static IEnumerable<string> Flags(string name, IReadOnlyList<string> flags)
    {
        var rows = flags.Chunk(2).Select(row => string.Join(" | ", row)).ToList();
        return rows.Select(
            (row, index) => (index == 0 ? $".{name} = " : "\t") + row + (index == rows.Count - 1 ? "," : " |")
        );
    }

    private static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => $"\t{line}");
}
