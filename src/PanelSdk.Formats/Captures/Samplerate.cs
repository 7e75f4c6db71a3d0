using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Reads a sample rate such as <c>24 MHz</c>.</summary>
internal static partial class Samplerate
{
    private const decimal LeastHz = 1e-6m;
    private const decimal MostHz = 1e15m;

    /// <summary>Null if the text is no rate.</summary>
    public static decimal? Hertz(string text)
    {
        if (Rate().Match(text) is not { Success: true } rate)
        {
            return null;
        }

        // Only mHz is millihertz. In "mhz" and "MHZ" the case says nothing, and people mean megahertz.
        var factor = rate.Groups[2].Value == "mHz" ? 1e-3m : FactorOf(rate.Groups[3].Value);
        var hertz = decimal.Parse(rate.Groups[1].Value, CultureInfo.InvariantCulture) * factor;
        return hertz is >= LeastHz and <= MostHz ? hertz : null;
    }

    /// <summary>The factor of k, M or G, in either case.</summary>
    public static decimal FactorOf(string prefix) =>
        prefix.ToUpperInvariant() switch
        {
            "K" => 1e3m,
            "M" => 1e6m,
            "G" => 1e9m,
            _ => 1,
        };

    [GeneratedRegex(
        @"^\s*([0-9]{1,12}(?:\.[0-9]{1,9})?)\s*(([kMG]?)Hz|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Rate();
}
