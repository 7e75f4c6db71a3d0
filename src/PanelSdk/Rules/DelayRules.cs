namespace PanelSdk;

/// <summary>The rules on a panel's power delays, and the defaults of those that the user leaves out.</summary>
internal sealed class DelayRules(PowerSpec power)
{
    private const decimal TickMilliseconds = 1m / TimeSpan.TicksPerMillisecond;
    private const decimal LongestMilliseconds = long.MaxValue * TickMilliseconds;

    /// <summary>What the host may wait, in milliseconds. No delay is negative, even where the sheet gives no minimum.</summary>
    public IReadOnlyList<Limit> Limits { get; } =
    [
        .. power
            .Delays.Select(delay => delay.ForHost().In(PanelUnit.Milliseconds))
            .Select(delay => delay with { Min = delay.Min ?? 0 }),
    ];

    /// <summary>The parameter that takes a delay: <c>t5</c> for T5, <c>tpwm</c> for TPWM.</summary>
    public static string ParameterOf(Limit delay)
    {
        var name = PropertyOf(delay);
        return name.Any(char.IsLower) ? char.ToLowerInvariant(name[0]) + name.Substring(1) : name.ToLowerInvariant();
    }

    public static string PropertyOf(Limit delay) => CSharpNames.Pascal(delay.Key);

    public static decimal Milliseconds(TimeSpan delay) => delay.Ticks * TickMilliseconds;

    public static TimeSpan FromMilliseconds(decimal milliseconds) => new((long)(milliseconds / TickMilliseconds));

    /// <summary>The usual mistake behind a delay that is out of range, or null.</summary>
    public static Hint? HintFor(double milliseconds) =>
        milliseconds == Timeout.Infinite
            ? new("-1 ms is Timeout.InfiniteTimeSpan, which is no delay that a panel can be given.")
            : null;

    /// <summary>Every delay: the one given, or a default that is moved as far as the rules need.</summary>
    public TimeSpan[] Complete(IReadOnlyList<TimeSpan?> given)
    {
        decimal[] values =
        [
            .. given.Select((delay, index) => delay is { } known ? Milliseconds(known) : DefaultOf(index)),
        ];

        // A default that moves for one rule can break another. Rules that contradict each other never settle.
        for (var pass = 0; pass <= values.Length; pass++)
        {
            var moved = false;
            foreach (var rule in power.Rules)
            {
                moved |= MoveDefaults(rule, values, given);
            }

            if (!moved)
            {
                break;
            }
        }

        return [.. values.Select(FromMilliseconds)];
    }

    /// <summary>Checks the delays given, with defaults for the rest.</summary>
    public List<Violation> Check(IReadOnlyList<TimeSpan?> given)
    {
        List<Violation> violations = [];
        for (var index = 0; index < given.Count; index++)
        {
            if (given[index] is { } delay && CheckRange(index, Numbers.ToDouble(Milliseconds(delay))) is { } outside)
            {
                violations.Add(outside with { Hint = HintFor(outside.Value) });
            }
        }

        if (violations.Count > 0)
        {
            return violations;
        }

        // A rule that no choice of the other delays can keep is not the fault of their defaults.
        var hopeless = CheckRules(given);
        return hopeless.Count > 0 ? hopeless : CheckRules([.. Complete(given)]);
    }

    public Violation? CheckRange(int index, double milliseconds)
    {
        var limit = Limits[index];
        return RangeRule.Check(power.Model, limit with { Name = limit.Key }, milliseconds, ParameterOf(limit));
    }

    /// <summary>Finds the rules that are broken whatever legal value a delay that is not known has.</summary>
    public List<Violation> CheckRules(IReadOnlyList<TimeSpan?> known)
    {
        var broken = power.Rules.Where(rule => !rule.CanHold(PossibleValues, TickMilliseconds));
        return [.. broken.Select(rule => rule.Broken(power.Model, power.Section, TextOf))];

        decimal? Known(string key) => known[power.IndexOf(key)] is { } delay ? Milliseconds(delay) : null;

        (decimal Min, decimal Max) PossibleValues(string key) =>
            Known(key) is { } value ? (value, value) : RangeOf(power.IndexOf(key));

        string? TextOf(string key) => Known(key) is { } value ? Numbers.Text(value, PanelUnit.Milliseconds) : null;
    }

    /// <summary>The shortest and the longest legal delay that a <see cref="TimeSpan"/> can hold.</summary>
    public (decimal Min, decimal Max) RangeOf(int index)
    {
        var limit = Limits[index];
        var minTicks = Math.Min(limit.Min ?? 0, LongestMilliseconds) / TickMilliseconds;
        var maxTicks = Math.Min(limit.Max ?? LongestMilliseconds, LongestMilliseconds) / TickMilliseconds;
        var firstLegalTick = limit.MinIsExclusive ? Math.Floor(minTicks) + 1 : Math.Ceiling(minTicks);
        var lastLegalTick = limit.MaxIsExclusive ? Math.Ceiling(maxTicks) - 1 : Math.Floor(maxTicks);
        return (firstLegalTick * TickMilliseconds, lastLegalTick * TickMilliseconds);
    }

    /// <summary>The typical value; else the longest for a ramp, so that the rail has settled; else the shortest.</summary>
    private decimal DefaultOf(int index)
    {
        var limit = Limits[index];
        var range = RangeOf(index);
        var isRamp = power.Sequences.Any(sequence => sequence.Steps.Any(step => step.Ramp == limit.Key));
        var longestRamp = isRamp ? limit.Max : null;
        var pastOpenMinimum = limit.MinIsExclusive ? limit.Min + 1 : null;
        var wanted = limit.Typ ?? longestRamp ?? pastOpenMinimum ?? range.Min;
        return Clamp(RoundUpToTick(wanted), range);
    }

    /// <summary>Moves each default in the rule toward keeping it, within its own range. Returns whether any moved.</summary>
    private bool MoveDefaults(LimitRule rule, decimal[] values, IReadOnlyList<TimeSpan?> given)
    {
        var moved = false;
        foreach (var (key, factor) in rule.Terms)
        {
            var index = power.IndexOf(key);
            var shortfall = Shortfall(rule, values);
            if (given[index] is not null || shortfall == 0)
            {
                continue;
            }

            var direction = Math.Sign(shortfall * factor);
            var distance = RoundUpToTick(Math.Abs(shortfall / factor));
            var next = Clamp(values[index] + (direction * distance), RangeOf(index));
            moved |= next != values[index];
            values[index] = next;
        }

        return moved;
    }

    /// <summary>What the rule's sum must gain to keep the rule. It is negative where the sum is too large.</summary>
    private decimal Shortfall(LimitRule rule, decimal[] values)
    {
        var sum = rule.Sum(key => values[power.IndexOf(key)]);
        return rule.SumRange(TickMilliseconds) switch
        {
            { Min: { } least } when sum < least => least - sum,
            { Max: { } most } when sum > most => most - sum,
            _ => 0,
        };
    }

    private static decimal RoundUpToTick(decimal milliseconds) =>
        Math.Ceiling(milliseconds / TickMilliseconds) * TickMilliseconds;

    private static decimal Clamp(decimal value, (decimal Min, decimal Max) range) =>
        Math.Min(Math.Max(value, range.Min), range.Max);
}
