namespace PanelSdk.Formats;

/// <summary>Reads a node's timing, which is spread over basic_setting, range_setting, lcd_timing and clk_attr.</summary>
internal sealed class AmlogicTimingImport(DtsNode node, List<uint> basicCells, List<string> notes)
{
    // The driver takes a smaller pixel clock as a frame rate, and 0 as 60 Hz.
    private const int LeastPixelClockHz = 200;
    private const int DefaultFrameRateHz = 60;

    // In clk_attr, and in range_setting.
    private const int PixelClockCell = 3;
    private const int PixelClockRangeCell = 4;

    private static readonly AxisCells Horizontal = new("h_period", Active: 0, Total: 2, Range: 0, Sync: 0, Back: 1);
    private static readonly AxisCells Vertical = new("v_period", Active: 1, Total: 3, Range: 2, Sync: 3, Back: 4);

    private readonly List<uint>? _rangeCells = DtsValues.Optional(node["range_setting"], leastCells: 6, notes);
    private readonly List<uint>? _syncCells = DtsValues.Optional(node["lcd_timing"], leastCells: 6, notes);

    /// <summary>Settings that <see cref="Read"/> found to be wrong for any panel.</summary>
    public List<SetupFinding> Faults { get; } = [];

    public SourceTiming Read(InputFile file)
    {
        var horizontal = ReadAxis(Horizontal);
        var vertical = ReadAxis(Vertical);

        decimal clockHz = ReadClockOrFrameRateHz();
        SourceRange? frameRateHz = null;
        if (clockHz < LeastPixelClockHz)
        {
            frameRateHz = SourceRange.Only(clockHz);
            clockHz = clockHz * basicCells[Horizontal.Total] * basicCells[Vertical.Total];
        }

        return new(ReadRange(PixelClockRangeCell, clockHz, "pixel clock"), horizontal, vertical)
        {
            Line = DtsValues.Line(node, file),
            FrameRateHz = frameRateHz,
            IsInitial = true,
        };
    }

    private SourceAxis ReadAxis(AxisCells cells)
    {
        var basicSetting = node["basic_setting"]!;
        var active = DtsValues.Active(basicCells[cells.Active], basicSetting);
        var total = basicCells[cells.Total];
        if (total < active || total > ushort.MaxValue)
        {
            throw basicSetting.Place.Error(
                $"The {cells.TotalName} of 'basic_setting' is {total}. "
                    + $"Give {active}, the picture's size, to {ushort.MaxValue}."
            );
        }

        var axis = new SourceAxis(active, ReadRange(cells.Range, total, cells.TotalName));
        return WithPorches(axis, cells, blanking: total - active);
    }

    /// <summary>The node has no front porch. That is what sync and back porch leave of the blanking.</summary>
    private SourceAxis WithPorches(SourceAxis axis, AxisCells cells, long blanking)
    {
        if (_syncCells is null)
        {
            return axis;
        }

        var sync = _syncCells[cells.Sync];
        var back = _syncCells[cells.Back];
        var front = blanking - sync - back;
        if (front < 0)
        {
            var fault =
                $"{node["lcd_timing"]!.Place}: a sync of {sync} and a back porch of {back} "
                + $"do not fit in the {blanking} that {cells.TotalName} leaves.";
            Faults.Add(SetupFinding.Fail("Timing", fault));
            notes.Add($"{fault} They are left out.");
            return axis;
        }

        return axis with
        {
            Front = SourceRange.Only(front),
            Sync = SourceRange.Only(sync),
            Back = SourceRange.Only(back),
        };
    }

    private uint ReadClockOrFrameRateHz()
    {
        var cells = node["clk_attr"]?.Cells(least: PixelClockCell + 1);
        if (cells is not null && cells[PixelClockCell] > 0)
        {
            return cells[PixelClockCell];
        }

        notes.Add($"{node.Place}: the node gives no pixel clock, which the driver takes as {DefaultFrameRateHz} Hz.");
        return DefaultFrameRateHz;
    }

    private SourceRange ReadRange(int firstCell, decimal typical, string valueName)
    {
        if (_rangeCells is null)
        {
            return SourceRange.Only(typical);
        }

        var min = Bound(_rangeCells[firstCell]);
        var max = Bound(_rangeCells[firstCell + 1]);
        return DtsValues.Range(min, typical, max, valueName, node["range_setting"]!.Place, notes);
    }

    /// <summary>A bound of 0 is one that the node leaves open.</summary>
    private static decimal? Bound(uint cell) => cell > 0 ? cell : null;

    /// <summary>Which cells belong to an axis.</summary>
    /// <param name="TotalName">What the driver calls the total.</param>
    /// <param name="Active">In basic_setting.</param>
    /// <param name="Total">In basic_setting.</param>
    /// <param name="Range">The least total in range_setting. The greatest follows it.</param>
    /// <param name="Sync">In lcd_timing.</param>
    /// <param name="Back">In lcd_timing.</param>
    private sealed record AxisCells(string TotalName, int Active, int Total, int Range, int Sync, int Back);
}
