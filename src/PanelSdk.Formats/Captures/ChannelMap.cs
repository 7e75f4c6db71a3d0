namespace PanelSdk.Formats;

/// <summary>Finds each signal's channel among those that a file declares.</summary>
internal sealed class ChannelMap
{
    public const int MaxChannels = 65_536;

    private const int ChannelsListed = 16;

    private readonly PowerSpec _power;
    private readonly CaptureInput _input;
    private readonly Dictionary<string, ChannelMapping> _given = [];

    public ChannelMap(PowerSpec power, ChannelMapping[] map, CaptureInput input)
    {
        (_power, _input) = (power, input);
        foreach (var mapping in map)
        {
            var signal = SignalNames.Find(power, mapping.Signal)
                ?? throw new ArgumentException(SignalNames.NoSuchSignal(power, mapping.Signal), nameof(map));
            if (!_given.TryAdd(signal, mapping))
            {
                throw new ArgumentException($"The map gives {signal} two channels. Keep one.", nameof(map));
            }

            if (mapping.Thresholds is { AreInOrder: false })
            {
                throw new ArgumentException(
                    $"The thresholds of {signal} must be two numbers, the low one first.",
                    nameof(map)
                );
            }
        }
    }

    public List<BoundChannel> Bind(List<DeclaredChannel> channels)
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
            throw _input.Error(
                $"No channel is named like a signal of {_power.Model}. "
                    + $"{SignalNames.Describe(_power)} {Describe(channels)} Map channels to signals."
            );
        }

        return bound;
    }

    private BoundChannel? BindSignal(PanelFact signal, List<DeclaredChannel> channels)
    {
        if (_given.TryGetValue(signal.Key, out var given))
        {
            var channel = FindOne(given.Channel, signal, channels)
                ?? throw _input.Error(
                    $"There is no channel '{given.Channel}' for {signal.Key}. {Describe(channels)} Correct the map."
                );
            if (given.Thresholds is not null && channel.Unit == ChannelUnit.Logic)
            {
                throw _input.Error($"Channel '{given.Channel}' holds 0 and 1, not volts. Remove its thresholds.");
            }

            return new(channel.Number, channel.Unit, signal, given);
        }

        // A signal that the map leaves out takes the channel of its own name, unless the map gives that to another.
        if (FindOne(signal.Key, signal, channels) is not { } namesake || IsInMap(namesake.Number, channels))
        {
            return null;
        }

        return new(namesake.Number, namesake.Unit, signal, new(signal.Key, signal.Key));
    }

    private DeclaredChannel? FindOne(string name, PanelFact signal, List<DeclaredChannel> channels)
    {
        var found = Find(channels, name);
        if (found.Count > 1)
        {
            throw _input.Error(
                $"'{name}' could be {UserText.Quote(found[0].Name)} or {UserText.Quote(found[1].Name)}. "
                    + $"Map {signal.Key} to a full name, or rename one channel."
            );
        }

        return found.Count == 1 ? found[0] : null;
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
        channels = [.. channels.DistinctBy(channel => channel.Number)];
        var names = channels.Take(ChannelsListed).Select(channel => UserText.Quote(channel.Name));
        var more = channels.Count > ChannelsListed ? " and more" : "";
        return $"The file's channels are {string.Join(", ", names)}{more}.";
    }
}
