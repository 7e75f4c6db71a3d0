using System.Text.RegularExpressions;
using PanelSdk.Specs;

namespace PanelSdk.Datasheets;

/// <summary>Tidies what a cell prints, and tells a value from other text.</summary>
internal static partial class Printed
{
    private const int LongestValueCharacters = 30;

    /// <summary>One line with plain dashes, spaces and signs.</summary>
    public static string Tidy(string text)
    {
        var plain = string.Concat(text.Select(Plain))
            .Replace("ﬁ", "fi", StringComparison.Ordinal)
            .Replace("ﬂ", "fl", StringComparison.Ordinal);
        return Spaces().Replace(plain, " ").Trim();
    }

    /// <summary>The value without its footnote. Empty for a dash.</summary>
    public static string Value(string cell)
    {
        var text = SpaceAfterSign().Replace(Footnote().Replace(cell, ""), "");
        text = SpaceInsideBrackets().Replace(text, "").Trim();
        return Dash().IsMatch(text) ? "" : text;
    }

    public static bool IsDash(string cell) => cell.Length > 0 && Dash().IsMatch(cell);

    /// <summary>A number, perhaps in brackets or with its unit, or a formula such as <c>0.7 VDD</c>, or <c>TBD</c>.</summary>
    public static bool IsValue(string value) =>
        value.Length is > 0 and <= LongestValueCharacters
        && !LostPoint().IsMatch(value)
        && (IsNumber(value) || Formula().IsMatch(value));

    public static bool IsNumber(string value) => Number().IsMatch(value);

    /// <summary>The two ends of <c>-0.3 ~ 4.6</c> or <c>0 to 50</c>.</summary>
    public static (string Min, string Max)? Span(string value) =>
        SpanOfValues().Match(value) is { Success: true } span
        && IsValue(span.Groups[1].Value)
        && IsValue(span.Groups[2].Value)
            ? (span.Groups[1].Value, span.Groups[2].Value)
            : null;

    /// <summary>The unit without brackets. Empty for a dash.</summary>
    public static string Unit(string cell)
    {
        var unit = Bracketed().Replace(Footnote().Replace(cell, "").Trim(), "$1").Trim();
        return Dash().IsMatch(unit) ? "" : unit;
    }

    /// <summary>Whether a text is a unit that a spec takes, or one of a timing's.</summary>
    public static bool IsUnit(string unit) =>
        unit.Length > 0
        && (
            UnitNames.Find(unit, out _) is not null
            || Vocabulary.Of("units.clocks").Has(unit)
            || Vocabulary.Of("units.lines").Has(unit)
        );

    private static char Plain(char letter) =>
        letter switch
        {
            '‐' or '‑' or '‒' or '–' or '—' or '―' or '−' or 'ー' or '─' => '-',
            '≦' or '⩽' => '≤',
            '≧' or '⩾' => '≥',
            '∼' or '〜' => '~',
            '˚' => '°',
            '∗' => '*',
            >= '！' and <= '～' => (char)(letter - '！' + '!'),
            _ when char.IsWhiteSpace(letter) => ' ',
            _ when char.IsControl(letter)
                    || char.IsSurrogate(letter)
                    || letter is (>= '\uE000' and <= '\uF8FF') or '\uFEFF' or >= '\uFFF0' => '?',
            _ => letter,
        };

    [GeneratedRegex(" {2,}")]
    private static partial Regex Spaces();

    // A mark in brackets counts as a footnote only behind something else: alone it is a provisional value.
    [GeneratedRegex(@"(?<=\S) ?(\(\*?\d\)|⁽\S{1,5}⁾|\(?(?i:note) ?\d{1,2}\)?)$|(?<=\d) ?\*$")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"(?<=^\(?[-+±]) (?=\d)")]
    private static partial Regex SpaceAfterSign();

    [GeneratedRegex(@"(?<=\() | (?=\))")]
    private static partial Regex SpaceInsideBrackets();

    [GeneratedRegex(@"^\(?[-_/ ]*\)?$")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^[\[(](.*)[\])]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^\(?[-+±]?[0-9]+([.,][0-9]+)*\)?$")]
    private static partial Regex Number();

    // Recognised text drops decimal points, and 07 was 0.7.
    [GeneratedRegex(@"^\(?[-+]?0[0-9]")]
    private static partial Regex LostPoint();

    [GeneratedRegex(@"^(?!.*[0-9)] \(?[-+]?[0-9])[-+±(]*[A-Za-z0-9][A-Za-z0-9_.,+*×/%±µμΩ℃°() -]*$")]
    private static partial Regex Formula();

    [GeneratedRegex(@"^(\S+?) ?(?:~| to |\.\.\.?) ?(\S.*)$")]
    private static partial Regex SpanOfValues();
}
