using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>A name that stands for a run of numbered signals, such as <c>R7~R0</c> or <c>DB[17:0]</c>.</summary>
internal sealed class PinBus
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Stem = @"^(?<stem>[A-Z](.*?[^0-9])??)";
    private const string First = "(?<first>[0-9]{1,3})";
    private const string Last = "(?<last>[0-9]{1,3})";
    private const string Through = @" *(-{1,2}|~|～|∼|\.{2,3}|…|:|to) *";

    private static readonly Regex BothEnds = new(
        $@"{Stem}{First}(?<tail>[^0-9]*?){Through}\k<stem>{Last}\k<tail>$",
        Options
    );
    private static readonly Regex Bracketed = new(
        $@"{Stem} *[\[<] *{First}{Through}{Last} *[\]>](?<tail>[^0-9]*)$",
        Options
    );

    // These may be something else, as in VDD1-8 or VIN(5-12).
    private static readonly Regex Shortened = new($"{Stem}{First}{Through}{Last}(?<tail>[-+PN]?)$", Options);
    private static readonly Regex Parenthesized = new($@"{Stem} *\( *{First}{Through}{Last} *\)$", Options);

    private readonly string _stem;
    private readonly string _tail;
    private readonly int _first;
    private readonly int _last;
    private readonly int _fewestDigits;

    private PinBus(Match match, bool isCertain)
    {
        var first = match.Groups["first"].Value;
        var last = match.Groups["last"].Value;
        _stem = match.Groups["stem"].Value;
        _tail = match.Groups["tail"].Value;
        _first = int.Parse(first, CultureInfo.InvariantCulture);
        _last = int.Parse(last, CultureInfo.InvariantCulture);
        _fewestDigits = Math.Min(first.Length, last.Length);
        IsCertain = isCertain;
    }

    /// <summary>Whether the spelling can only be a bus, whatever the number of pins.</summary>
    public bool IsCertain { get; }

    public int Width => Math.Abs(_last - _first) + 1;

    public static PinBus? Parse(string name)
    {
        var bus = From(BothEnds.Match(name), isCertain: true)
            ?? From(Bracketed.Match(name), isCertain: true)
            ?? From(Shortened.Match(name), isCertain: false)
            ?? From(Parenthesized.Match(name), isCertain: false);
        return bus is { Width: > 1 } ? bus : null;
    }

    /// <summary>The signal at this place in the bus, counted from 0 at the end that is written first.</summary>
    public string NameAt(int place)
    {
        var index = _first < _last ? _first + place : _first - place;
        return _stem + Numbers.Text(index).PadLeft(_fewestDigits, '0') + _tail;
    }

    private static PinBus? From(Match match, bool isCertain) => match.Success ? new PinBus(match, isCertain) : null;
}
