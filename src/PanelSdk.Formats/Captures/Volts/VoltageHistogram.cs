namespace PanelSdk.Formats;

/// <summary>Counts the voltages on one side of ground, in bins that are each 1% wide.</summary>
internal sealed class VoltageHistogram
{
    /// <summary>Less than this may be noise or a probe's offset.</summary>
    public const double LeastVolts = 0.5;

    private const int BinsPerNeper = 100;
    private const int Bins = 1000;
    private const int BinsPerHalving = 69;
    private const int SamplesPerSpike = 1000;
    private const int MostSpikes = 20;

    private readonly long[] _counts = new long[Bins];
    private readonly double[] _sums = new double[Bins];
    private long _samples;

    public void Add(double volts)
    {
        _samples++;
        if (volts >= LeastVolts)
        {
            var bin = (int)Math.Min(Math.Log(volts / LeastVolts) * BinsPerNeper, Bins - 1);
            _counts[bin]++;
            _sums[bin] += volts;
        }
    }

    /// <summary>The commonest voltage above half the peak, so that overshoot does not count. Zero if there is none.</summary>
    public double SettledVolts()
    {
        if (PeakBin() is not { } peak)
        {
            return 0;
        }

        var commonest = peak;
        for (var bin = peak; bin >= Math.Max(0, peak - BinsPerHalving); bin--)
        {
            if (_counts[bin] > _counts[commonest])
            {
                commonest = bin;
            }
        }

        return _sums[commonest] / _counts[commonest];
    }

    /// <summary>The highest bin in use, once a few spikes are passed over.</summary>
    private int? PeakBin()
    {
        var spikesLeft = Math.Min(_samples / SamplesPerSpike, MostSpikes);
        for (var bin = Bins - 1; bin >= 0; bin--)
        {
            spikesLeft -= _counts[bin];
            if (spikesLeft < 0)
            {
                return bin;
            }
        }

        return null;
    }
}
