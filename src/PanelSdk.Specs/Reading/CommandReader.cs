using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Specs;

/// <summary>Reads the bytes of a command: <c>[0x3A, 0x55]</c>, or <c>3Ah 55h</c> as a driver's sheet prints them.</summary>
internal static class CommandReader
{
    private const int MostBytes = 1024;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // A lone digit is the same in both bases.
    private static readonly Regex HexByte = new(
        "^(?:0x(?<hex>[0-9a-f]{1,2})|(?<hex>[0-9a-f]{1,2})h|(?<hex>[0-9]))$",
        Options
    );
    private static readonly Regex BareHexByte = new("^[0-9a-f]{2}$", Options);

    /// <summary>Null, with an error.</summary>
    public static SignalEdge? Read(Field field)
    {
        var errorsBefore = field.Context.Errors.Count;
        var texts = field.Items(MostBytes).Select(item => item.Text()).ToList();
        return field.Context.Errors.Count == errorsBefore
            ? Parse(string.Join(" ", texts.Select(text => text ?? "-")), field)
            : null;
    }

    /// <summary>Reads bytes that have spaces between them. Null, with an error for the first that is none.</summary>
    public static SignalEdge? Parse(string text, Field field)
    {
        var words = text.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length is 0 or > MostBytes)
        {
            field.Report(
                SpecFault.Value,
                $"A command has 1 to {Numbers.Text(MostBytes)} bytes. Write it and its parameters, as in 'send: [0x3A, 0x55]'."
            );
            return null;
        }

        if (Array.Find(words, word => !HexByte.IsMatch(word)) is { } wrong)
        {
            field.Report(SpecFault.Value, WhyNoByte(wrong));
            return null;
        }

        return SignalEdge.OfCommand(words.Select(ToByte));
    }

    private static byte ToByte(string word) =>
        byte.Parse(HexByte.Match(word).Groups["hex"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    private static string WhyNoByte(string word) =>
        BareHexByte.IsMatch(word)
            ? $"{UserText.Quote(word)} does not say that it is hexadecimal. Write each byte so, as in '0x{word}' or '{word}h'."
            : $"{UserText.Quote(word)} is not a byte. Write each from 0x00 to 0xFF, as in 'send: [0x3A, 0x55]'.";
}
