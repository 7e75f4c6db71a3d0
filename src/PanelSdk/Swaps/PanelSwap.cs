namespace PanelSdk;

/// <summary>What stands in the way of putting one panel in another's place, on the same board and cables.</summary>
public sealed class PanelSwap
{
    private PanelSwap(PanelSpec fitted, PanelSpec replacement)
    {
        Fitted = fitted;
        Replacement = replacement;
        Cables = CableMatching.Match(fitted, replacement).ToValueList();
        Supplies = SupplyPair.Between(fitted, replacement).ToValueList();
        Timings = SharedTiming.Between(fitted, replacement).ToValueList();
        var signaling = new SignalingComparison(fitted, replacement, Timings);
        SignalingNotes = signaling.Notes.ToValueList();
        Obstacles = LinkObstacles()
            .Concat(CableObstacles())
            .Concat(SupplyObstacles())
            .Concat(SendsPixelsOverSpi ? SizeObstacles() : TimingObstacles())
            .Concat(signaling.Obstacles)
            .ToValueList();
    }

    /// <summary>The panel that the board and its cables were made for.</summary>
    public PanelSpec Fitted { get; }

    /// <summary>The panel to put in its place.</summary>
    public PanelSpec Replacement { get; }

    /// <summary>Whether no obstacle was found. What either spec leaves out was not compared.</summary>
    public bool CanReplace => Obstacles.Count == 0;

    /// <summary>Each reason against the swap, as a sentence.</summary>
    public IReadOnlyList<string> Obstacles { get; }

    /// <summary>Each cable that may fit the replacement, in the connector that suits it best.</summary>
    public IReadOnlyList<CableReport> Cables { get; }

    /// <summary>The voltages, currents and powers that both specs give. Only a voltage can be an obstacle.</summary>
    public IReadOnlyList<SupplyPair> Supplies { get; }

    /// <summary>Each pair of modes in which some timing is legal on both panels.</summary>
    public IReadOnlyList<SharedTiming> Timings { get; }

    /// <summary>Sync modes, polarities and clock edges that differ without being an obstacle, or that a spec does not state.</summary>
    public IReadOnlyList<string> SignalingNotes { get; }

    /// <summary>Such a board sends no video, so a mode that the replacement also offers does not matter.</summary>
    private bool SendsPixelsOverSpi => Fitted.Interface == PanelInterface.Spi && Fitted.Modes.Count == 0;

    /// <summary>Compares two panels' links, cables, supplies and timings.</summary>
    /// <param name="fitted">The panel that the board and its cables were made for.</param>
    /// <param name="replacement">The panel to put in its place.</param>
    /// <exception cref="ArgumentNullException">A panel is null.</exception>
    public static PanelSwap Compare(PanelSpec fitted, PanelSpec replacement) =>
        new(
            fitted ?? throw new ArgumentNullException(nameof(fitted)),
            replacement ?? throw new ArgumentNullException(nameof(replacement))
        );

    /// <summary>The verdict as one sentence.</summary>
    public override string ToString()
    {
        var verb = CanReplace ? "can" : "cannot";
        return $"{Replacement} {verb} replace {Fitted} on the same board and cables, as far as their specs tell.";
    }

    internal static string NameOf(CableRisk risk) =>
        risk switch
        {
            CableRisk.SupplyOnWrongPin => "Supply on a wrong pin",
            CableRisk.OutputAgainstOutput => "Output against output",
            CableRisk.MovedSignal => "Moved signal",
            _ => "Harmless",
        };

    private IEnumerable<string> LinkObstacles()
    {
        var areKnown = Fitted.Interface != PanelInterface.Other && Replacement.Interface != PanelInterface.Other;
        if (areKnown && Fitted.Interface != Replacement.Interface)
        {
            yield return $"The link is {InterfaceNames.Of(Replacement.Interface)}, not {InterfaceNames.Of(Fitted.Interface)}.";
        }
    }

    private IEnumerable<string> CableObstacles()
    {
        foreach (var cable in Cables.Where(cable => cable.Risk != CableRisk.Harmless))
        {
            yield return $"{NameOf(cable.Risk)} in {cable.PluggedInto}. {cable.Differences[0]}";
        }

        var unfed = Replacement.Connectors.Where(NeedsCable).Where(connector => !HasCable(connector)).ToList();
        if (unfed.Count > 0)
        {
            yield return $"No cable of {Fitted} fits {string.Join(", ", unfed)}.";
        }
    }

    /// <summary>A module's LED strings are wired inside it, so their connectors need no cable of the user's.</summary>
    private static bool NeedsCable(Connector connector) =>
        connector.Pins.Any(pin => pin.Role is PinRole.Supply or PinRole.Differential);

    private bool HasCable(Connector connector) => Cables.Any(cable => cable.PluggedInto == connector);

    private IEnumerable<string> SupplyObstacles()
    {
        foreach (var supply in Supplies.Where(supply => supply.Fitted.Unit.ConvertsTo(PanelUnit.Volts)))
        {
            if (supply.Fitted.Typ is { } typical && !supply.Replacement.Allows(Numbers.ToDouble(typical)))
            {
                var given = Numbers.Text(typical, supply.Fitted.Unit);
                var allowed = LimitText.Range(supply.Replacement);
                yield return $"The board gives {given} for {supply.Fitted.Key}, and {Replacement} allows {allowed}.";
            }
        }
    }

    private IEnumerable<string> SizeObstacles()
    {
        if (SizeOf(Fitted) is { } given && SizeOf(Replacement) is { } wanted && given != wanted)
        {
            yield return $"The screen is {wanted} pixels, not {given}.";
        }
    }

    private static string? SizeOf(PanelSpec panel) =>
        panel.Summary is { WidthPixels: { } width, HeightPixels: { } height }
            ? $"{Numbers.Text(width)} × {Numbers.Text(height)}"
            : null;

    private IEnumerable<string> TimingObstacles()
    {
        var eitherHasModes = Fitted.Modes.Count > 0 || Replacement.Modes.Count > 0;
        if (eitherHasModes && Timings.Count == 0)
        {
            var isSerial = Fitted.Link.ClocksPerPixel > 1 || Replacement.Link.ClocksPerPixel > 1;
            yield return $"No timing is legal on both, with the same size and {(isSerial ? "clocks a pixel" : "lanes")}.";
        }
    }
}
