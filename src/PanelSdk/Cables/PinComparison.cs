namespace PanelSdk;

/// <summary>Ranks what a board, wired for one pin, does to another.</summary>
internal static class PinComparison
{
    private enum Kind
    {
        Open,
        Reserved,
        Ground,
        Supply,
        Input,
        Output,
    }

    /// <summary>Null if the pins are alike. A pin past a connector's end is open.</summary>
    public static PinDifference? Compare(Pin? wired, Pin? met, Connector madeFor, Connector pluggedInto)
    {
        var (board, panel) = (KindOf(wired) is Kind.Reserved ? Kind.Open : KindOf(wired), KindOf(met));
        var isSameSignal = board == panel && wired is not null && met is not null && SignalOf(wired) == SignalOf(met);
        var meets =
            board == Kind.Output
                ? $"the board reads {wired!.PrintedName} from {Name(met, panel)}"
                : $"the cable puts {Name(wired, board)} on {Name(met, panel)}";
        var (risk, effect) = (board, panel) switch
        {
            (Kind.Open, Kind.Open or Kind.Reserved) or (Kind.Ground, Kind.Ground) => (null, ""),
            (Kind.Supply, Kind.Supply)
                when wired!.Role == met!.Role
                    && (wired.Volts is null || met.Volts is null ? isSameSignal : wired.Volts == met.Volts) =>
                isSameSignal && wired.Volts == met.Volts
                    ? (null, "")
                    : (
                        CableRisk.Harmless,
                        meets + (wired.Volts == met.Volts ? "" : "; check the voltage, which one spec leaves out")
                    ),
            (Kind.Input or Kind.Output, _) when isSameSignal => SelectsAlike(wired!.Levels, met!.Levels)
                ? (null, "")
                : (CableRisk.MovedSignal, $"the levels of {met.PrintedName} mean other things"),
            (Kind.Open, _) => (
                NeedsWire(met!, panel, madeFor) ? CableRisk.MovedSignal : CableRisk.Harmless,
                $"the cable leaves {Name(met, panel)} open"
            ),
            (_, Kind.Open) => (
                board is Kind.Input or Kind.Output && Has(pluggedInto, wired!)
                    ? CableRisk.MovedSignal
                    : CableRisk.Harmless,
                meets
            ),
            (Kind.Supply, _) or (_, Kind.Supply) => (CableRisk.SupplyOnWrongPin, meets),
            (Kind.Input, Kind.Output or Kind.Ground)
                when wired!.Role != PinRole.I2c || met!.Direction == PinDirection.Output => (
                CableRisk.OutputAgainstOutput,
                meets
            ),
            (Kind.Ground, Kind.Output) when met!.Direction == PinDirection.Output => (
                CableRisk.OutputAgainstOutput,
                meets
            ),
            _ => ((CableRisk?)CableRisk.MovedSignal, meets),
        };
        return risk is null ? null : new(wired, met, risk.Value, effect);
    }

    private static Kind KindOf(Pin? pin) =>
        pin switch
        {
            null or { Role: PinRole.NotConnected } => Kind.Open,
            { Role: PinRole.Reserved } => Kind.Reserved,
            { Role: PinRole.Ground } => Kind.Ground,
            { Role: PinRole.Supply or PinRole.Analog or PinRole.LedAnode or PinRole.LedCathode } => Kind.Supply,
            { Direction: PinDirection.Output or PinDirection.OpenDrain } => Kind.Output,
            _ => Kind.Input,
        };

    /// <summary>One spelling for RX0-, RX0_N and rx0n.</summary>
    private static string SignalOf(Pin pin) => CSharpNames.Pin(pin.PrintedName).Replace("_", "").ToUpperInvariant();

    private static bool Has(Connector connector, Pin pin) =>
        connector.Pins.Any(other => SignalOf(other) == SignalOf(pin));

    private static bool SelectsAlike(PinLevels? one, PinLevels? other)
    {
        // Each sheet words its levels in its own way, so only an exchange of the two proves a difference.
        static bool Same(string? left, string? right) =>
            left is not null && right is not null && Lookup.Same(left, right);
        return !Same(one?.High, other?.Low) && !Same(one?.Low, other?.High);
    }

    private static bool NeedsWire(Pin pin, Kind kind, Connector madeFor) =>
        kind switch
        {
            Kind.Ground => false,
            Kind.Output => Has(madeFor, pin),
            _ => Has(madeFor, pin) || (pin.Levels?.Open is null && pin.Role != PinRole.I2c),
        };

    private static string Name(Pin? pin, Kind kind) =>
        (pin, kind) switch
        {
            (_, Kind.Open) => "a pin that is not connected",
            (_, Kind.Reserved) => "a reserved pin that must stay open",
            (_, Kind.Ground) => "ground",
            ({ Volts: { } volts }, Kind.Supply) => $"{Numbers.Text(volts, PanelUnit.Volts)} ({pin.PrintedName})",
            (_, Kind.Supply) => $"the supply {pin!.PrintedName}",
            ({ Role: PinRole.I2c }, _) => $"the I2C signal {pin.PrintedName}",
            (_, Kind.Output) => $"the panel's output {pin!.PrintedName}",
            _ => $"the signal {pin!.PrintedName}",
        };
}
