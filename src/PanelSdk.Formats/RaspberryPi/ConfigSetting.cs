using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>A line of a Raspberry Pi's config.txt, or one parameter of an overlay in it.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Name">What stands before the equals sign.</param>
/// <param name="Value">What follows it. Empty for a flag.</param>
/// <param name="Filter">The heading that it stands under, such as <c>[pi4]</c>. Null where it holds for all.</param>
internal sealed partial record ConfigSetting(int Line, string Name, string Value, string? Filter)
{
    /// <summary>Every line that is in force on some board, in order.</summary>
    public static IEnumerable<ConfigSetting> FindAll(string text)
    {
        string? filter = null;
        var isSwitchedOff = false;
        var lines = text.Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            var line = lines[index].Split('#')[0].Trim();
            if (line is ['[', .., ']'])
            {
                // Only [all] ends a [none].
                filter = line == "[all]" ? null : line;
                isSwitchedOff = filter is not null && (isSwitchedOff || line == "[none]");
            }
            else if (!isSwitchedOff && Assignment().Match(line) is { Success: true } match)
            {
                yield return new(index + 1, match.Groups["name"].Value, match.Groups["value"].Value, filter);
            }
        }
    }

    /// <summary>A decimal number, or a hexadecimal one after 0x. Null for anything else.</summary>
    public static int? ParseNumber(string word)
    {
        var isHex = word.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        var style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        var isNumber = int.TryParse(isHex ? word[2..] : word, style, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= 0 ? number : null;
    }

    /// <summary>The parameters of a <c>dtparam</c> line. On a <c>dtoverlay</c> line, the first is the overlay's name.</summary>
    public List<ConfigSetting> Parameters() =>
        [
            .. Value
                .Split([',', ':'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(parameter => parameter.Split('=', 2, StringSplitOptions.TrimEntries))
                .Select(parts => this with { Name = parts[0], Value = parts.ElementAtOrDefault(1) ?? "" }),
        ];

    // The firmware also takes a space for the equals sign.
    [GeneratedRegex(@"^(?<name>\w+)(?:\s*=\s*|\s+)(?<value>.*)$")]
    private static partial Regex Assignment();
}
