namespace PanelSdk.Formats;

/// <summary>Writes a panel's power plans as rows of <see cref="AmlogicPowerStep"/>.</summary>
/// <remarks>
/// Another driver switches the backlight, after the last on step and before the first off step, so only its delays
/// are here.
/// </remarks>
internal sealed class AmlogicPowerExport(ExportRequest request, string videoSignal)
{
    private static readonly AmlogicRow EndRow = new($"0x{AmlogicPowerStep.EndType:x} 0 0 0", "end");

    private readonly PowerMoments _moments = new(request.Panel.Power);

    // A signal's place here is its index in lcd_cpu-gpios.
    private readonly List<string> _gpioSignals = [];

    /// <summary>Both properties. Null, with a note, if the spec's sequences cannot give them.</summary>
    public static string? Write(ExportRequest request)
    {
        var delays = new PanelDelays(request.Panel.Power);
        if (
            !PowerPlan.TryCreate(delays, PowerPlan.PowerOn, out var powerOn, out var reason)
            || !PowerPlan.TryCreate(delays, PowerPlan.PowerOff, out var powerOff, out reason)
        )
        {
            request.Notes.Add(
                $"power_on_step and power_off_step are left out, and the panel stays dark without them. {reason}"
            );
            return null;
        }

        var signals = powerOn.Steps.Where(step => step.IsSwitch).Select(step => step.Edge.Signal);
        var video = signals.FirstOrDefault(PowerMoments.IsVideo);
        if (video is null)
        {
            request.Notes.Add(
                "power_on_step and power_off_step are left out, since no step of power-on switches a signal "
                    + "named Video. Name the link's signal so."
            );
            return null;
        }

        return new AmlogicPowerExport(request, video).WritePlans(powerOn, powerOff);
    }

    private string WritePlans(PowerPlan powerOn, PowerPlan powerOff)
    {
        var properties = $"""
            {Property("power_on_step", powerOn, restAfterwards: TimeSpan.Zero)}
            {Property("power_off_step", powerOff, restAfterwards: LeastOffTime(powerOn))}
            """;
        NoteGpioPlaces();
        foreach (var caveat in powerOn.Sequence.Caveats().Concat(powerOff.Sequence.Caveats()))
        {
            request.Notes.Add(caveat);
        }

        NoteStepsWithoutRow(powerOn);
        NoteStepsWithoutRow(powerOff);
        return properties;
    }

    /// <summary>The longest that power-on waits since a signal went off.</summary>
    private static TimeSpan LeastOffTime(PowerPlan powerOn)
    {
        var waitsSinceOff = powerOn.Steps.SelectMany(step => step.Waits).Where(wait => !wait.Since.On);
        return waitsSinceOff.Select(wait => wait.Delay).DefaultIfEmpty().Max();
    }

    private string Property(string name, PowerPlan plan, TimeSpan restAfterwards)
    {
        var steps = plan.Steps.Where(step => step.IsSwitch && !_moments.IsBacklight(step.Edge.Signal)).ToList();
        List<AmlogicRow> rows = [];
        if (steps.Count > 0 && steps[0].Start > TimeSpan.Zero)
        {
            rows.Add(BacklightWaitRow(plan, steps[0].Start));
        }

        Dictionary<SignalEdge, decimal> settledMilliseconds = [];
        var nowMilliseconds = 0m;
        for (var index = 0; index < steps.Count; index++)
        {
            var step = steps[index];
            RefuseMissedMaximums(step, nowMilliseconds, settledMilliseconds);

            var isLast = index == steps.Count - 1;
            var nextStart = isLast ? PowerPlan.Later(plan.Duration, restAfterwards) : steps[index + 1].Start;
            var delay = nextStart - step.Start;
            rows.Add(new AmlogicRow($"{ActionCells(step.Edge)} {DelayCell(delay)}", step.Edge.ToString()));

            settledMilliseconds[step.Edge] = nowMilliseconds + DelayRules.Milliseconds(step.Ramp);
            nowMilliseconds += WholeMilliseconds(delay);
        }

        return AmlogicRow.Property(name, [.. rows, EndRow]);
    }

