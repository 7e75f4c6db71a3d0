using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Hands out properties and remembers which, so that a note can name the rest.</summary>
internal sealed partial class LinuxProperties(List<string> notes)
{
    // These say where a device is and how it is wired up, and not what it sends.
    private const string Identity = "/.*/|compatible|status|reg|reg-names|name|label|model|(linux,)?phandle|#.*";
    private const string Wiring = "remote-endpoint|backlight|ddc-i2c-bus|pinctrl-.*|.*-supply|(.*-)?gpios?";
    private const string Resources = "clocks|clock-names|interrupts|interrupt-parent|resets|reset-names|power-domains";
    private const string Software = "rotation|u-boot,.*|bootph-.*";

    private readonly HashSet<DtsProperty> _taken = [];

    public DtsProperty? Take(DtsNode node, string name)
    {
        var property = node[name];
        if (property is not null)
        {
            _taken.Add(property);
        }

        return property;
    }

    public bool Flag(DtsNode node, string name) => Take(node, name) is not null;

    /// <summary>A property that is no string stays unread.</summary>
    public string? Text(DtsNode node, string name) =>
        node.Text(name) is null ? null : Take(node, name)!.Strings.First();

    /// <summary>The first cell, as the kernel takes it. Null, with a note, if it cannot be evaluated.</summary>
    public uint? Cell(DtsNode node, string name) => DtsValues.Optional(Take(node, name), leastCells: 1, notes)?[0];

    public void NoteUnread(IEnumerable<DtsNode> nodes)
    {
        foreach (var node in nodes.Distinct())
        {
            var unread = node
                .Properties.Values.Where(property => !_taken.Contains(property) && !NoBearing().IsMatch(property.Name))
                .Select(property => property.Name)
                .ToList();
            if (unread.Count > 0)
            {
                notes.Add(
                    $"{node.Place}: these properties of '{node.Name}' are not read: {string.Join(", ", unread)}."
                );
            }
        }
    }

    [GeneratedRegex($"^({Identity}|{Wiring}|{Resources}|{Software})$")]
    private static partial Regex NoBearing();
}
