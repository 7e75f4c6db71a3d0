namespace PanelSdk;

public sealed partial record ModeSpec
{
    private const int MostSolutions = 1000;

    /// <summary>The best legal timings for a frame rate, within what the source can make.</summary>
    /// <param name="frameRateHz">Frames a second.</param>
    /// <param name="source">What the source can make. Null for any clock and totals.</param>
    /// <param name="count">How many timings to find, from 1 to 1000.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count or one of the source's limits makes no sense.</exception>
    public TimingSolution Solve(double frameRateHz, SourceLimits? source = null, int count = 5)
    {
        source ??= new();
        if (count is < 1 or > MostSolutions)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count),
                count,
                $"Ask for 1 to {Numbers.Text(MostSolutions)} timings."
            );
        }

        if (!source.MakesSense)
        {
            throw new ArgumentOutOfRangeException(
                nameof(source),
                "Clocks and multiples must be at least 1, sync widths at least 0, the tolerance 0 to 100000 ppm, "
                    + "and a fixed clock a multiple of the step."
            );
        }

        return new TimingSolver(this, frameRateHz, source).Solve(count);
    }
}
