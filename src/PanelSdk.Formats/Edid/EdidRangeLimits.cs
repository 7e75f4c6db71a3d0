namespace PanelSdk.Formats;

/// <summary>The range limits descriptor, which speaks for all of an EDID's timings. A range that it leaves at 0 is null.</summary>
internal sealed record EdidRangeLimits(EdidRange? FrameRateHz, EdidRange? LineRateHz, EdidRange? ClockHz)
{
    public static EdidRangeLimits Read(byte[] bytes, bool isVersion14)
    {
        var offsetFlags = isVersion14 ? bytes[4] : 0;
        var frameRateHz = ReadRates(bytes[5], bytes[6], offsetFlags, stepHz: 1);
        var lineRateHz = ReadRates(bytes[7], bytes[8], offsetFlags >> 2, stepHz: 1000);
        return new(frameRateHz, lineRateHz, ReadClock(bytes));
    }

    /// <summary>The two low flags add 255 to the maximum, or to both bounds.</summary>
    private static EdidRange? ReadRates(byte min, byte max, int offsetFlags, int stepHz)
    {
        var leastSteps = min + ((offsetFlags & 0b11) == 0b11 ? 255 : 0);
        var mostSteps = max + ((offsetFlags & 0b10) != 0 ? 255 : 0);
        return leastSteps == 0 && mostSteps == 0 ? null : new(leastSteps * stepHz, mostSteps * stepHz, stepHz);
    }

    /// <summary>The clock is in steps of 10 MHz, from which CVT takes steps of 0.25 MHz.</summary>
    private static EdidRange? ReadClock(byte[] bytes)
    {
        const byte CvtSupport = 4;
        const decimal CoarseStepHz = 10_000_000;
        const decimal CvtStepHz = 250_000;
        if (bytes[9] == 0)
        {
            return null;
        }

        var coarseHz = bytes[9] * CoarseStepHz;
        return bytes[10] == CvtSupport
            ? new(0, coarseHz - ((bytes[12] >> 2) * CvtStepHz), CvtStepHz)
            : new(0, coarseHz, CoarseStepHz);
    }
}
