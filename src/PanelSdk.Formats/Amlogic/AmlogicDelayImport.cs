namespace PanelSdk.Formats;

/// <summary>Measures the times between a node's supply and its signal.</summary>
/// <remarks>
/// A node does not say which GPIO is the supply, so each time is a range over every GPIO that could be it. The
/// backlight has its own driver and delays, so the steps do not give its moments.
/// </remarks>
internal sealed class AmlogicDelayImport(
    List<AmlogicPowerStep> onSteps,
    List<AmlogicPowerStep> offSteps,
    PanelDraft panel
)
{
    private readonly int _signalOnStep = onSteps.FindIndex(step => step.IsSignal);
    private readonly int _signalOffStep = offSteps.FindIndex(step => step.IsSignal);

    public void Read()
    {
        if (!SwitchesSignalOnce(onSteps) || !SwitchesSignalOnce(offSteps))
        {
            NotJudged("Power steps are not judged: power_on_step and power_off_step must each switch the signal once.");
            return;
        }

        var supplies = PossibleSupplies();
        if (supplies.Count == 0)
        {
            NotJudged("Power steps are not judged: no GPIO is switched before the signal and back at power-off.");
            return;
        }

        Add(
            "Supply on to signal on in power_on_step",
            PowerMoment.SupplyOn,
            PowerMoment.VideoOn,
            supplies.ConvertAll(SupplyOnToSignalOnMilliseconds)
        );
        Add(
            "Signal off to supply off in power_off_step",
            PowerMoment.VideoOff,
            PowerMoment.SupplyOff,
            supplies.ConvertAll(SignalOffToSupplyOffMilliseconds)
        );
        Add(
            "The off time that power_off_step ensures",
            PowerMoment.SupplyOff,
            PowerMoment.SupplyOn,
            supplies.ConvertAll(SupplyOffToSupplyOnMilliseconds)
        );
    }

    private static bool SwitchesSignalOnce(List<AmlogicPowerStep> steps) => steps.Count(step => step.IsSignal) == 1;

    /// <summary>Null if a step takes an unknown time.</summary>
    private static decimal? DurationMilliseconds(List<AmlogicPowerStep> steps) =>
        steps.TrueForAll(step => step.TakesOnlyItsDelay) ? steps.Sum(step => (decimal)step.DelayMilliseconds) : null;

    private void Add(string name, PowerMoment from, PowerMoment to, List<decimal?> timesMilliseconds)
    {
        if (timesMilliseconds.Contains(null))
        {
            NotJudged($"{name} is not judged, because a step in it takes an unknown time.");
            return;
        }

        var least = timesMilliseconds.Min()!.Value;
        var most = timesMilliseconds.Max()!.Value;
        if (least != most)
        {
            var range = new SourceRange(least, Typ: null, most);
            panel.Delays.Add(new(from, to, range) { Name = $"{name}, by which GPIO is the supply," });
            return;
        }

        // The panel stays off until something switches it on again.
        var time = from == PowerMoment.SupplyOff ? new(least, Typ: null, Max: null) : SourceRange.Only(least);
        panel.Delays.Add(new(from, to, time) { Name = name });
    }

    private void NotJudged(string message) => panel.Findings.Add(SetupFinding.NotJudged(DelayCheck.Subject, message));

    /// <summary>Every GPIO that is switched before the signal, and switched back at power-off.</summary>
    private List<SupplyGpio> PossibleSupplies()
    {
        List<SupplyGpio> supplies = [];
        for (var onStep = 0; onStep < _signalOnStep; onStep++)
        {
            for (var offStep = 0; offStep < offSteps.Count; offStep++)
            {
                if (offSteps[offStep].Reverses(onSteps[onStep]))
                {
                    supplies.Add(new SupplyGpio(onStep, offStep));
                }
            }
        }

        return supplies;
    }

    private decimal? SupplyOnToSignalOnMilliseconds(SupplyGpio supply) =>
        DurationMilliseconds(onSteps[supply.OnStep.._signalOnStep]);

    /// <summary>Negative if the supply goes off before the signal.</summary>
    private decimal? SignalOffToSupplyOffMilliseconds(SupplyGpio supply) =>
        supply.OffStep > _signalOffStep
            ? DurationMilliseconds(offSteps[_signalOffStep..supply.OffStep])
            : -DurationMilliseconds(offSteps[supply.OffStep.._signalOffStep]);

    /// <summary>The time if power-on follows power-off at once.</summary>
    private decimal? SupplyOffToSupplyOnMilliseconds(SupplyGpio supply) =>
        DurationMilliseconds(offSteps[supply.OffStep..]) + DurationMilliseconds(onSteps[..supply.OnStep]);

    /// <summary>Where a GPIO is switched, as indexes into power_on_step and power_off_step.</summary>
    private readonly record struct SupplyGpio(int OnStep, int OffStep);
}
