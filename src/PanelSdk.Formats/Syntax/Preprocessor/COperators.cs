namespace PanelSdk.Formats;

/// <summary>C's binary operators.</summary>
internal static class COperators
{
    // Loosest first.
    private static readonly string[][] Operators =
    [
        ["||"],
        ["&&"],
        ["|"],
        ["^"],
        ["&"],
        ["==", "!="],
        ["<", ">", "<=", ">="],
        ["<<", ">>"],
        ["+", "-"],
        ["*", "/", "%"],
    ];

    /// <summary>From 0 for the loosest. It is -1 for a mark that is no binary operator.</summary>
    public static int PrecedenceOf(string mark) => Array.FindIndex(Operators, marks => marks.Contains(mark));
}
