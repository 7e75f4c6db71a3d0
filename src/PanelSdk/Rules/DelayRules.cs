namespace PanelSdk;

/// <summary>The rules on a panel's power delays, and the defaults of those that the user leaves out.</summary>
internal sealed class DelayRules(PowerSpec power)
{
    private const decimal TickMilliseconds = 1m / TimeSpan.TicksPerMillisecond;
    private const decimal LongestMilliseconds = long.MaxValue * TickMilliseconds;

    /// <summary>The limits in milliseconds. No delay is negative, even where the sheet gives no minimum.</summary>
    public IReadOnlyList<Limit> Limits { get; } =
    [
        .. power
            .Delays.Select(delay => delay.In(PanelUnit.Milliseconds))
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

    /// <summary>Every delay: the one given, or a default that is moved as far as the rules need.</summary>
    public TimeSpan[] Complete(IReadOnlyList<TimeSpan?> given)
    {
        decimal[] values =
        [
            .. given.Select((delay, index) => delay is { } known ? Milliseconds(known) : DefaultOf(index)),
        ];
        for (var (pass, moved) = (0, true); moved && pass <= values.Length; pass++)
        {
            moved = false;
            foreach (var rule in power.Rules)
            {
                moved |= MoveDefaults(rule, values, given);
            }
        }

        return [.. values.Select(FromMilliseconds)];
    }

    /// <summary>Checks the delays given, with defaults for the rest.</summary>
    public List<Violation> Check(IReadOnlyList<TimeSpan?> given)
    {
        List<Violation> violations =
        [
            .. given
                .Select(
                    (delay, index) =>
                        delay is { } known ? CheckRange(index, Numbers.ToDouble(Milliseconds(known))) : null
                )
                .OfType<Violation>(),
        ];
        return violations.Count > 0 ? violations : CheckRules([.. Complete(given).Select(delay => (TimeSpan?)delay)]);
    }

    public Violation? CheckRange(int index, double milliseconds) =>
        RangeRule.Check(
            power.Model,
            Limits[index] with
            {
                Name = Limits[index].Key,
            },
            milliseconds,
            ParameterOf(Limits[index])
        );

    /// <summary>Finds the rules that are broken whatever legal value a delay that is not known has.</summary>
    public List<Violation> CheckRules(IReadOnlyList<TimeSpan?> known)
    {
        decimal? Known(string key) => known[power.IndexOf(key)] is { } delay ? Milliseconds(delay) : null;
        return
        [
            .. power
                .Rules.Where(rule =>
                    !rule.CanHold(
                        key => Known(key) is { } value ? (value, value) : RangeOf(power.IndexOf(key)),
                        TickMilliseconds
                    )
                )
                .Select(rule =>
                    rule.Broken(power.Model, power.Section, key =>
                        Known(key) is { } value ? Numbers.Text(value, PanelUnit.Milliseconds) : null
                    )
                ),
        ];
    }

    /// <summary>The shortest and the longest legal delay that a <see cref="TimeSpan"/> can hold.</summary>
    public (decimal Min, decimal Max) RangeOf(int index)
    {
        var limit = Limits[index];
        var (min, max) = (
            Math.Min(limit.Min ?? 0, LongestMilliseconds) / TickMilliseconds,
            Math.Min(limit.Max ?? LongestMilliseconds, LongestMilliseconds) / TickMilliseconds
        );
        return (
            (limit.MinIsExclusive ? Math.Floor(min) + 1 : Math.Ceiling(min)) * TickMilliseconds,
            (limit.MaxIsExclusive ? Math.Ceiling(max) - 1 : Math.Floor(max)) * TickMilliseconds
        );
    }

    /// <summary>The typical value; else the longest for a ramp, so that the rail has settled; else the shortest.</summary>
    private decimal DefaultOf(int index)
    {
        var (limit, (min, max)) = (Limits[index], RangeOf(index));
        var isRamp = power.Sequences.Any(sequence => sequence.Steps.Any(step => step.Ramp == limit.Key));
        var wanted = limit.Typ ?? (isRamp ? limit.Max : null) ?? (limit.MinIsExclusive ? limit.Min + 1 : null) ?? min;
        return Math.Min(Math.Max(Math.Ceiling(wanted / TickMilliseconds) * TickMilliseconds, min), max);
    }

    private bool MoveDefaults(LimitRule rule, decimal[] values, IReadOnlyList<TimeSpan?> given)
    {
        var moved = false;
        var (least, most) = rule.SumRange(TickMilliseconds);
        foreach (var (key, factor) in rule.Terms)
        {
            var index = power.IndexOf(key);
            var sum = rule.Sum(term => values[power.IndexOf(term)]);
            var shortfall = (
                sum < least ? least - sum
                : sum > most ? most - sum
                : 0
            ) ?? 0;
            if (given[index] is null && shortfall != 0)
            {
                var (min, max) = RangeOf(index);
                var ticks =
                    Math.Sign(shortfall * factor) * Math.Ceiling(Math.Abs(shortfall / factor) / TickMilliseconds);
                var next = Math.Min(Math.Max(values[index] + (ticks * TickMilliseconds), min), max);
                moved |= next != values[index];
                values[index] = next;
            }
        }

        return moved;
    }
}
