namespace PanelSdk;

/// <summary>Ranks what a board, wired for one pin, does to another.</summary>
internal sealed class PinComparison
{
    private readonly Connector _madeFor;
    private readonly Connector _pluggedInto;

    // The pin that the board was wired for, and the pin that it meets. Each is null where its connector has no such pin.
    private readonly Pin? _wired;
    private readonly Pin? _met;
    private readonly Kind _board;
    private readonly Kind _panel;

    public PinComparison(Connector madeFor, Connector pluggedInto, Pin? wired, Pin? met)
    {
        _madeFor = madeFor;
        _pluggedInto = pluggedInto;
        _wired = wired;
        _met = met;

        // A board leaves a reserved pin open.
        _board = KindOf(_wired) is Kind.Reserved ? Kind.Open : KindOf(_wired);
        _panel = KindOf(_met);
    }

    private enum Kind
    {
        Open,
        Reserved,
        Ground,
        Supply,
        Input,
        Output,
    }

    private bool IsSameSignal => _board == _panel && SignalOf(_wired!) == SignalOf(_met!);

    private bool BoardHasSignal => _board is Kind.Input or Kind.Output;

    /// <summary>Null if the pins are alike. A pin past a connector's end is open.</summary>
    public PinDifference? Difference() =>
        (_board, _panel) switch
        {
            (Kind.Open, Kind.Open or Kind.Reserved) or (Kind.Ground, Kind.Ground) => null,
            (Kind.Open, _) => LeftOpen(),
            (_, Kind.Open) => MeetsNothing(),
            (Kind.Supply, Kind.Supply) => TwoSupplies(_wired!, _met!),
            (Kind.Supply, _) or (_, Kind.Supply) => Meeting(CableRisk.SupplyOnWrongPin),
            _ when BoardHasSignal && IsSameSignal => ExchangedLevels(_wired!, _met!) ?? OtherCircuit(_wired!, _met!),
            _ when IsOutputTiedLow(_wired!, _met!) => Meeting(CableRisk.Harmless, ", which one panel ties low"),
            _ when OutputsCollide(_wired!, _met!) => Meeting(CableRisk.OutputAgainstOutput),
            _ => Meeting(CableRisk.MovedSignal),
        };

    private PinDifference LeftOpen()
    {
        var risk = NeedsWire(_met!) ? CableRisk.MovedSignal : CableRisk.Harmless;
        return new(_wired, _met, risk, $"the cable leaves {Name(_met, _panel)} open");
    }

    private bool NeedsWire(Pin met)
    {
        var worksOpen =
            met.Levels?.Open is not null
            || met.Role == PinRole.I2c
            || met is { IsMountingPad: true, Role: PinRole.Signal };
        return _panel switch
        {
            Kind.Ground => false,
            Kind.Output => Has(_madeFor, met),
            _ => Has(_madeFor, met) || !worksOpen,
        };
    }

    private PinDifference MeetsNothing()
    {
        var isOnAnotherPin = BoardHasSignal && Has(_pluggedInto, _wired!);
        return Meeting(isOnAnotherPin ? CableRisk.MovedSignal : CableRisk.Harmless);
    }

    private PinDifference? TwoSupplies(Pin wired, Pin met)
    {
        // Where a voltage is missing, only the names can show that the two are one supply.
        var lacksVoltage = wired.Volts is null || met.Volts is null;
        var isSameSupply = lacksVoltage ? IsSameSignal : wired.Volts == met.Volts;
        if (wired.Role != met.Role || !isSameSupply)
        {
            return Meeting(CableRisk.SupplyOnWrongPin);
        }

        if (wired.Volts != met.Volts)
        {
            return Meeting(CableRisk.Harmless, "; check the voltage, which one spec leaves out");
        }

        return IsSameSignal ? null : Meeting(CableRisk.Harmless);
    }

    private static PinDifference? ExchangedLevels(Pin wired, Pin met)
    {
        // Each sheet words its levels in its own way, so only an exchange of the two proves a difference.
        var areExchanged =
            MeanTheSame(wired.Levels?.High, met.Levels?.Low) || MeanTheSame(wired.Levels?.Low, met.Levels?.High);
        return areExchanged
            ? new(wired, met, CableRisk.MovedSignal, $"the levels of {met.PrintedName} mean other things")
            : null;
    }

    /// <summary>A circuit is told in words, so the difference is shown and not ranked.</summary>
    private static PinDifference? OtherCircuit(Pin wired, Pin met) =>
        met.Circuit is { } circuit && circuit != wired.Circuit
            ? new(
                wired,
                met,
                CableRisk.Harmless,
                $"check the board against the circuit of {met.PrintedName}: {circuit.TrimEnd('.')}"
            )
            : null;

    /// <summary>One panel grounds a line that the other pulls low. A board that reads it sees it asserted.</summary>
    private bool IsOutputTiedLow(Pin wired, Pin met)
    {
        var isReadFromGround = (_board, _panel) is (Kind.Output, Kind.Ground);
        var isGroundOnOpenDrain = _board == Kind.Ground && met.Direction == PinDirection.OpenDrain;
        return (isReadFromGround || isGroundOnOpenDrain) && SignalOf(wired) == SignalOf(met);
    }

    /// <summary>An I2C line and an open-drain output only pull low, so ground does neither any harm.</summary>
    private bool OutputsCollide(Pin wired, Pin met)
    {
        var boardDrivesHigh = wired.Role != PinRole.I2c;
        var panelDrivesHigh = met.Direction == PinDirection.Output;
        return (_board, _panel) switch
        {
            (Kind.Input, Kind.Output or Kind.Ground) => boardDrivesHigh || panelDrivesHigh,
            (Kind.Ground, Kind.Output) => panelDrivesHigh,
            _ => false,
        };
    }

    private PinDifference Meeting(CableRisk risk, string advice = "")
    {
        var effect =
            _board == Kind.Output
                ? $"the board reads {_wired!.PrintedName} from {Name(_met, _panel)}"
                : $"the cable puts {Name(_wired, _board)} on {Name(_met, _panel)}";
        return new(_wired, _met, risk, effect + advice);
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

    private static bool MeanTheSame(string? one, string? other) =>
        one is not null && other is not null && Lookup.Same(one, other);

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
