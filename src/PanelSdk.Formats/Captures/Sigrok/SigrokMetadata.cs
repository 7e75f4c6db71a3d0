using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>The keys of the first device in a sigrok session's <c>metadata</c>.</summary>
internal sealed partial class SigrokMetadata
{
    private const int MaxLines = 10_000;
    private const int MaxUnitBytes = 1024;

    private readonly Dictionary<string, string> _values = [];

    public SigrokMetadata(InputLines lines)
    {
        var section = "";
        while (lines.Number < MaxLines && lines.Read() is { } line)
        {
            if (line.StartsWith('['))
            {
                section = line.Trim();
            }
            else if (
                section == "[device 1]"
                && line.Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value]
            )
            {
                _values[key] = value;
            }
        }
    }

    public decimal? SamplerateHz => Samplerate.Hertz(_values.GetValueOrDefault("samplerate", ""));

    /// <summary>The name of the logic samples in the archive.</summary>
    public string LogicName => _values.GetValueOrDefault("capturefile", "logic-1");

    /// <summary>The bytes of one sample of all logic channels. Zero if the key is missing or damaged.</summary>
    public int UnitBytes =>
        int.TryParse(_values.GetValueOrDefault("unitsize"), CultureInfo.InvariantCulture, out var bytes)
        && bytes is > 0 and <= MaxUnitBytes
            ? bytes
            : 0;

    /// <summary>The channels that were switched on. Logic and analog ones share one count, which starts at 1.</summary>
    public List<DeclaredChannel> Channels()
    {
        List<DeclaredChannel> channels = [];
        foreach (var (key, name) in _values)
        {
            if (ChannelKey().Match(key) is { Success: true } match)
            {
                var number = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
                var unit = match.Groups[1].Value == "analog" ? ChannelUnit.Volts : ChannelUnit.Logic;
                channels.Add(new(name.Replace(@"\s", " ", StringComparison.Ordinal).Trim(), number, unit));
            }
        }

        return channels;
    }

    [GeneratedRegex("^(probe|analog)([1-9][0-9]{0,4})$")]
    private static partial Regex ChannelKey();
}
