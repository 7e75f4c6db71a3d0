namespace PanelSdk.Formats;

/// <summary>Tests an Amlogic node's power steps against a panel's sequences.</summary>
/// <remarks>
/// A node does not say which GPIO is the supply, so each time is measured for every GPIO that could be it.
/// </remarks>
internal sealed class AmlogicPowerCheck(List<AmlogicPowerStep> onSteps, List<AmlogicPowerStep> offSteps)
{
    private readonly int _signalOnStep = onSteps.FindIndex(step => step.IsSignal);
    private readonly int _signalOffStep = offSteps.FindIndex(step => step.IsSignal);

    public List<SettingCheck> Check(PowerSpec power)
    {
        var ownSequences = power.Sequences.Where(sequence => sequence.Name is PowerPlan.PowerOn or PowerPlan.PowerOff);
        var caveats = ownSequences.SelectMany(sequence => sequence.Caveats());
        return [.. CheckSteps(power), .. caveats.Select(caveat => new SettingCheck(passed: null, caveat))];
    }

    private List<SettingCheck> CheckSteps(PowerSpec power)
    {
        var powerOn = StepsOf(power, PowerPlan.PowerOn);
        if (powerOn.Count == 0)
        {
            return NotJudged("the spec has no power-on sequence");
        }

        var supplyOn = powerOn[0];
        var videoSteps = powerOn.Where(SwitchesVideoOn).ToList();
        if (videoSteps is not [var videoOn] || !supplyOn.Edge.On || supplyOn == videoOn)
        {
            return NotJudged("the spec's power-on sequence does not switch a supply and then one video signal");
        }

        if (!SwitchesSignalOnce(onSteps) || !SwitchesSignalOnce(offSteps))
        {
            return NotJudged("power_on_step and power_off_step must each switch the signal once");
        }

        var supplies = PossibleSupplies();
        if (supplies.Count == 0)
        {
            return NotJudged("no GPIO is switched before the signal and switched back at power-off");
        }

        var checks = CheckDelays(power, supplyOn, videoOn, supplies);
        return checks.Count > 0 ? checks : NotJudged("the spec has no delay between its supply and its video signal");
    }

    private static ValueList<StepSpec> StepsOf(PowerSpec power, string sequenceName)
    {
        var found = power.Sequences.FirstOrDefault(sequence => Lookup.Same(sequence.Name, sequenceName));
        return found?.Steps.Where(step => step.IsSwitch).ToValueList() ?? ValueList<StepSpec>.Empty;
    }

    private static List<SettingCheck> NotJudged(string reason) =>
        [new SettingCheck(passed: null, $"Power steps are not judged: {reason}.")];

    private static bool SwitchesVideoOn(StepSpec step) =>
        step.Edge.On && AmlogicPowerStep.IsVideoSignal(step.Edge.Signal);

    private static bool SwitchesSignalOnce(List<AmlogicPowerStep> steps) => steps.Count(step => step.IsSignal) == 1;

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

    private List<SettingCheck> CheckDelays(
        PowerSpec power,
        StepSpec supplyOn,
        StepSpec videoOn,
        List<SupplyGpio> supplies
    )
    {
        var powerOff = StepsOf(power, PowerPlan.PowerOff);
        var videoOff = StepThatReverses(videoOn, powerOff);
        var supplyOff = StepThatReverses(supplyOn, powerOff);

        var onDelay = new AmlogicDelayCheck(
            "Supply on to signal on in power_on_step",
            supplies.Select(SupplyOnToSignalOnMilliseconds)
        );
        var offDelay = new AmlogicDelayCheck(
            "Signal off to supply off in power_off_step",
            supplies.Select(SignalOffToSupplyOffMilliseconds)
        );
        var offTime = new AmlogicDelayCheck(
            "The off time that power_off_step ensures",
            supplies.Select(SupplyOffToSupplyOnMilliseconds),
            mayLastLonger: true
        );
        return
        [
            .. onDelay.Check(power, start: supplyOn, end: videoOn),
            .. offDelay.Check(power, start: videoOff, end: supplyOff),
            .. offTime.Check(power, start: supplyOff, end: supplyOn),
        ];
    }

    private static StepSpec? StepThatReverses(StepSpec onStep, ValueList<StepSpec> powerOff)
    {
        var offEdge = onStep.Edge with { On = false };
        return powerOff.FirstOrDefault(step => step.Edge == offEdge);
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

    /// <summary>Null if a step takes an unknown time.</summary>
    private static decimal? DurationMilliseconds(List<AmlogicPowerStep> steps) =>
        steps.TrueForAll(step => step.TakesOnlyItsDelay) ? steps.Sum(step => (decimal)step.DelayMilliseconds) : null;

    /// <summary>Where a GPIO is switched, as indexes into power_on_step and power_off_step.</summary>
    private readonly record struct SupplyGpio(int OnStep, int OffStep);
}
