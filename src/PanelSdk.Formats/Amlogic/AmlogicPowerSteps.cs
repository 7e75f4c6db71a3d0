using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>Tests an Amlogic node's power steps against a panel's sequences.</summary>
/// <remarks>A node does not say which GPIO is the supply, so a verdict needs every GPIO that could be it to agree.</remarks>
internal sealed partial class AmlogicPowerSteps(DtsNode node, List<string> notes)
{
    private const uint SignalType = 2;
    private const uint EndType = 0xFF;

    private readonly List<Step> _on = Read(node["power_on_step"], notes);
    private readonly List<Step> _off = Read(node["power_off_step"], notes);

    public IEnumerable<SettingCheck> Check(PowerSpec power)
    {
        ValueList<StepSpec> Steps(string name) =>
            power.Sequences.FirstOrDefault(sequence => Lookup.Same(sequence.Name, name))?.Steps
            ?? ValueList<StepSpec>.Empty;
        static SettingCheck NotJudged(string why) => new(null, $"Power steps are not judged: {why}.");

        var (on, off) = (Steps("power-on"), Steps("power-off"));
        var videos = on.Where(step => step.Edge.On && VideoName().IsMatch(step.Edge.Signal)).ToList();
        if (videos is not [var video] || on[0] is not { Edge.On: true } supply || supply == video)
        {
            return
            [
                NotJudged(
                    on.Count == 0
                        ? "the spec has no power-on sequence"
                        : "the spec's power-on sequence does not switch a supply and then one video signal"
                ),
            ];
        }

        var (signalOn, signalOff) = (
            _on.FindIndex(step => step.Type == SignalType),
            _off.FindIndex(step => step.Type == SignalType)
        );
        if (_on.Count(step => step.Type == SignalType) != 1 || _off.Count(step => step.Type == SignalType) != 1)
        {
            return [NotJudged("power_on_step and power_off_step must each switch the signal once")];
        }

        var supplies = (
            from rise in Enumerable.Range(0, signalOn)
            from fall in Enumerable.Range(0, _off.Count)
            where
                _on[rise].IsGpio
                && _on[rise].Type == _off[fall].Type
                && _on[rise].Index == _off[fall].Index
                && _on[rise].Value != _off[fall].Value
            select (Rise: rise, Fall: fall)
        ).ToList();
        if (supplies.Count == 0)
        {
            return [NotJudged("no GPIO is switched before the signal and switched back at power-off")];
        }

        IEnumerable<SettingCheck> Judge(
            string what,
            StepSpec? start,
            StepSpec? end,
            IEnumerable<decimal?> spans,
            bool isLeast = false
        ) =>
            from wait in end?.Waits ?? ValueList<WaitSpec>.Empty
            where wait.Since == start?.Edge
            select Verdict(
                what,
                [.. spans.Distinct()],
                Delay(power, wait.Delay)!,
                Delay(power, start!.Ramp),
                wait.IsAssumed,
                isLeast
            );

        var (videoOff, supplyOff) = (
            off.FirstOrDefault(step => step.Edge == video.Edge with { On = false }),
            off.FirstOrDefault(step => step.Edge == supply.Edge with { On = false })
        );
        List<SettingCheck> checks =
        [
            .. Judge(
                "Supply on to signal on in power_on_step",
                supply,
                video,
                supplies.Select(gpio => Span(_on, gpio.Rise, signalOn))
            ),
            .. Judge(
                "Signal off to supply off in power_off_step",
                videoOff,
                supplyOff,
                supplies.Select(gpio =>
                    gpio.Fall > signalOff ? Span(_off, signalOff, gpio.Fall) : Reversed(gpio.Fall, signalOff)
                )
            ),
            .. Judge(
                "The off time that power_off_step ensures",
                supplyOff,
                supply,
                supplies.Select(gpio => Span(_off, gpio.Fall, _off.Count) + Span(_on, 0, gpio.Rise)),
                isLeast: true
            ),
        ];
        return checks.Count > 0 ? checks : [NotJudged("the spec has no delay between its supply and its video signal")];
    }

    private static List<Step> Read(DtsProperty? property, List<string> notes)
    {
        var steps = (DtsValues.Optional(property, 4, notes) ?? [])
            .Chunk(4)
            .TakeWhile(cells => cells[0] != EndType)
            .ToList();
        if (steps.Count <= DtsLimits.PowerSteps && steps.TrueForAll(cells => cells.Length == 4))
        {
            return steps.ConvertAll(cells => new Step(cells[0], cells[1], cells[2], cells[3]));
        }

        notes.Add(
            $"{property!.Place}: '{property.Name}' is left out. It must be at most {DtsLimits.PowerSteps} steps of four cells."
        );
        return [];
    }

    private static Limit? Delay(PowerSpec power, string? key) =>
        key is null ? null : power.Delays[power.IndexOf(key)].In(PanelUnit.Milliseconds);

    /// <summary>Null if a step between takes a time of its own, such as an I2C table or a wait for a pin.</summary>
    private static decimal? Span(List<Step> steps, int from, int to) =>
        steps[from..to].TrueForAll(step => step.Type <= SignalType)
            ? steps[from..to].Sum(step => (decimal)step.DelayMilliseconds)
            : null;

    /// <summary>A supply that goes off before the signal: a negative time, unless both go at once.</summary>
    private decimal? Reversed(int supplyOff, int signalOff) => -Span(_off, supplyOff, signalOff);

    private static SettingCheck Verdict(
        string what,
        List<decimal?> spans,
        Limit limit,
        Limit? ramp,
        bool isAssumed,
        bool isLeast
    )
    {
        var rule =
            $"{limit.Symbol ?? limit.Key} is {LimitText.Range(limit)}{(ramp is null ? "" : $", after a ramp {ramp.Symbol ?? ramp.Key} of {LimitText.Range(ramp)}")}{LimitText.Citation(limit.Section)}";
        if (spans.Contains(null))
        {
            return new(null, $"{what} is not judged, because a step in it takes an unknown time; {rule}.");
        }

        bool? Holds(decimal? span)
        {
            var longest = Numbers.ToDouble(span!.Value - (ramp?.Min ?? 0));
            var shortest = ramp is { Max: null }
                ? double.NegativeInfinity
                : Numbers.ToDouble(span.Value - (ramp?.Max ?? 0));
            return limit.IsBelow(longest) || (!isLeast && limit.IsAbove(shortest)) ? false
                : isLeast ? (limit.IsBelow(shortest) ? null : true)
                : limit.Allows(shortest) && limit.Allows(longest) ? true
                : null;
        }

        var (passed, remark) = spans.Select(Holds).Distinct().ToList() switch
        {
            [false] when isAssumed => (null, " The datasheet does not show which edges that delay spans."),
            [null] => (null, " It depends on how fast the board's supply ramps."),
            [var agreed] => (agreed, ""),
            _ => ((bool?)null, " It depends on which GPIO is the supply."),
        };
        return new(
            passed,
            $"{what} is {string.Join(" or ", spans.Order().Select(span => Numbers.Text(span!.Value)))} ms; {rule}.{remark}"
        );
    }

    [GeneratedRegex(
        @"^(video.*|lvds|v-?by-?one|vx1|data|signals?|link)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex VideoName();

    /// <summary>The driver acts, and then waits. Types 0 and 1 are GPIOs of the processor and of the power chip.</summary>
    private sealed record Step(uint Type, uint Index, uint Value, uint DelayMilliseconds)
    {
        public bool IsGpio => Type < SignalType;
    }
}
