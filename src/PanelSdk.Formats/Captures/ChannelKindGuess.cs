using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Guesses from a spec's words how a channel shows that a signal is on.</summary>
internal static partial class ChannelKindGuess
{
    /// <summary>Auto remains for a signal that may be recorded as the clock itself or as a line that marks it.</summary>
    public static ChannelKind For(PanelFact signal)
    {
        var words = $"{signal.Key} {signal.Text}";
        if (LevelWord().IsMatch(words))
        {
            return ChannelKind.Level;
        }

        if (PwmWord().IsMatch(words))
        {
            return ChannelKind.Pwm;
        }

        return ClockWord().IsMatch(words) ? ChannelKind.Auto : ChannelKind.Level;
    }

    [GeneratedRegex("(?<![a-z])pwm(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PwmWord();

    [GeneratedRegex("(?<![a-z])(clock|clk|lanes)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ClockWord();

    [GeneratedRegex("enable|supply|select", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LevelWord();
}
