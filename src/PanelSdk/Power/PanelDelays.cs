using System.Diagnostics.CodeAnalysis;

namespace PanelSdk;

/// <summary>A legal value for each power delay of any panel. Every generated <c>PowerDelays</c> converts to it.</summary>
[System.ComponentModel.TypeConverter(typeof(WriteOnlyTypeConverter))]
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.WriteOnlyJsonConverter<PanelDelays>))]
#endif
public sealed record PanelDelays
{
    private readonly ValueList<TimeSpan> _delays;

    /// <summary>Checks the delays given, and takes a safe default for each of the others.</summary>
    /// <param name="power">The panel's limits.</param>
    /// <param name="delays">Each by its key, such as <c>T5</c>. Null takes the default.</param>
    /// <exception cref="ArgumentException">The panel has no delay with one of the keys.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The panel does not allow the delays.</exception>
    public PanelDelays(PowerSpec power, params (string Key, TimeSpan? Delay)[] delays)
    {
        var rules = new DelayRules(power);
        var given = ByIndex(power, delays);
        Violation.ThrowIfAny(rules.Check(given));
        Power = power;
        _delays = new(rules.Complete(given));
    }

    /// <summary>The limits and sequences that the delays belong to.</summary>
    public PowerSpec Power { get; }

    /// <summary>The delay with this key, in any letter case.</summary>
    /// <param name="key">Such as <c>T5</c>.</param>
    /// <exception cref="ArgumentException">The panel has no such delay.</exception>
    public TimeSpan this[string key] => _delays[IndexOf(Power, key)];

    /// <summary>Makes the delays, or says why the panel does not allow them.</summary>
    /// <param name="power">The panel's limits.</param>
    /// <param name="result">The delays, if they are legal.</param>
    /// <param name="violations">Why they are not, which may be a key that the panel lacks. Empty if they are.</param>
    /// <param name="delays">Each by its key, such as <c>T5</c>. Null takes the default.</param>
    public static bool TryCreate(
        PowerSpec power,
        [NotNullWhen(true)] out PanelDelays? result,
        out IReadOnlyList<Violation> violations,
        params (string Key, TimeSpan? Delay)[] delays
    )
    {
        var unknownKeys = delays.Select(delay => delay.Key ?? "").Where(key => power.IndexOf(key) < 0).ToList();
        violations =
            unknownKeys.Count > 0
                ? unknownKeys.ConvertAll(key => new Violation(
                    parameter: key,
                    limit: null,
                    double.NaN,
                    NoSuchDelay(power, key)
                ))
                : new DelayRules(power).Check(ByIndex(power, delays));
        result = violations.Count == 0 ? new(power, delays) : null;
        return result is not null;
    }

    /// <summary>Every delay with its key.</summary>
    public override string ToString()
    {
        var parts = Power.Delays.Select((limit, index) => $"{limit.Key} {PlannedWait.Text(_delays[index])}");
        return string.Join(", ", parts);
    }

    private static TimeSpan?[] ByIndex(PowerSpec power, (string Key, TimeSpan? Delay)[] delays)
    {
        var given = new TimeSpan?[power.Delays.Count];
        foreach (var (key, delay) in delays)
        {
            given[IndexOf(power, key)] = delay;
        }

        return given;
    }

    private static int IndexOf(PowerSpec power, string key)
    {
        var index = power.IndexOf(key);
        return index >= 0 ? index : throw new ArgumentException(NoSuchDelay(power, key), nameof(key));
    }

    private static string NoSuchDelay(PowerSpec power, string key) =>
        $"{power.Model} has no delay '{key}'.{Lookup.DidYouMean(key, power.Delays.Select(delay => delay.Key))}";
}
