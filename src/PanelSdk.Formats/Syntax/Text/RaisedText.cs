namespace PanelSdk.Formats;

/// <summary>Writes a superscript as plain text.</summary>
internal static class RaisedText
{
    private const string RaisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>Digits stay raised: joined to the text, a footnote's 1 would turn pin 2 into pin 21.</summary>
    public static string Of(string text) =>
        string.Concat(text.Select(letter => char.IsAsciiDigit(letter) ? RaisedDigits[letter - '0'] : letter));

    /// <summary>Takes the raised digits off the end of a text.</summary>
    public static string WithoutFootnote(string text) => text.TrimEnd(RaisedDigits.ToCharArray());
}
