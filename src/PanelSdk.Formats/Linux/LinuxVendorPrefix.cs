namespace PanelSdk.Formats;

/// <summary>The start of a compatible, after the panel makers in vendor-prefixes.yaml of Linux 6.1.</summary>
internal static class LinuxVendorPrefix
{
    // Each row is a prefix, and then other words with which that maker's name starts. The first row that fits counts.
    private static readonly string[][] Makers =
    [
        ["ampire"],
        ["auo", "au-optronics"],
        ["avic", "shanghai-avic"],
        ["boe"],
        ["cdtech"],
        ["chunghwa", "cpt"],
        ["dataimage", "data-image"],
        ["dlc"],
        ["edt", "emerging-display"],
        ["eink", "e-ink"],
        ["evervision"],
        ["giantplus"],
        ["hannstar"],
        ["hit", "hitachi"],
        ["hydis"],
        ["innolux", "chimei-innolux", "chi-mei-innolux"],
        ["ivo", "infovision"],
        ["jdi", "japan-display"],
        ["kingdisplay"],
        ["koe", "kaohsiung-opto"],
        ["kyo", "kyocera"],
        ["lgphilips", "lg-philips"],
        ["lg", "lgd"],
        ["mitsubishi"],
        ["multi-inno"],
        ["nec"],
        ["newhaven"],
        ["nlt"],
        ["okaya"],
        ["ortustech", "ortus"],
        ["panasonic"],
        ["powertip"],
        ["rocktech"],
        ["samsung"],
        ["sgd", "solomon-goldentek"],
        ["sharp"],
        ["sii", "seiko-instruments"],
        ["sony"],
        ["starry"],
        ["tianma"],
        ["toshiba"],
        ["tpo"],
        ["truly"],
        ["urt", "united-radiant"],
        ["winstar"],
    ];

    public static string Of(string? vendor, List<string> notes)
    {
        var words = CText.Words(vendor ?? "", '-').ToLowerInvariant();
        if (Array.Find(Makers, names => names.Any(name => StartsWithWords(words, name))) is [var prefix, ..])
        {
            return prefix;
        }

        var guess = words.Split('-')[0];
        if (guess.Length == 0 || !char.IsAsciiLetter(guess[0]))
        {
            notes.Add("The spec gives no vendor that can start a compatible, so it starts with 'unknown'.");
            return "unknown";
        }

        notes.Add($"The vendor prefix '{guess}' is a guess. Look the maker up in Linux's vendor-prefixes.yaml.");
        return guess;
    }

    private static bool StartsWithWords(string words, string start) =>
        $"{words}-".StartsWith($"{start}-", StringComparison.Ordinal);
}
