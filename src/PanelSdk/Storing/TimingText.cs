using System.Globalization;
using System.Text.RegularExpressions;
using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>A timing as a line of text that gives the same timing back.</summary>
internal static class TimingText
{
    private const string Count = "[0-9]{1,9}";
    private const string ThreeParts = $"(?<porch>{Count})/(?<porch>{Count})/(?<porch>{Count})";
    private const string Pattern = $"""
        ^\s* (?<rate>{StoredNumbers.Pattern}) \s* (?<rateUnit>{StoredNumbers.FrequencyUnitPattern})
        \s* [×x*] \s* (?<clocks>{Count}) \s* clocks?
        \s* [×x*] \s* (?<lines>{Count}) \s* lines?
        (\s+ at \s+ (?<clock>{StoredNumbers.Pattern}) \s* (?<clockUnit>{StoredNumbers.FrequencyUnitPattern}))?
        (\s* , \s* porches \s+ {ThreeParts} \s+ and \s+ {ThreeParts})? \s*$
        """;
    private const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static string Write(PanelTiming timing)
    {
        var values = new TimingValues(timing.FrameRateHz, timing.HTotalClocks, timing.VTotalLines);
        var roundedIsEnough = Meant(values with { FrameRateHz = Rounded(values.FrameRateHz) }, Rounded(values.ClockHz));
        var text =
            roundedIsEnough == values
                ? $"{values} at {Numbers.Rounded(values.ClockHz, PanelUnit.Hertz)}"
                : $"{StoredNumbers.Exact(values.FrameRateHz)} Hz × {values.TotalsText} at {ClockText(values)}";

        var usual = timing.Mode.Factory.ToPanelTiming(values);
        var hasUsualPorches = usual.HPorches == timing.HPorches && usual.VPorches == timing.VPorches;
        return hasUsualPorches || !timing.Mode.HasPorches
            ? text
            : $"{text}, porches {PorchText(timing.HPorches)} and {PorchText(timing.VPorches)}";
    }

    public static List<StoredField> Read(string text, ModeSpec mode)
    {
        var match = Regex.Match(text, Pattern, Options);
        if (!match.Success)
        {
            throw new FormatException($"{UserText.Quote(text)} is not a timing. Write it as '{Write(mode.Typical)}'.");
        }

        var values = new TimingValues(
            Hertz(match, "rate"),
            ToCount(match.Groups["clocks"]),
            ToCount(match.Groups["lines"])
        );
        if (match.Groups["clock"].Success)
        {
            values = Meant(values, Hertz(match, "clock")) ?? throw Disagreement(values, Hertz(match, "clock"), mode);
        }

        List<StoredField> fields = [.. TimingFields.Of(values)];
        var porches = match.Groups["porch"].Captures.Cast<Capture>().Select(ToCount).ToList();
        if (porches.Count > 0)
        {
            fields.AddRange(
                StoredField.Of(nameof(PanelTiming.HPorches), new Porches(porches[0], porches[1], porches[2]))
            );
            fields.AddRange(
                StoredField.Of(nameof(PanelTiming.VPorches), new Porches(porches[3], porches[4], porches[5]))
            );
        }

        return fields;
    }

    /// <summary>The text has a frame rate and a clock, of which one may be rounded. Null if neither gives the other.</summary>
    private static TimingValues? Meant(TimingValues byRate, double clockHz)
    {
        if (byRate.ClockHz == clockHz)
        {
            return byRate;
        }

        var byClock = TimingValues.FromClock(clockHz, byRate.HTotalClocks, byRate.VTotalLines);
        var rateFits = Rounded(byRate.ClockHz) == clockHz;
        var clockFits = Rounded(byClock.FrameRateHz) == byRate.FrameRateHz;

        // Where both fit, the shorter number is the one that somebody chose.
        if (clockFits && (!rateFits || CountDigits(clockHz) < CountDigits(byRate.FrameRateHz)))
        {
            return byClock;
        }

        return rateFits ? byRate : null;
    }

    private static FormatException Disagreement(TimingValues values, double clockHz, ModeSpec mode)
    {
        // An illegal rate or total is the greater fault, so it is reported first.
        mode.Factory.Create(values.FrameRateHz, values.HTotalClocks, values.VTotalLines);
        var stated = Numbers.Text(clockHz, PanelUnit.Hertz);
        return new($"{values} makes {ClockText(values)}, not {stated}. Correct the clock, or leave it out.");
    }

    private static string ClockText(TimingValues values) => Numbers.Text(values.ClockHz, PanelUnit.Hertz);

    private static string PorchText(Porches? porches) =>
        FormattableString.Invariant($"{porches?.Front}/{porches?.Sync}/{porches?.Back}");

    private static double Rounded(double value) =>
        StoredNumbers.ToDouble(value.ToString("G6", CultureInfo.InvariantCulture)) ?? double.NaN;

    private static int CountDigits(double value) => Numbers.Text(value).Replace(".", "").Trim('0').Length;

    private static double Hertz(Match match, string group) =>
        StoredNumbers.ToHertz(match.Groups[group].Value, match.Groups[group + "Unit"].Value);

    private static int ToCount(Capture digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
}