    /// <summary>The driver has no step that only waits, so this sets the first GPIO to the level that it has.</summary>
    private static AmlogicRow BacklightWaitRow(PowerPlan plan, TimeSpan delay)
    {
        var isAlreadyHigh = Lookup.Same(plan.Sequence.Name, PowerPlan.PowerOff);
        var action = GpioCells(index: 0, isAlreadyHigh);
        var reason = plan.Steps[0].IsSwitch ? "the backlight" : $"'{plan.Sequence.Steps[0].Label}'";
        return new AmlogicRow($"{action} {DelayCell(delay)}", $"no change: waits for {reason}");
    }

    /// <summary>Delays are rounded up, which keeps every minimum but may pass a maximum.</summary>
    private void RefuseMissedMaximums(
        PlannedStep step,
        decimal nowMilliseconds,
        Dictionary<SignalEdge, decimal> settledMilliseconds
    )
    {
        foreach (var wait in step.Waits)
        {
            if (!settledMilliseconds.TryGetValue(wait.Since, out var sinceMilliseconds))
            {
                continue;
            }

            var waitedMilliseconds = nowMilliseconds - sinceMilliseconds;
            if (wait.Limit.ForHost().In(PanelUnit.Milliseconds).IsAbove(Numbers.ToDouble(waitedMilliseconds)))
            {
                throw new NotSupportedException(
                    "The driver counts whole milliseconds, "
                        + $"which makes {wait.Limit.Key} {Numbers.Text(waitedMilliseconds)} ms; "
                        + $"{request.Panel.Model} allows {LimitText.Range(wait.Limit)}. "
                        + "Export it as 'dts', 'c' or 'json'."
                );
            }
        }
    }

    /// <summary>A step's type, index and value.</summary>
    private string ActionCells(SignalEdge edge)
    {
        if (edge.Signal == videoSignal)
        {
            return $"{AmlogicPowerStep.SignalType} 0 0";
        }

        if (!_gpioSignals.Contains(edge.Signal))
        {
            _gpioSignals.Add(edge.Signal);
        }

        return GpioCells(_gpioSignals.IndexOf(edge.Signal), isHigh: edge.On);
    }

    private static string GpioCells(int index, bool isHigh)
    {
        var level = isHigh ? "1" : "0";
        return $"{AmlogicPowerStep.ProcessorGpioType} {Numbers.Text(index)} {level}";
    }

    private static string DelayCell(TimeSpan delay) =>
        CText.Cell("A power delay in ms", WholeMilliseconds(delay), most: int.MaxValue);

    private static decimal WholeMilliseconds(TimeSpan delay) => Math.Ceiling(DelayRules.Milliseconds(delay));

    private void NoteStepsWithoutRow(PowerPlan plan)
    {
        foreach (var step in plan.Steps.Where(step => step.IsAwaited))
        {
            request.Notes.Add(
                $"The steps of {plan.Sequence.Name} do not read {step.Edge.Signal}. In place of 'await {step.Edge}' they wait "
                    + "as long as the panel may take, and go on whether or not it came."
            );
        }

        var commands = plan.Steps.Select(step => step.Edge).Where(edge => edge.IsCommand).ToList();
        if (commands.Count > 0)
        {
            request.Notes.Add(
                $"The steps of {plan.Sequence.Name} keep the delays of its commands and leave out the commands, "
                    + $"which your board must send in another way: {string.Join(", ", commands)}."
            );
        }
    }

    private void NoteGpioPlaces()
    {
        if (_gpioSignals.Count == 0)
        {
            return;
        }

        var places = _gpioSignals.Select((signal, index) => $"{Numbers.Text(index)} {signal}");
        request.Notes.Add(
            $"The power steps take these places in lcd_cpu-gpios, with high as on: {string.Join(", ", places)}. "
                + "Change them to fit your board."
        );
    }
}
