using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Gives out the names of a header's macros. Each starts with the panel's model, and none is given twice.</summary>
internal sealed partial class CMacroNames(string model, List<string> notes)
{
    private readonly string _prefix = PrefixOf(model);
    private readonly HashSet<string> _taken = [];

    /// <summary>Turns <c>FrameRateHz</c> into <c>Frame_Rate_Hz</c>.</summary>
    public static string SeparateWords(string pascalCase) => WordStart().Replace(pascalCase, "_");

    /// <summary>A free name. Names that differ only in case or outside ASCII would meet, so the later is numbered.</summary>
    public string Claim(string wanted) => ClaimStem(wanted, [""]);

    /// <summary>A name that is free with each of the suffixes.</summary>
    public string ClaimStem(string wanted, string[] suffixes)
    {
        var plain = $"{_prefix}_{UpperWords(wanted)}";
        var name = plain;
        for (var number = 2; suffixes.Any(suffix => _taken.Contains(name + suffix)); number++)
        {
            name = $"{plain}_{Numbers.Text(number)}";
        }

        if (name != plain)
        {
            notes.Add($"{plain} is taken, so {wanted} is {name}.");
        }

        _taken.UnionWith(suffixes.Select(suffix => name + suffix));
        return name;
    }

    private static string PrefixOf(string model)
    {
        var words = UpperWords(model);
        if (words.Length == 0)
        {
            return "PANEL";
        }

        return char.IsAsciiLetter(words[0]) ? words : $"PANEL_{words}";
    }

    private static string UpperWords(string text) => CText.Words(text, '_').ToUpperInvariant();

    [GeneratedRegex("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")]
    private static partial Regex WordStart();
}
