using System.Text.RegularExpressions;

namespace PanelSdk;

/// <summary>Finds the edges of a spec's sequences that a driver means by supply, video and backlight.</summary>
internal sealed class PowerMoments(PowerSpec power)
{
    private const string BacklightOnSequence = "backlight-on";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex VideoName = new("^(video.*|lvds|v-?by-?one|vx1|data|signals?|link)$", AnyCase);
    private static readonly Regex BacklightName = new("backlight|^v?(bl|led)|pwm", AnyCase);

    /// <summary>The steps of power-on, and then those of power-off.</summary>
    public List<StepSpec> Steps { get; } =
    [.. StepsOf(power, PowerPlan.PowerOn), .. StepsOf(power, PowerPlan.PowerOff)];

    public static bool IsVideo(string signal) => VideoName.IsMatch(signal);

    public bool IsBacklight(string signal)
    {
        var isInBacklightSequence = StepsOf(power, BacklightOnSequence).Any(step => step.Edge.Signal == signal);
        return !IsVideo(signal) && (isInBacklightSequence || BacklightName.IsMatch(signal));
    }

    /// <summary>Null if the spec does not show which edge it is.</summary>
    public SignalEdge? EdgeOf(PowerMoment moment) =>
        moment switch
        {
            PowerMoment.SupplyOn => SupplyOn(),
            PowerMoment.SupplyOff => Reversed(SupplyOn()),
            PowerMoment.VideoOn => VideoOn(),
            PowerMoment.VideoOff => Reversed(VideoOn()),

            // The light needs all of a backlight's signals, so it comes with the last and goes with the first.
            PowerMoment.BacklightOn => Switches(PowerPlan.PowerOn)
                .LastOrDefault(edge => edge.On && IsBacklight(edge.Signal)),
            PowerMoment.BacklightOff => Switches(PowerPlan.PowerOff)
                .FirstOrDefault(edge => !edge.On && IsBacklight(edge.Signal)),
            _ => null,
        };

    private static IEnumerable<StepSpec> StepsOf(PowerSpec power, string sequenceName) =>
        power.Sequences.Where(sequence => Lookup.Same(sequence.Name, sequenceName)).SelectMany(found => found.Steps);

    private static SignalEdge? Reversed(SignalEdge? edge) => edge is null ? null : edge with { On = !edge.On };

    /// <summary>A sequence that needs other signals on first does not start with the panel's supply.</summary>
    private SignalEdge? SupplyOn()
    {
        var startsLater = power.Sequences.Any(sequence =>
            Lookup.Same(sequence.Name, PowerPlan.PowerOn) && sequence.Needs.Count > 0
        );
        var first = Switches(PowerPlan.PowerOn).FirstOrDefault(edge => edge.On);
        return startsLater || first is null || IsVideo(first.Signal) || IsBacklight(first.Signal) ? null : first;
    }

    private SignalEdge? VideoOn()
    {
        var edges = Switches(PowerPlan.PowerOn).Where(edge => edge.On && IsVideo(edge.Signal)).ToList();
        return edges.Count == 1 ? edges[0] : null;
    }

    private IEnumerable<SignalEdge> Switches(string sequenceName) =>
        StepsOf(power, sequenceName).Where(step => step.IsSwitch).Select(step => step.Edge);
}
