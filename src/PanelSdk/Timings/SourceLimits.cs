namespace PanelSdk;

/// <summary>What the source of the video, such as a scaler or an FPGA, can make. Clocks are those of one channel or lane.</summary>
public sealed class SourceLimits
{
    private const double LargestTolerancePpm = 100_000;

    /// <summary>The only clock that it has.</summary>
    public long? ClockHz { get; set; }

    /// <summary>Its clock is a multiple of this.</summary>
    public long? ClockStepHz { get; set; }

    /// <summary>A line's clocks are a multiple of this.</summary>
    public int HTotalMultiple { get; set; } = 1;

    /// <summary>A frame's lines are a multiple of this.</summary>
    public int VTotalMultiple { get; set; } = 1;

    /// <summary>Its narrowest horizontal sync pulse. The timings then have porches that hold it, also where the sheet gives only totals.</summary>
    public int MinHSyncClocks { get; set; }

    /// <summary>Its narrowest vertical sync pulse, in the same way.</summary>
    public int MinVSyncLines { get; set; }

    /// <summary>How far the frame rate may be from the one wanted, in parts per million. The default, 100, is about a crystal's own error.</summary>
    public double TolerancePpm { get; set; } = 100;

    internal bool MakesSense
    {
        get
        {
            var clocksArePositive = ClockHz is null or >= 1 && ClockStepHz is null or >= 1;
            var multiplesArePositive = HTotalMultiple >= 1 && VTotalMultiple >= 1;
            var syncsAreWidths = MinHSyncClocks >= 0 && MinVSyncLines >= 0;
            var toleranceIsInRange = TolerancePpm is >= 0 and <= LargestTolerancePpm;
            if (!clocksArePositive || !multiplesArePositive || !syncsAreWidths || !toleranceIsInRange)
            {
                return false;
            }

            return ClockHz % ClockStepHz is null or 0;
        }
    }
}
