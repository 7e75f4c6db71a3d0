namespace PanelSdk.Formats;

/// <summary>Reads a node's timing, which is spread over basic_setting, range_setting, lcd_timing and clk_attr.</summary>
internal sealed class AmlogicTimingImport(AmlogicNode node, List<uint> basicCells, PanelDraft panel)
{
    // The driver takes a smaller pixel clock as a frame rate, and 0 as 60 Hz.
    private const int LeastPixelClockHz = 500;
    private const int DefaultFrameRateHz = 60;

    // In clk_attr.
    private const int AdjustTypeCell = 0;
    private const int SpreadSpectrumCell = 1;
    private const int PixelClockCell = 3;

    // In range_setting.
    private const int PixelClockRangeCell = 4;

    // In lcd_timing.
    private const int HPolarityCell = 2;
    private const int VPolarityCell = 5;

    private static readonly AxisCells Horizontal = new("h_period", Active: 0, Total: 2, Range: 0, Sync: 0, Back: 1);
    private static readonly AxisCells Vertical = new("v_period", Active: 1, Total: 3, Range: 2, Sync: 3, Back: 4);

    private readonly List<uint>? _rangeCells = node.Optional("range_setting", cellCount: 6);
    private readonly List<uint> _syncCells = node.Required("lcd_timing", cellCount: 6);
    private readonly List<uint>? _clockCells = node.Optional("clk_attr", cellCount: 4);

    public SourceTiming Read(InputFile file)
    {
        var horizontal = ReadAxis(Horizontal);
        var vertical = ReadAxis(Vertical);
        ReportOtherClocks();
        NoteForcedPolarity();

        var stated = ReadClockOrFrameRateHz();
        var isFrameRate = stated.Typ < LeastPixelClockHz;
        var framePixels = (decimal)basicCells[Horizontal.Total] * basicCells[Vertical.Total];
        var clockHz = stated.Typ!.Value * (isFrameRate ? framePixels : 1);
        var clockRangeHz = ReadRange(PixelClockRangeCell, clockHz, "pixel clock") with { Origin = stated.Origin };
        return new(clockRangeHz, horizontal, vertical)
        {
            Line = DtsValues.Line(node.Source, file),
            FrameRateHz = ReadFrameRates(clockHz / framePixels, isFrameRate ? stated : null),
            HSyncPolarity = ReadPolarity(HPolarityCell),
            VSyncPolarity = ReadPolarity(VPolarityCell),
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

        var totals = ReadRange(cells.Range, total, cells.TotalName);
        if (totals.Min < active)
        {
            var least = Numbers.Text(totals.Min.Value);
            node.Note(
                "range_setting",
                $"the least {cells.TotalName}, {least}, cannot hold the picture. It is left out."
            );
            totals = totals with { Min = null };
        }

        var axis = new SourceAxis(active, totals);
        return WithPorches(axis, cells, blanking: total - active);
    }

    /// <summary>The node has no front porch. That is what sync and back porch leave of the blanking.</summary>
    private SourceAxis WithPorches(SourceAxis axis, AxisCells cells, long blanking)
    {
        if (_syncCells.Count <= cells.Back)
        {
            return axis;
        }

        var sync = _syncCells[cells.Sync];
        var back = _syncCells[cells.Back];
        var front = blanking - sync - back;
        if (front < 0)
        {
            var fault =
                $"{node.PlaceOf("lcd_timing")}: a sync of {sync} and a back porch of {back} "
                + $"do not fit in the {blanking} that {cells.TotalName} leaves.";
            panel.Findings.Add(SetupFinding.Fail("Timing", fault));
            panel.Notes.Add($"{fault} They are left out.");
            return axis;
        }

        return axis with
        {
            Front = SourceRange.Only(front),
            Sync = SourceRange.Only(sync),
            Back = SourceRange.Only(back),
        };
    }

    private Stated<ActiveLevel>? ReadPolarity(int cell)
    {
        if (cell >= _syncCells.Count)
        {
            return null;
        }

        return _syncCells[cell] == 0 ? ActiveLevel.Low : ActiveLevel.High;
    }

    private void NoteForcedPolarity()
    {
        var isForced = panel.Link.Interface?.Value is PanelInterface.Lvds or PanelInterface.Edp;
        if (isForced && ReadPolarity(HPolarityCell)?.Value == ActiveLevel.Low)
        {
            node.Note(
                "lcd_timing",
                "the h sync polarity is read as 0, but on this link the driver in khadas/common_drivers sets it to 1."
            );
        }
    }

    private SourceRange ReadClockOrFrameRateHz()
    {
        if (_clockCells?[PixelClockCell] > 0)
        {
            return SourceRange.Only(_clockCells[PixelClockCell]);
        }

        // Cells that cannot be evaluated may hold any clock, so the default is not known to apply.
        node["clk_attr"]?.Cells(least: 0);
        node.Note("clk_attr", $"the node gives no pixel clock, which the driver takes as {DefaultFrameRateHz} Hz.");
        return SourceRange.Only(DefaultFrameRateHz) with { Origin = ValueOrigin.FilledIn };
    }

    private void ReportOtherClocks()
    {
        // Without clk_attr, the driver changes the clock.
        var adjustType = _clockCells?[AdjustTypeCell] ?? 0;
        if (adjustType < AmlogicRetiming.FreeRunning)
        {
            node.NotJudged(
                "Other frame rates",
                "clk_attr",
                $"frame-rate adjust type {adjustType} lets the driver retime for other frame rates, which are not judged."
            );
        }

        if (_clockCells?[SpreadSpectrumCell] > 0)
        {
            node.Note("clk_attr", "the spread spectrum of 'clk_attr' is not read.");
        }
    }

    /// <param name="ownHertz">The frame rate of the node's own timing.</param>
    /// <param name="stated">The same, if clk_attr gives it in place of a clock.</param>
    private SourceRange? ReadFrameRates(decimal ownHertz, SourceRange? stated)
    {
        const string Name = "range_frame_rate";
        if (node.Optional(Name, cellCount: 2) is not [var least, var most, ..])
        {
            return stated;
        }

        // The bounds are whole hertz.
        var range = RangeAround(Math.Round(ownHertz), least, most, Name, "frame rate");
        return range is { Min: null, Max: null } ? stated : range with { Typ = stated?.Typ };
    }

    private SourceRange ReadRange(int firstCell, decimal typical, string valueName) =>
        _rangeCells is null
            ? SourceRange.Only(typical)
            : RangeAround(typical, _rangeCells[firstCell], _rangeCells[firstCell + 1], "range_setting", valueName);

    /// <summary>A range that misses the node's own value was copied from another panel, and says nothing of this one.</summary>
    private SourceRange RangeAround(decimal typical, uint least, uint most, string property, string valueName)
    {
        if (typical < Bound(least) || typical > Bound(most))
        {
            node.Note(
                property,
                $"the {valueName} is {Numbers.Text(typical)}, outside its own range of {least} to {most}. "
                    + "The range is left out."
            );
            return SourceRange.Only(typical);
        }

        return new(Bound(least), typical, Bound(most));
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
