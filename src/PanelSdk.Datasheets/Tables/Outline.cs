using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Datasheets;

/// <summary>Follows a datasheet's headings, and tells them from numbered notes, captions and its table of contents.</summary>
internal sealed partial class Outline
{
    private const int MostHeadingWords = 14;
    private const int MostCaptionWords = 7;

    // A heading may be lost in a picture.
    private const int LongestStep = 3;

    private int[] _number = [0];

    public Section Current { get; private set; } = new(number: null, title: "", default, parent: null);

    /// <summary>Whether a line has the shape of a numbered heading.</summary>
    public static bool LooksNumbered(string text) =>
        Numbered().Match(text) is { Success: true } heading
        && heading.Groups["number"].Value.AsSpan().ContainsAny('.', '-');

    /// <summary>True if the line starts a section.</summary>
    public bool Take(string text, Place place, bool isMarkedHeading)
    {
        if (InContents().IsMatch(text))
        {
            return false;
        }

        if (Numbered().Match(text) is { Success: true } heading)
        {
            return TakeNumbered(heading.Groups["number"].Value, heading.Groups["title"].Value, place, isMarkedHeading);
        }

        TakeCaption(text, place, isMarkedHeading);
        return false;
    }

    private static int WordCount(string text) => text.Count(letter => letter == ' ') + 1;

    private bool TakeNumbered(string printedNumber, string title, Place place, bool isMarkedHeading)
    {
        int[] number =
        [
            .. Digits().Matches(printedNumber).Select(part => int.Parse(part.Value, CultureInfo.InvariantCulture)),
        ];
        number = number is [var chapter, 0] ? [chapter] : number;
        var isSentence =
            WordCount(title) > MostHeadingWords || (title.EndsWith('.') && WordCount(title) > MostCaptionWords - 2);
        var isKnown =
            Section.KindOf(title) != SectionKind.Unknown && (number[0] >= _number[0] || WordCount(title) <= 4);
        if (!isMarkedHeading && (isSentence || !(isKnown || Follows(number))))
        {
            return false;
        }

        var text = string.Join('.', number);
        if (Current.IsNumbered && Current.Number == text && Current.Title == title)
        {
            return false;
        }

        var parent = Current.WithParents.FirstOrDefault(outer =>
            outer.IsNumbered && text.StartsWith(outer.Number + ".", StringComparison.Ordinal)
        );
        (Current, _number) = (new(text, title, place, parent), number);
        return true;
    }

    /// <summary>Whether a number is a small step on from the last heading's.</summary>
    private bool Follows(int[] number)
    {
        var level = number.AsSpan().CommonPrefixLength(_number);
        if (level == number.Length)
        {
            return false;
        }

        var step = number[level] - _number.ElementAtOrDefault(level);
        return step is > 0 and <= LongestStep && number.Skip(level + 1).All(part => part <= LongestStep);
    }

    /// <summary>A caption or an unnumbered heading holds until the next, and stays inside the numbered section.</summary>
    private void TakeCaption(string text, Place place, bool isMarkedHeading)
    {
        var isTableCaption = TableCaption().IsMatch(text);
        var numbered = Current.WithParents.FirstOrDefault(section => section.IsNumbered);
        var mayBeHeading = WordCount(text) <= MostCaptionWords && !NotAHeading().IsMatch(text);
        if (!(isTableCaption || isMarkedHeading || mayBeHeading))
        {
            return;
        }

        // Where the sections are numbered, a few loose words are more often a figure's label. Only ratings are too grave to miss.
        var kind = Section.KindOf(text);
        var isTrusted = isTableCaption || isMarkedHeading || numbered is null || kind == SectionKind.Absolute;
        if (isTrusted && (kind != SectionKind.Unknown || isTableCaption || isMarkedHeading))
        {
            Current = new(number: null, text, place, numbered);
        }
    }

    [GeneratedRegex(
        @"^(?<number>[1-9][0-9]?(?:[.-] ?[0-9]{1,2}){0,4}[.)]?)(?: ?[-:] | |(?<=[.)]))(?<title>[^A-Za-z0-9]{0,12}(?:[A-Z][A-Za-z][A-Za-z/ -]|[a-z][A-Z]{2}|[A-Z][-/0-9]).*?):?$"
    )]
    private static partial Regex Numbered();

    [GeneratedRegex(@"[.…·_-]{4,} ?[0-9]*$|…")]
    private static partial Regex InContents();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^[<\[(]? ?(?i:table) ?[0-9]")]
    private static partial Regex TableCaption();

    [GeneratedRegex(@"^(?i:note|fig)|^[a-z(]|[.,=]$|[=0-9]{2}| (?:is|are|the|to|be|in) ")]
    private static partial Regex NotAHeading();
}
