using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>The head of a VCD file: its timescale, and its variables in their scopes.</summary>
internal sealed partial class VcdDeclarations(InputLines lines, VcdWords words)
{
    private const int AsciiSize = 128;

    private readonly Dictionary<string, int> _codes = [];
    private readonly int?[] _numbersOfLetters = new int?[AsciiSize];
    private readonly Stack<string> _scopes = new([""]);
    private int _variableCount;

    /// <summary>The one-bit variables.</summary>
    public List<DeclaredChannel> Channels { get; } = [];

    public decimal? SecondsPerStep { get; private set; }

    /// <summary>The number of the variable that value changes call by this code.</summary>
    public int NumberOf(ReadOnlySpan<char> code)
    {
        // Most files have only codes of one letter, and millions of changes.
        if (code is [var letter] && char.IsAscii(letter))
        {
            return _numbersOfLetters[letter] ??= LookUp(code.ToString());
        }

        return LookUp(code.ToString());
    }

    /// <summary>Reads up to the first value change.</summary>
    public void Read()
    {
        while (true)
        {
            switch (
                words.Next() ?? throw lines.Error("The file ends before $enddefinitions. Export the capture again.")
            )
            {
                case "$enddefinitions":
                    words.SkipSection("$enddefinitions");
                    return;
                case "$timescale":
                    ReadTimescale(string.Join(' ', words.ReadSection()));
                    break;
                case "$scope":
                    _scopes.Push(Scoped(words.ReadSection().Skip(1)) + ".");
                    break;
                case "$upscope" when _scopes.Count > 1:
                    _scopes.Pop();
                    words.SkipSection("$upscope");
                    break;
                case "$var":
                    Declare(words.ReadSection());
                    break;
                case ['$', ..] other:
                    words.SkipSection(other);
                    break;
                case var other:
                    throw lines.Error(
                        $"{UserText.Quote(other)} stands where a declaration such as $var should. Remove it, or export the capture again."
                    );
            }
        }
    }

    private int LookUp(string code) =>
        _codes.TryGetValue(code, out var number)
            ? number
            : throw lines.Error(
                $"No $var declares the code {UserText.Quote(code)}. The file is damaged or cut short: export it again."
            );

    private void ReadTimescale(string text)
    {
        var match = Timescale().Match(text);
        if (!match.Success)
        {
            throw lines.Error(
                $"{UserText.Quote(text)} is not a timescale. Write a whole number and s, ms, us, ns, ps or fs."
            );
        }

        var unitsPerStep = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        var secondsPerUnit = match.Groups[2].Value.ToLowerInvariant() switch
        {
            "m" => 1e-3m,
            "u" => 1e-6m,
            "n" => 1e-9m,
            "p" => 1e-12m,
            "f" => 1e-15m,
            _ => 1,
        };
        SecondsPerStep = unitsPerStep * secondsPerUnit;
    }

    private void Declare(List<string> section)
    {
        if (section is not [var type, var width, var code, _, ..])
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
            Channels.Add(new(Scoped(section.Skip(3)), _codes[code]));
        }
    }

    private string Scoped(IEnumerable<string> nameWords)
    {
        var name = string.Join(' ', nameWords).Replace(" [", "[", StringComparison.Ordinal);
        var scoped = _scopes.Peek() + name;
        if (scoped.Length > VcdWords.MaxDeclarationLength)
        {
            throw lines.Error(
                $"A name with its scopes is longer than {VcdWords.MaxDeclarationLength} characters. Dump from a deeper scope."
            );
        }

        return scoped;
    }

    [GeneratedRegex("^([1-9][0-9]{0,5}) ?([munpf]?)s$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Timescale();
}
