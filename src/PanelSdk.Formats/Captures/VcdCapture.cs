using System.Globalization;

namespace PanelSdk.Formats;

/// <summary>Reads the one-bit variables of a value change dump (IEEE 1364, clause 18).</summary>
internal sealed class VcdCapture
{
    private readonly InputLines _lines;
    private readonly VcdWords _words;
    private readonly VcdDeclarations _declarations;

    public VcdCapture(InputLines lines)
    {
        _lines = lines;
        _words = new(lines);
        _declarations = new(lines, _words);
    }

    public CaptureReport Check(ChannelMap map)
    {
        _declarations.Read();
        if (_declarations.SecondsPerStep is not { } secondsPerStep)
        {
            throw _lines.Error(
                "There is no $timescale, so the times have no unit. Add one above, such as '$timescale 1 us $end'."
            );
        }

        if (_declarations.Channels.Count == 0)
        {
            throw _lines.Error("No one-bit variable is declared. Dump each signal as a wire of its own.");
        }

        var feed = map.Bind(_declarations.Channels);
        while (_words.Next() is { } word)
        {
            ReadChange(word, feed, secondsPerStep);
        }

        return feed.Finish();
    }

    private void ReadChange(string word, CaptureFeed feed, decimal secondsPerStep)
    {
        switch (char.ToLowerInvariant(word[0]))
        {
            case '#':
                feed.MoveTo(StepsOf(word) * secondsPerStep);
                break;
            case '0' or '1' or 'x' or 'z' or 'u' or 'w' or 'l' or 'h' or '-':
                Set(feed, code: word[1..], value: word[0]);
                break;
            case 'b':
                // A one-bit variable may be written as a vector. Its code is the next word.
                Set(feed, code: _words.Next() ?? "", value: word[^1]);
                break;
            case 'r' or 's':
                // A real or a string is no level, but its code must be declared.
                Set(feed, code: _words.Next() ?? "", value: 'x');
                break;
            case '$' when word is "$dumpvars" or "$dumpall" or "$dumpon" or "$dumpoff" or "$end":
                break;
            case '$' when word is not ("$var" or "$timescale"):
                _words.SkipSection(word);
                break;
            default:
                throw _lines.Error(
                    $"{UserText.Quote(word)} is neither a time nor a value change. Export the capture again, one to a file."
                );
        }
    }

    private ulong StepsOf(string time) =>
        ulong.TryParse(time.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var steps)
            ? steps
            : throw _lines.Error($"{UserText.Quote(time)} is not a time. Write # and a whole number.");

    /// <summary>An unknown or floating value keeps the last level. L and H are VHDL's weak levels.</summary>
    private void Set(CaptureFeed feed, string code, char value)
    {
        var channel = _declarations.NumberOf(code);
        if (value is '0' or '1' or 'l' or 'L' or 'h' or 'H')
        {
            feed.Set(channel, isHigh: value is '1' or 'h' or 'H');
        }
    }
}
