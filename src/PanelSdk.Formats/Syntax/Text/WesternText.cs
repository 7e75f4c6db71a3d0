using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PanelSdk.Formats;

/// <summary>Tells Windows-1252 from other code pages, whose text it turns into runs of odd letters and signs.</summary>
internal static partial class WesternText
{
    private const string Letter = "[À-ÖØ-öø-ÿœšž]";
    private const string Sign = "[µ°±¹²³×÷·§©®™€£¼½¾ºª´¡¿‰]";
    private const string Punctuation = @"[«»–—‘’“”„…•\u00A0\u00AD]";

    // The accented letters and signs that Western languages put side by side.
    private const string UsualPair =
        "(?i:[äöü]ß|ß[äöü]|ç[ãõàáâéêóôúûü]|[áéèíú]ç|ää|öö|äö|öä|üü|é[éèâëïô]|ñ[áéíóú]|[áéíóú]ñ)"
        + "|[°²][±×]|±[¼½¾]|[®™]²";

    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Whether a line is UTF-8, or reads as Western text wherever it is not.</summary>
    public static bool IsPlausible(ReadOnlySpan<byte> line)
    {
        if (Utf8.IsValid(line))
        {
            return true;
        }

        return ReadsWell(NotAscii().Replace(Windows1252.GetString(line), WithoutUtf8));
    }

    /// <summary>Whether a file has no UTF-8 in it, though a few bytes, as in "é »", may happen to look like it.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> file)
    {
        if (Utf8.IsValid(file) || file.Contains((byte)0))
        {
            return false;
        }

        var text = Windows1252.GetString(file);
        return !Utf8Start().IsMatch(text) && ReadsWell(text);
    }

    private static bool ReadsWell(string text) =>
        !OddCharacter().IsMatch(text)
        && !OddPair().IsMatch(text)
        && !OddWord().IsMatch(text)
        && !MisplacedSign().IsMatch(text);

    // Files that two programs have edited hold both encodings.
    private static string WithoutUtf8(Match run) => Utf8.IsValid(Windows1252.GetBytes(run.Value)) ? "?" : run.Value;

    [GeneratedRegex(@"[^\x00-\x7F]+")]
    private static partial Regex NotAscii();

    // How the UTF-8 of an accented letter, a sign or a dash starts.
    [GeneratedRegex(@"[ÂÃâ][^\x00-\x7F]")]
    private static partial Regex Utf8Start();

    [GeneratedRegex($@"(?!{Letter}|{Sign}|{Punctuation})[^\x00-\x7F]")]
    private static partial Regex OddCharacter();

    [GeneratedRegex($"(?!{UsualPair})(?:{Letter}|{Sign}){{2}}|[«»]{{2}}|[«»]{Sign}(?![0-9A-Za-z])")]
    private static partial Regex OddPair();

    // A word with no plain letter, such as the Â that a Cyrillic "12 В" turns into.
    [GeneratedRegex($@"(?<![A-Za-z]|{Letter})(?!(?:[àÀèÈéÉóåØø]|çà)(?!{Letter})){Letter}+(?![A-Za-z]|{Letter})")]
    private static partial Regex OddWord();

    // Many Japanese characters start with the byte of a quotation mark, and Central European letters are superscripts.
    [GeneratedRegex(
        "“(?<!„.{0,200})(?!.{0,200}[”\"])|‘(?!.{0,200}[’'])|„(?!.{0,200}[“”\"])|(?:^|[,;\t|])[’”](?![ -~À-ÿ]{1,200}[’”](?![A-Za-z]))|[•‰][A-Za-z~]{1,2}[^ -~]|(?<![0-9 ])‰|(?:^|[,;\t|])[¹²³](?![) ])|[a-z][¹³][a-z]"
    )]
    private static partial Regex MisplacedSign();
}
