namespace PanelSdk.Formats;

/// <summary>Finds each signal's channel among those that a file declares.</summary>
internal sealed class ChannelMap
{
    public const int MaxChannels = 65_536;

    private const int ChannelsListed = 16;

    private readonly PowerSpec _power;
    private readonly InputLines _lines;
    private readonly Dictionary<string, ChannelMapping> _given = [];

    public ChannelMap(PowerSpec power, ChannelMapping[] map, InputLines lines)
    {
        (_power, _lines) = (power, lines);
        foreach (var mapping in map)
        {
            var signal = CaptureRun.SignalNamed(power, mapping.Signal)
                ?? throw new ArgumentException(CaptureRun.NoSuchSignal(power, mapping.Signal), nameof(map));
            if (!_given.TryAdd(signal, mapping))
            {
                throw new ArgumentException($"The map gives {signal} two channels. Keep one.", nameof(map));
            }
        }
    }

    /// <summary>Takes each channel's name, and the number by which the reader knows it. Names may share a number.</summary>
    public CaptureFeed Bind(List<(string Name, int Number)> channels)
    {
        var listed =
            $"The file's channels are {string.Join(", ", channels.Take(ChannelsListed).Select(channel => UserText.Quote(channel.Name)))}{(channels.Count > ChannelsListed ? " and more" : "")}.";
        var bound = new List<(int, PanelFact, ChannelMapping)>();
        foreach (var signal in _power.Signals)
        {
            var isGiven = _given.TryGetValue(signal.Key, out var mapping);
            mapping ??= new(signal.Key, signal.Key);
            var found = Find(channels, mapping.Channel);
            if (found.Count > 1)
            {
                throw _lines.FileError(
                    $"'{mapping.Channel}' could be {UserText.Quote(found[0].Name)} or {UserText.Quote(found[1].Name)}. Map {signal.Key} to a full name, or rename one channel."
                );
            }

            if (found.Count == 0 && isGiven)
            {
                throw _lines.FileError(
                    $"There is no one-bit channel '{mapping.Channel}' for {signal.Key}. {listed} Correct the map."
                );
            }

            if (
                found.Count == 1
                && (
                    isGiven
                    || !_given.Values.Any(other =>
                        Find(channels, other.Channel).Exists(taken => taken.Number == found[0].Number)
                    )
                )
            )
            {
                bound.Add((found[0].Number, signal, mapping));
            }
        }

        return bound.Count > 0
            ? new(_power, bound, _lines)
            : throw _lines.FileError(
                $"No channel is named like a signal of {_power.Model}. {CaptureRun.SignalsOf(_power)} {listed} Map channels to signals."
            );
    }

    private static List<(string Name, int Number)> Find(List<(string Name, int Number)> channels, string name)
    {
        var exact = channels.FindAll(channel => Lookup.Same(channel.Name, name));
        var found =
            exact.Count > 0
                ? exact
                : channels.Where(channel =>
                    channel.Name.Length > name.Length && Lookup.Same(channel.Name[^(name.Length + 1)..], "." + name)
                );
        return [.. found.DistinctBy(channel => channel.Number)];
    }
}
