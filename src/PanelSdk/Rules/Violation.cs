using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>One reason why a panel would not accept some values.</summary>
public sealed record Violation
{
    internal Violation(string? parameter, Limit? limit, double value, string cause)
    {
        Parameter = parameter;
        Limit = limit;
        Value = value;
        Cause = cause;
    }

    /// <summary>The argument that is outside its range. Null where each is in range and their combination is illegal.</summary>
    public string? Parameter { get; }

    /// <summary>The limit that is broken. Null where a rule over several values is.</summary>
    public Limit? Limit { get; }

    /// <summary>The value that breaks the limit, in the limit's unit. NaN where a rule over several values is broken.</summary>
    public double Value { get; }

    /// <summary>What is wrong, what would be legal, and where the datasheet says so.</summary>
    public string Message => string.Join(" ", new[] { Cause, Advice, Limit?.Note }.OfType<string>());

    internal string Cause { get; }

    internal string? Advice { get; init; }

    /// <summary>The timing that the advice names.</summary>
    internal TimingValues? Nearest { get; init; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    /// <summary>Throws for the violations, if there are any.</summary>
    internal static void ThrowIfAny(IReadOnlyList<Violation> violations)
    {
        if (violations.Count == 0)
        {
            return;
        }

        // The violations share their advice, so only the last one gives it.
        var earlier = violations.Take(violations.Count - 1).Select(violation => violation with { Advice = null });
        var messages = earlier.Append(violations[^1]).Select(violation => violation.Message);
        throw new ArgumentOutOfRangeException(violations[0].Parameter, string.Join(" ", messages));
    }
}
