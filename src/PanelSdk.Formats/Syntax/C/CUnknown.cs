namespace PanelSdk.Formats;

/// <summary>Why a C file does not give a value.</summary>
/// <param name="Place">Where the value is needed.</param>
/// <param name="Name">The name that is missing or in doubt. Null if the cause is another.</param>
/// <param name="Cause">A clause with no full stop, such as <c>'LCD_WIDTH' is not defined</c>.</param>
/// <param name="Remedy">A sentence that says what to do.</param>
internal sealed record CUnknown(
    CPlace Place,
    string? Name,
    string Cause,
    string Remedy = "Write the value in its place."
)
{
    public const string Decide =
        "Define the macros of that condition at the top of the file, or run it through cpp first.";

    public static CUnknown Undefined(CToken name) =>
        name.Doubt is { } doubt
            ? new(name.Place, name.Text, doubt, Decide)
            : new(
                name.Place,
                name.Text,
                $"{name} is not defined",
                "Define it, or put the header that does beside the file."
            );

    /// <summary>For a note.</summary>
    public string Describe(string subject) => $"{Place}: {subject} is not known: {Cause}.";

    public InputFileException Error(string subject) => Place.Error($"{subject} is not known: {Cause}. {Remedy}");
}
