using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads the one-bit variables of a value change dump (IEEE 1364, clause 18).</summary>
internal sealed partial class VcdCapture(InputLines lines)
{
    private const int MaxDeclarationLength = 1024;

    private readonly Dictionary<string, int> _codes = [];
    private readonly List<(string Name, int Number)> _channels = [];
    private readonly Stack<string> _scopes = new([""]);
    private string[] _words = [];
    private int _next;
    private int _variableCount;
    private decimal? _secondsPerStep;

    public CaptureReport Check(ChannelMap map)
    {
        ReadDeclarations();
        var secondsPerStep = _secondsPerStep
            ?? throw lines.Error(
                "There is no $timescale, so the times have no unit. Add one above, such as '$timescale 1 us $end'."
            );
        var feed =
            _channels.Count > 0
                ? map.Bind(_channels)
                : throw lines.Error("No one-bit variable is declared. Dump each signal as a wire of its own.");
        while (NextWord() is { } word)
        {
            switch (char.ToLowerInvariant(word[0]))
            {
                case '#':
                    feed.MoveTo(
                        ulong.TryParse(word.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var steps)
                            ? steps * secondsPerStep
                            : throw lines.Error($"{UserText.Quote(word)} is not a time. Write # and a whole number.")
                    );
                    break;
                case '0' or '1' or 'x' or 'z' or 'u' or 'w' or 'l' or 'h' or '-':
                    Set(feed, word[1..], word[0]);
                    break;
                case 'b' or 'r' or 's':
                    Set(feed, NextWord() ?? "", word[0] is 'b' or 'B' ? word[^1] : 'x');
                    break;
                case '$' when word is "$dumpvars" or "$dumpall" or "$dumpon" or "$dumpoff" or "$end":
                    break;
                case '$' when word is not ("$var" or "$timescale"):
                    SkipSection(word);
                    break;
                default:
                    throw lines.Error(
                        $"{UserText.Quote(word)} is neither a time nor a value change. Export the capture again, one to a file."
                    );
            }
        }

        return feed.Finish();
    }

    [GeneratedRegex("^([1-9][0-9]{0,5}) ?([munpf]?)s$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Timescale();

    /// <summary>An unknown or floating value keeps the last level. L and H are VHDL's weak levels.</summary>
    private void Set(CaptureFeed feed, string code, char value)
    {
        var channel = _codes.TryGetValue(code, out var known)
            ? known
            : throw lines.Error(
                $"No $var declares the code {UserText.Quote(code)}. The file is damaged or cut short: export it again."
            );
        if (value is '0' or '1' or 'l' or 'L' or 'h' or 'H')
        {
            feed.Set(channel, value is '1' or 'h' or 'H');
        }
    }

    private void ReadDeclarations()
    {
        while (true)
        {
            switch (NextWord() ?? throw lines.Error("The file ends before $enddefinitions. Export the capture again."))
            {
                case "$enddefinitions":
                    SkipSection("$enddefinitions");
                    return;
                case "$timescale":
                    ReadTimescale(string.Join(' ', ReadSection()));
                    break;
                case "$scope":
                    _scopes.Push(Scoped(ReadSection().Skip(1)) + ".");
                    break;
                case "$upscope" when _scopes.Count > 1:
                    _scopes.Pop();
                    SkipSection("$upscope");
                    break;
                case "$var":
                    Declare(ReadSection());
                    break;
                case ['$', ..] other:
                    SkipSection(other);
                    break;
                case var other:
                    throw lines.Error(
                        $"{UserText.Quote(other)} stands where a declaration such as $var should. Remove it, or export the capture again."
                    );
            }
        }
    }

    private void ReadTimescale(string text)
    {
        var match = Timescale().Match(text);
        _secondsPerStep = match.Success
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
                * match.Groups[2].Value.ToLowerInvariant() switch
                {
                    "m" => 1e-3m,
                    "u" => 1e-6m,
                    "n" => 1e-9m,
                    "p" => 1e-12m,
                    "f" => 1e-15m,
                    _ => 1,
                }
            : throw lines.Error(
                $"{UserText.Quote(text)} is not a timescale. Write a whole number and s, ms, us, ns, ps or fs."
            );
    }

    private void Declare(List<string> words)
    {
        if (words is not [var type, var width, var code, _, ..])
        {
            throw lines.Error("A $var needs a type, a width, a code and a name, such as '$var wire 1 ! VCC $end'.");
        }

        if (++_variableCount > ChannelMap.MaxChannels)
        {
            throw lines.Error(
                $"There are more than {ChannelMap.MaxChannels} variables. Dump only the panel's signals."
            );
        }

        _codes.TryAdd(code, _codes.Count);
        if (width == "1" && type is not ("real" or "event" or "string"))
        {
            _channels.Add((Scoped(words.Skip(3)), _codes[code]));
        }
    }

    private string Scoped(IEnumerable<string> words) =>
        _scopes.Peek() + string.Join(' ', words).Replace(" [", "[", StringComparison.Ordinal)
            is { Length: <= MaxDeclarationLength } name
            ? name
            : throw lines.Error(
                $"A name with its scopes is longer than {MaxDeclarationLength} characters. Dump from a deeper scope."
            );

    private List<string> ReadSection()
    {
        var (words, length) = (new List<string>(), 0);
        for (var word = NextWord(); word != "$end"; word = NextWord())
        {
            words.Add(
                word is not (null or "$var") && (length += word.Length) <= MaxDeclarationLength
                    ? word
                    : throw lines.Error(
                        $"A declaration has no $end, or is longer than {MaxDeclarationLength} characters. Close or shorten it."
                    )
            );
        }

        return words;
    }

    private void SkipSection(string keyword)
    {
        var start = lines.Number;
        for (var word = NextWord(); word != "$end"; word = NextWord())
        {
            _ = word
                ?? throw lines.Error(
                    $"The {UserText.Quote(keyword)} of line {start} has no $end. Add it, or export the capture again."
                );
        }
    }

    private string? NextWord()
    {
        while (_next == _words.Length)
        {
            if (lines.Read() is not { } line)
            {
                return null;
            }

            (_words, _next) = (line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), 0);
        }

        return _words[_next++];
    }
}
