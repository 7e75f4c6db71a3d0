namespace PanelSdk;

/// <summary>Keeps what the datasheet prints in the description of a limit that we converted.</summary>
internal static class PrintedValues
{
    private const string Lead = "The datasheet prints ";

    public static string Describe(Limit printed, string what = "") =>
        $"{printed.Description?.TrimEnd('.')}. {Lead}{what}{printed}";

    /// <summary>The part that <see cref="Describe"/> added, or null.</summary>
    public static string? Of(Limit limit) =>
        limit.Description?.IndexOf(Lead, StringComparison.Ordinal) is { } start and >= 0
            ? limit.Description.Substring(start)
            : null;
}
