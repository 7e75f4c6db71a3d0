using System.Globalization;

namespace PanelSdk.Formats;

/// <summary>Reads the one-bit variables of a value change dump (IEEE 1364, clause 18).</summary>
internal sealed class VcdCapture : ICaptureReader
{
    private readonly InputLines _lines;
    private readonly VcdWords _words;
    private readonly VcdDeclarations _declarations;
    private readonly VcdClock _clock;
    private TimeSpan _time;

    public VcdCapture(InputLines lines)
    {
        _lines = lines;
        _words = new(lines);
        _declarations = new(lines, _words);
        _declarations.Read();
        var secondsPerStep = _declarations.SecondsPerStep
            ?? throw _lines.Error(
                "There is no $timescale, so the times have no unit. Add one above, such as '$timescale 1 us $end'."
            );
        _clock = new(secondsPerStep);
        if (Channels.Count == 0)
        {
            throw _lines.Error("No one-bit variable is declared. Dump each signal as a wire of its own.");
        }
    }

    public List<DeclaredChannel> Channels => _declarations.Channels;

    public List<string> Notes { get; } = [];

    /// <summary>A dump has only logic channels, which need no survey, so this is called once.</summary>
    public IEnumerable<Sample> Read(IReadOnlySet<int> channels)
    {
        // Most times are followed by a change, whose sample then stands for both. An error in it is the time's.
        long? lineOfUntoldTime = null;
        while (_words.Borrow() is { IsEmpty: false } word)
        {
            if (word[0] == '#')
            {
                var time = _clock.TimeAt(StepsOf(word));
                if (lineOfUntoldTime is not null)
                {
                    yield return Sample.TimeOnly(_time, lineOfUntoldTime);
                }

                (_time, lineOfUntoldTime) = (time, _lines.Number);
            }
            else if (word is "$dumpoff")
            {
                foreach (var channel in channels)
                {
                    yield return new(_time, channel, Sample.Unknown, lineOfUntoldTime ?? _lines.Number);
                }
            }
            else if (TryReadChange(word, out var channel, out var value) && LevelOf(value) is { } level)
            {
                yield return new(_time, channel, level, lineOfUntoldTime ?? _lines.Number);
                lineOfUntoldTime = null;
            }
        }

        if (lineOfUntoldTime is not null)
        {
            yield return Sample.TimeOnly(_time, lineOfUntoldTime);
        }
    }

    /// <summary>A floating line keeps its last level, and an unknown one is a gap. L and H are VHDL's weak levels.</summary>
    private static double? LevelOf(char value) =>
        value switch
        {
            '0' or 'l' or 'L' => 0,
            '1' or 'h' or 'H' => 1,
            'z' or 'Z' => null,
            _ => Sample.Unknown,
        };

    /// <summary>False for a word that changes no level.</summary>
    private bool TryReadChange(ReadOnlySpan<char> word, out int channel, out char value)
    {
        (channel, value) = (0, word[0]);
        switch (char.IsAsciiLetterUpper(value) ? char.ToLowerInvariant(value) : value)
        {
            case '0' or '1' or 'x' or 'z' or 'u' or 'w' or 'l' or 'h' or '-':
                channel = _declarations.NumberOf(word[1..]);
                return true;
            case 'b':
                // A one-bit variable may be written as a vector. Its code is the next word.
                value = word[^1];
                channel = _declarations.NumberOf(_words.Borrow());
                return true;
            case 'r' or 's':
                // A real or a string is no level, but its code must be declared.
                _declarations.NumberOf(_words.Borrow());
                return false;
            case '$' when word is "$dumpvars" or "$dumpall" or "$dumpon" or "$end":
                return false;
            case '$' when word is not ("$var" or "$timescale"):
                _words.SkipSection(word.ToString());
                return false;
            default:
                throw _lines.Error(
                    $"{UserText.Quote(word.ToString())} is neither a time nor a value change. Export the capture again, one to a file."
                );
        }
    }

    private ulong StepsOf(ReadOnlySpan<char> time) =>
        ulong.TryParse(time[1..], NumberStyles.None, CultureInfo.InvariantCulture, out var steps)
            ? steps
            : throw _lines.Error($"{UserText.Quote(time.ToString())} is not a time. Write # and a whole number.");
}
