using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>
/// A panel's power plans as the driver's steps: type, index, value, and the milliseconds to wait afterwards.
/// Another driver switches the backlight, after the last on step and before the first off step, so only its delays are here.
/// </summary>
internal sealed partial class AmlogicPowerExport(ExportRequest request, string video)
{
    private readonly List<string> _gpios = [];

    public static IEnumerable<string> Write(ExportRequest request)
    {
        var delays = new PanelDelays(request.Panel.Power);
        if (
            !PowerPlan.TryCreate(delays, PowerPlan.PowerOn, out var on, out var reason)
            || !PowerPlan.TryCreate(delays, PowerPlan.PowerOff, out var off, out reason)
        )
        {
            request.Notes.Add(
                $"power_on_step and power_off_step are left out, and the panel stays dark without them. {reason}"
            );
            return [];
        }

        if (
            on
                .Steps.Select(step => step.Edge.Signal)
                .FirstOrDefault(signal => AmlogicPowerSteps.VideoName().IsMatch(signal))
            is not { } video
        )
        {
            request.Notes.Add(
                "power_on_step and power_off_step are left out, since no step of power-on switches a signal named Video. Name the link's signal so."
            );
            return [];
        }

        var steps = new AmlogicPowerExport(request, video);
        var leastOffTime = on
            .Steps.SelectMany(step => step.Waits)
            .Where(wait => !wait.Since.On)
            .Select(wait => wait.Delay)
            .DefaultIfEmpty()
            .Max();
        string[] lines =
        [
            .. steps.Property("power_on_step", on, TimeSpan.Zero),
            .. steps.Property("power_off_step", off, leastOffTime),
        ];
        if (steps._gpios.Count > 0)
        {
            request.Notes.Add(
                $"The power steps take these places in lcd_cpu-gpios, with high as on: {string.Join(", ", steps._gpios.Select((signal, index) => $"{Numbers.Text(index)} {signal}"))}. Change them to fit your board."
            );
        }

        return lines;
    }

    private static decimal WholeMilliseconds(TimeSpan delay) => Math.Ceiling(DelayRules.Milliseconds(delay));

    private static string Delay(TimeSpan delay) =>
        CText.Cell("A power delay in ms", WholeMilliseconds(delay), int.MaxValue);

    [GeneratedRegex("backlight|^v?(bl|led)|pwm", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BacklightName();

    private IEnumerable<string> Property(string name, PowerPlan plan, TimeSpan rest)
    {
        var steps = plan.Steps.Where(step => !IsBacklight(step.Edge.Signal)).ToList();
        var rows = new List<(string, string)>();
        if (steps is [{ Start.Ticks: > 0 } first, ..])
        {
            // The driver has no step that only waits, so this one sets the first GPIO to the level that it has.
            var isOn = Lookup.Same(plan.Sequence.Name, PowerPlan.PowerOff);
            rows.Add(($"0 0 {(isOn ? "1" : "0")} {Delay(first.Start)}", "no change: waits for the backlight"));
        }

        var (times, now) = (new Dictionary<SignalEdge, decimal>(), 0m);
        foreach (var (step, index) in steps.Select((step, index) => (step, index)))
        {
            RefuseMissedMaximums(step, now, times);
            var delay =
                (index + 1 < steps.Count ? steps[index + 1].Start : PowerPlan.Later(plan.Duration, rest)) - step.Start;
            rows.Add(($"{Action(step.Edge)} {Delay(delay)}", step.Edge.ToString()));
            times[step.Edge] = now + DelayRules.Milliseconds(step.Ramp);
            now += WholeMilliseconds(delay);
        }

        return AmlogicExport.Property(name, [.. rows, ("0xff 0 0 0", "end")]);
    }

    private void RefuseMissedMaximums(
        PlannedStep step,
        decimal nowMilliseconds,
        Dictionary<SignalEdge, decimal> settledMilliseconds
    )
    {
        foreach (var wait in step.Waits)
        {
            if (
                settledMilliseconds.TryGetValue(wait.Since, out var since)
                && wait.Limit.In(PanelUnit.Milliseconds).IsAbove(Numbers.ToDouble(nowMilliseconds - since))
            )
            {
                throw new NotSupportedException(
                    $"The driver counts whole milliseconds, which makes {wait.Limit.Key} {Numbers.Text(nowMilliseconds - since)} ms; {request.Panel.Model} allows {LimitText.Range(wait.Limit)}. Export it as 'dts', 'c' or 'json'."
                );
            }
        }
    }

    private bool IsBacklight(string signal) =>
        signal != video
        && (
            BacklightName().IsMatch(signal)
            || request.Panel.Power.Sequences.Any(sequence =>
                Lookup.Same(sequence.Name, "backlight-on") && sequence.Steps.Any(step => step.Edge.Signal == signal)
            )
        );

    private string Action(SignalEdge edge)
    {
        if (edge.Signal == video)
        {
            return "2 0 0";
        }

        if (!_gpios.Contains(edge.Signal))
        {
            _gpios.Add(edge.Signal);
        }

        return $"0 {Numbers.Text(_gpios.IndexOf(edge.Signal))} {(edge.On ? "1" : "0")}";
    }
}
