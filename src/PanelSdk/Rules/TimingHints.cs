namespace PanelSdk;

/// <summary>Recognises the usual mistakes in a timing, for the analyzer and the run-time check alike.</summary>
/// <param name="mode">The mode that refuses the values.</param>
/// <param name="byClock">Whether the first value is a clock, and not a frame rate.</param>
/// <param name="values">The rate, and then the two totals or the six porches. Null is a value that is not known.</param>
/// <param name="isLegalIn">Whether a mode allows values of this form.</param>
internal sealed class TimingHints(
    ModeSpec mode,
    bool byClock,
    double?[] values,
    Func<ModeSpec, double?[], bool> isLegalIn
)
{
    private const int HTotalIndex = 1;
    private const int VTotalIndex = 2;

    /// <summary>The modes of the panel, in the spec's order.</summary>
    public IEnumerable<ModeSpec> PanelModes { get; init; } = [];

    /// <summary>False where a total is known to be inherited, so that the user cannot have swapped the two.</summary>
    public bool GivesBothTotals { get; init; } = true;

    private bool ByPorches => values.Length > VTotalIndex + 1;

    /// <summary>The mistake behind the value at an index or, for no index, behind the combination.</summary>
    public Hint? For(int? index)
    {
        var activeSize = ActiveSize(index);

        // The active line count can also be a legal line length, but that is chance.
        if (activeSize is null && Swapped() is { } swapped)
        {
            return swapped;
        }

        var inAnotherUnit = index is { } at ? InAnotherUnit(at) : null;
        if (inAnotherUnit is { IsRemedy: true })
        {
            return inAnotherUnit;
        }

        return InAnotherMode() ?? activeSize ?? inAnotherUnit;
    }

    private Hint? ActiveSize(int? index)
    {
        var isActiveSize = index switch
        {
            HTotalIndex => values[HTotalIndex] == mode.Horizontal.Active || values[HTotalIndex] == mode.HActivePixels,
            VTotalIndex => values[VTotalIndex] == mode.VActiveLines,
            _ => false,
        };
        if (ByPorches || !isActiveSize)
        {
            return null;
        }

        var countsClocks = index == HTotalIndex && !mode.Packing.IsOneToOne ? ", and counts clocks" : "";
        return new($"That is the active size. The total adds the blanking{countsClocks}.");
    }

    private SwapHint? Swapped()
    {
        if (!GivesBothTotals || values is not [var rate, { } h, { } v])
        {
            return null;
        }

        // A total that is typical for its own axis is where it belongs.
        var isOneInPlace = h == (double?)mode.Horizontal.Total.Typ || v == (double?)mode.Vertical.Total.Typ;
        double?[] swapped = [rate, v, h];
        return !isOneInPlace && isLegalIn(mode, swapped) ? new(swapped) : null;
    }

    private UnitHint? InAnotherUnit(int index)
    {
        UnitReading?[] readings = [.. Limits().Zip(values, ReadingOf)];
        if (readings[index] is not { } reading)
        {
            return null;
        }

        double?[] meant = [.. readings.Zip(values, (other, value) => other?.Meant ?? value)];
        return new(reading.Text, isLegalIn(mode, meant), readings, meant);
    }

    private UnitReading? ReadingOf(Limit? limit, double? value) =>
        limit is not null && value is { } known ? UnitReading.Find(limit, known, mode.Packing) : null;

    /// <summary>The limit of each value.</summary>
    private Limit?[] Limits()
    {
        var rate = byClock ? mode.ClockHz : mode.FrameRateHz;
        if (ByPorches)
        {
            return [rate, .. PorchRules.Horizontal(mode).Limits, .. PorchRules.Vertical(mode).Limits];
        }

        return [rate, TimingRegion.TotalLimit(mode.Horizontal), TimingRegion.TotalLimit(mode.Vertical)];
    }

    private ModeHint? InAnotherMode()
    {
        if (values.Contains(null))
        {
            return null;
        }

        var candidates = PanelModes.Where(other => other.HasPorches || !ByPorches);
        var fitting = candidates.Where(other => isLegalIn(other, values)).ToList();
        var best = fitting.Find(HasSameSize) ?? fitting.FirstOrDefault();
        return best is null ? null : new(best);
    }

    private bool HasSameSize(ModeSpec other) =>
        other.HActivePixels == mode.HActivePixels && other.VActiveLines == mode.VActiveLines;
}
