using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Finds an encoding by the name that a user gives.</summary>
internal static partial class EncodingNames
{
    private static readonly DecoderFallback MarkBadBytes = new DecoderReplacementFallback("\uFFFD");

    /// <summary>Null if there is none of that name. Bytes that do not fit the encoding are read as U+FFFD.</summary>
    public static Encoding? Find(string name)
    {
        var number = CodePageNumber().Match(name.Trim());
        try
        {
            var encoding = number.Success
                ? ByNumber(int.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture))
                : ByName(name.Trim());
            var marking = (Encoding)encoding.Clone();
            marking.DecoderFallback = MarkBadBytes;
            return marking;
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <exception cref="ArgumentException">There is none of that name.</exception>
    public static Encoding Get(string encoding) =>
        Find(encoding) ?? throw new ArgumentException(WhyUnknown(encoding), nameof(encoding));

    public static string WhyUnknown(string name) =>
        $"{UserText.Quote(name)} is no encoding. "
        + "Give a name such as gbk, big5, cp932, cp949, cp1251, cp1252 or utf-8, or a code page's number.";

    private static Encoding ByNumber(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    private static Encoding ByName(string name) =>
        name.ToUpperInvariant() switch
        {
            "UTF8" => Encoding.UTF8,
            "UTF16" => Encoding.Unicode,

            // Windows saves Korean in this superset of EUC-KR.
            "EUC-KR" or "UHC" => ByNumber(949),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
        };

    [GeneratedRegex("^(?:cp|ms|windows|win)?[-_ ]?([1-9][0-9]{2,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex CodePageNumber();
}
