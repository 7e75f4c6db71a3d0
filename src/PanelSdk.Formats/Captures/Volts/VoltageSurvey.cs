namespace PanelSdk.Formats;

/// <summary>A first reading of a channel: whether it is in volts, and where it settles when it is high.</summary>
internal sealed class VoltageSurvey(BoundChannel channel)
{
    private const int SamplesThatShowLogic = 100_000;

    private readonly VoltageHistogram _positive = new();
    private readonly VoltageHistogram _negative = new();
    private long _ones;
    private long _zeros;
    private long _others;

    public BoundChannel Channel => channel;

    /// <summary>Whether it left the oscilloscope's range.</summary>
    public bool IsClipped { get; private set; }

    /// <summary>Negative for a negative supply, and zero if the channel stays near ground.</summary>
    public double SettledVolts
    {
        get
        {
            var (above, below) = (_positive.SettledVolts(), _negative.SettledVolts());
            return below > 2 * above ? -below : above;
        }
    }

    /// <summary>A stray number among ones and zeros is damage, and does not make a voltage of them.</summary>
    private bool IsVolts => IsStatedVolts(channel) || _others > _ones;

    private bool IsSurelyLogic => !IsVolts && _others == 0 && _ones + _zeros >= SamplesThatShowLogic;

    /// <summary>The surveys of the channels that are in volts.</summary>
    public static List<VoltageSurvey> Take(ICaptureReader reader, List<BoundChannel> channels, CaptureInput input)
    {
        var surveys = channels
            .Where(channel => IsStatedVolts(channel) || (channel.Unit == ChannelUnit.Unstated && input.CanReadAgain))
            .Select(channel => new VoltageSurvey(channel))
            .ToList();
        if (surveys.Count == 0)
        {
            return [];
        }

        foreach (var sample in reader.Read(surveys.Select(survey => survey.Channel.Number).ToHashSet()))
        {
            foreach (var survey in surveys)
            {
                survey.Add(sample);
            }

            if (surveys.TrueForAll(survey => survey.IsSurelyLogic))
            {
                break;
            }
        }

        return surveys.FindAll(survey => survey.IsVolts);
    }

    private static bool IsStatedVolts(BoundChannel channel) =>
        channel.Unit == ChannelUnit.Volts || channel.Mapping.Thresholds is not null;

    private void Add(Sample sample)
    {
        if (sample.Channel != channel.Number || double.IsNaN(sample.Value))
        {
            return;
        }

        if (double.IsInfinity(sample.Value))
        {
            IsClipped = true;
            return;
        }

        _ones += sample.Value is 1 ? 1 : 0;
        _zeros += sample.Value is 0 ? 1 : 0;
        _others += sample.Value is 0 or 1 ? 0 : 1;
        _positive.Add(sample.Value);
        _negative.Add(-sample.Value);
    }
}
