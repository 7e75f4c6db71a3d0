using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Finds connectors' names, such as <c>CN2</c> and <c>J1</c>, in a title.</summary>
internal static partial class ConnectorNames
{
    public static string? FirstIn(string text) => Name().Match(text) is { Success: true } name ? name.Value : null;

    /// <summary>Null if the text names none, or several.</summary>
    public static string? OnlyIn(string text) =>
        Name().Matches(text).Select(name => name.Value).Distinct().ToList() is [var only] ? only : null;

    // East Asian titles have no spaces, so only a Latin letter or a digit beside it makes it part of a word.
    [GeneratedRegex("(?<![A-Za-z0-9_])(?:CN[A-Z]{0,2}|CON|J)[0-9]{1,3}(?![A-Za-z0-9_])")]
    private static partial Regex Name();
}
