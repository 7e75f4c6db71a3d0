namespace PanelSdk.Formats;

/// <summary>Writes a timing that an importer found as a mode of a spec file.</summary>
internal sealed class SpecModeWriter(DraftYaml yaml, SourceTiming timing, SourceLink link)
{
    private const int HertzPerKilohertz = 1000;
    private const int HertzPerMegahertz = 1_000_000;
    private const int RateDecimals = 6;

    public static void WriteModes(DraftYaml yaml, SourceSetup setup)
    {
        yaml.StartSection("modes");
        var usesOfName = new Dictionary<string, int>();
        foreach (var timing in setup.Timings)
        {
            var name = NameOf(timing);
            var uses = usesOfName.GetValueOrDefault(name) + 1;
            usesOfName[name] = uses;
            new SpecModeWriter(yaml, timing, setup.Link).WriteMode(uses == 1 ? name : $"{name}_{uses}");
        }
    }

    /// <summary>The lanes that the timing uses, if its line is a whole number of their clocks; else 1.</summary>
    public static int PixelsPerClock(SourceTiming timing, SourceLink link)
    {
        var isPixelPerLane = link.Interface?.Value is not (PanelInterface.MipiDsi or PanelInterface.Edp);
        if (!isPixelPerLane || link.Lanes?.Value is not { } lanes || lanes <= 1)
        {
            return 1;
        }

        var isWholeClocks = timing.Horizontal.Active % lanes == 0 && timing.Horizontal.TypicalTotal % lanes == 0;
        return isWholeClocks ? lanes : 1;
    }

    public static bool HasWholePorches(SourceAxis axis, int pixelsPerClock) =>
        new[] { axis.Front, axis.Sync, axis.Back }.All(porch =>
            porch is not null && (porch.Typ ?? 0) % pixelsPerClock == 0
        );

    /// <summary>Whether each timing's lanes can be shared equally among this many regions.</summary>
    public static bool AllDivideInto(int areas, SourceSetup setup) =>
        areas > 0 && setup.Timings.All(timing => PixelsPerClock(timing, setup.Link) % areas == 0);

    /// <summary>Such as <c>Mode1920x1080At60</c>.</summary>
    private static string NameOf(SourceTiming timing)
    {
        var name = $"Mode{Numbers.Text(timing.Horizontal.Active)}x{Numbers.Text(timing.Vertical.Active)}";
        var pixelsPerFrame = timing.Horizontal.TypicalTotal * timing.Vertical.TypicalTotal ?? 0;
        if (pixelsPerFrame <= 0 || timing.PixelClockHz.Typ is not { } clockHz)
        {
            return name;
        }

        var frameRateHz = Math.Round(clockHz / pixelsPerFrame);
        return $"{name}At{Numbers.Text(frameRateHz)}";
    }

    private void WriteMode(string name)
    {
        yaml.WriteLine($"  {name}:", timing.Line);
        if (timing.Name is { } description)
        {
            WriteEntry("description", DraftYaml.Scalar(description));
        }

        WriteEntry("h-active", Numbers.Text(timing.Horizontal.Active));
        WriteEntry("v-active", Numbers.Text(timing.Vertical.Active));

        var pixelsPerClock = PixelsPerClock(timing, link);
        if (pixelsPerClock > 1)
        {
            WriteEntry("pixels-per-clock", Numbers.Text(pixelsPerClock));
        }

        WriteRates(pixelsPerClock);
        WriteAxis("h", timing.Horizontal, pixelsPerClock);
        WriteAxis("v", timing.Vertical, divisor: 1);
        WriteIfRead(SignalingKey.HSyncPolarity, timing.HSyncPolarity);
        WriteIfRead(SignalingKey.VSyncPolarity, timing.VSyncPolarity);
        WriteIfRead(SignalingKey.DePolarity, timing.DePolarity);
        WriteIfRead(SignalingKey.ClockEdge, timing.ClockEdge);
    }

    /// <summary>What a driver takes by default says nothing about the panel.</summary>
    private void WriteIfRead<T>(SignalingKey key, Stated<T>? setting)
        where T : struct, Enum
    {
        if (setting is { Origin: ValueOrigin.Read, Value: var value })
        {
            WriteEntry(key.Key, value.ToString().ToLowerInvariant());
        }
    }

    private void WriteRates(int pixelsPerClock)
    {
        var clockHz = InWholeUnits(timing.PixelClockHz, pixelsPerClock);
        WriteLimit("clock", clockHz.Divide(HertzPerMegahertz), "MHz");

        if (timing.FrameRateHz?.WithoutEqualBounds() is { } frameRateHz)
        {
            WriteLimit("frame-rate", frameRateHz.Round(RateDecimals), "Hz");
        }

        if (timing.LineRateHz?.WithoutEqualBounds() is { } lineRateHz)
        {
            WriteLimit("line-rate", lineRateHz.Divide(HertzPerKilohertz).Round(RateDecimals), "kHz");
        }
    }

    /// <summary>The divisor turns pixels into clocks. Porches that are not whole clocks give way to a total.</summary>
    private void WriteAxis(string prefix, SourceAxis axis, int divisor)
    {
        var hasPorches = HasWholePorches(axis, divisor);
        var total = hasPorches ? axis.Total : SourceTimingCheck.TotalsOf(axis);
        if (total is not null)
        {
            WriteLimit($"{prefix}-total", InWholeUnits(total with { Typ = axis.TypicalTotal }, divisor));
        }

        if (hasPorches)
        {
            WriteLimit($"{prefix}-front-porch", InWholeUnits(axis.Front!, divisor));
            WriteLimit($"{prefix}-sync", InWholeUnits(axis.Sync!, divisor));
            WriteLimit($"{prefix}-back-porch", InWholeUnits(axis.Back!, divisor));
        }
    }

    // Bounds are rounded inward, so that the spec allows nothing that the file does not.
    private static SourceRange InWholeUnits(SourceRange range, int divisor) =>
        range.WithoutEqualBounds().Divide(divisor).RoundInward();

    private void WriteLimit(string key, SourceRange range, string? unit = null)
    {
        var parts = new List<string>();
        if (range.Min is { } min)
        {
            parts.Add($"min: {Numbers.Text(min)}");
        }

        if (range.Typ is { } typical)
        {
            parts.Add($"typ: {Numbers.Text(typical)}");
        }

        if (range.Max is { } max)
        {
            parts.Add($"max: {Numbers.Text(max)}");
        }

        if (unit is not null)
        {
            parts.Add($"unit: {unit}");
        }

        WriteEntry(key, "{ " + string.Join(", ", parts) + " }");
    }

    private void WriteEntry(string key, string value) => yaml.WriteLine($"    {key}: {value}", timing.Line);
}
