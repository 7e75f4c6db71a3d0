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
            var signal = SignalNames.Find(power, mapping.Signal)
                ?? throw new ArgumentException(SignalNames.NoSuchSignal(power, mapping.Signal), nameof(map));
            if (!_given.TryAdd(signal, mapping))
            {
                throw new ArgumentException($"The map gives {signal} two channels. Keep one.", nameof(map));
            }
        }
    }

    public CaptureFeed Bind(List<DeclaredChannel> channels)
    {
        List<BoundChannel> bound = [];
        foreach (var signal in _power.Signals)
        {
            if (BindSignal(signal, channels) is { } channel)
            {
                bound.Add(channel);
            }
        }

        if (bound.Count == 0)
        {
            throw _lines.FileError(
                $"No channel is named like a signal of {_power.Model}. "
                    + $"{SignalNames.Describe(_power)} {Describe(channels)} Map channels to signals."
            );
        }

        return new(_power, bound, _lines);
    }

    private BoundChannel? BindSignal(PanelFact signal, List<DeclaredChannel> channels)
    {
        if (_given.TryGetValue(signal.Key, out var given))
        {
            var number = NumberOf(given.Channel, signal, channels)
                ?? throw _lines.FileError(
                    $"There is no one-bit channel '{given.Channel}' for {signal.Key}. {Describe(channels)} Correct the map."
                );
            return new(number, signal, given);
        }

        // A signal that the map leaves out takes the channel of its own name, unless the map gives that to another.
        if (NumberOf(signal.Key, signal, channels) is not { } namesake || IsInMap(namesake, channels))
        {
            return null;
        }

        return new(namesake, signal, new(signal.Key, signal.Key));
    }

    private int? NumberOf(string name, PanelFact signal, List<DeclaredChannel> channels)
    {
        var found = Find(channels, name);
        if (found.Count > 1)
        {
            throw _lines.FileError(
                $"'{name}' could be {UserText.Quote(found[0].Name)} or {UserText.Quote(found[1].Name)}. "
                    + $"Map {signal.Key} to a full name, or rename one channel."
            );
        }

        return found.Count == 1 ? found[0].Number : null;
    }

    private bool IsInMap(int number, List<DeclaredChannel> channels)
    {
        var taken = _given.Values.SelectMany(mapping => Find(channels, mapping.Channel));
        return taken.Any(channel => channel.Number == number);
    }

    /// <summary>The channels of exactly this name, or else those that have it after their scopes.</summary>
    private static List<DeclaredChannel> Find(List<DeclaredChannel> channels, string name)
    {
        var found = channels.FindAll(channel => Lookup.Same(channel.Name, name));
        if (found.Count == 0)
        {
            found = channels.FindAll(channel => EndsWith(channel.Name, "." + name));
        }

        return [.. found.DistinctBy(channel => channel.Number)];
    }

    private static bool EndsWith(string name, string ending) =>
        name.Length >= ending.Length && Lookup.Same(name[^ending.Length..], ending);

    private static string Describe(List<DeclaredChannel> channels)
    {
        var names = channels.Take(ChannelsListed).Select(channel => UserText.Quote(channel.Name));
        var more = channels.Count > ChannelsListed ? " and more" : "";
        return $"The file's channels are {string.Join(", ", names)}{more}.";
    }
}
