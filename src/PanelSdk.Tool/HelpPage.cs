using System.Globalization;
using System.Reflection;

namespace PanelSdk.Tool;

/// <summary>A diagnostic's page from <c>docs/diagnostics</c>. The build embeds each under its id.</summary>
internal sealed record HelpPage(string Id, string Title, string Markdown)
{
    private const string IdPrefix = "PANEL";

    private static Assembly Tool => typeof(HelpPage).Assembly;

    public static IReadOnlyList<HelpPage> All() => [.. Ids().Order(StringComparer.Ordinal).Select(Read)];

    /// <summary>Takes <c>PANEL002</c> in any letter case, with the colon of a build log, or its number alone.</summary>
    public static HelpPage? Find(string typedId)
    {
        var digits = typedId.Trim().TrimEnd(':');
        if (digits.StartsWith(IdPrefix, StringComparison.OrdinalIgnoreCase))
        {
            digits = digits[IdPrefix.Length..];
        }

        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var id = IdPrefix + number.ToString("000", CultureInfo.InvariantCulture);
        return Ids().Contains(id) ? Read(id) : null;
    }

    private static IEnumerable<string> Ids() =>
        Tool.GetManifestResourceNames().Where(name => name.StartsWith(IdPrefix, StringComparison.Ordinal));

    private static HelpPage Read(string id)
    {
        using var reader = new StreamReader(Tool.GetManifestResourceStream(id)!);
        var markdown = reader.ReadToEnd().ReplaceLineEndings("\n");

        // Every page starts with "# ID: title".
        var heading = markdown[..markdown.IndexOf('\n', StringComparison.Ordinal)];
        var title = heading[$"# {id}: ".Length..];
        return new(id, title, markdown);
    }
}
