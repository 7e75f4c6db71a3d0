using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>One reason why a panel would not accept some values.</summary>
public sealed record Violation
{
    private readonly string? _advice;

    internal Violation(string? parameter, Limit? limit, double value, string cause)
    {
        Parameter = parameter;
        Limit = limit;
        Value = value;
        Cause = cause;
    }

    /// <summary>The argument that is outside its range, or unknown. Null where each is in range and their combination is illegal.</summary>
    public string? Parameter { get; }

    /// <summary>The limit that is broken. Null where a rule over several values is, or the spec lacks the limit.</summary>
    public Limit? Limit { get; }

    /// <summary>The value that breaks the limit, in the limit's unit. NaN where there is no <see cref="Limit"/>.</summary>
    public double Value { get; }

    /// <summary>What is wrong, what would be legal, and where the datasheet says so.</summary>
    public string Message => string.Join(" ", new[] { Cause, Advice, Limit?.Note }.OfType<string>());

    internal string Cause { get; }

    /// <summary>The hint and, unless that is the remedy, the nearest legal values. The analyzer sets its own.</summary>
    internal string? Advice
    {
        get => _advice ?? HintAndNearest;
        init => _advice = value;
    }

    /// <summary>The usual mistake that the values suggest.</summary>
    internal Hint? Hint
    {
        get;
        // Only the sentence is kept, so that violations compare by value.
        init => field = value is null ? null : new(value.Text, value.IsRemedy);
    }

    /// <summary>The nearest legal values in words.</summary>
    internal string? NearestText { get; init; }

    /// <summary>The timing that the advice names.</summary>
    internal TimingValues? Nearest { get; init; }

    private string? HintAndNearest
    {
        get
        {
            if (Hint is { IsRemedy: true } || NearestText is null)
            {
                return Hint?.Text;
            }

            var nearestLegal = $"Nearest legal: {NearestText}.";
            return Hint is null ? nearestLegal : $"{Hint.Text} {nearestLegal}";
        }
    }

    /// <summary>The message.</summary>
    public override string ToString() => Message;

    /// <summary>Throws for the violations, if there are any.</summary>
    internal static void ThrowIfAny(IReadOnlyList<Violation> violations)
    {
        if (violations.Count == 0)
        {
            return;
        }

        throw new ArgumentOutOfRangeException(violations[0].Parameter, Join(violations));
    }

    /// <summary>All the messages, with the advice that they share said once.</summary>
    internal static string Join(IReadOnlyList<Violation> violations) =>
        string.Join(" ", violations.Select((violation, index) => violation.Before(violations.Skip(index + 1)).Message));

    /// <summary>Leaves out the advice that a later violation gives too.</summary>
    private Violation Before(IEnumerable<Violation> later) =>
        this with
        {
            Hint = later.Any(other => other.Hint?.Text == Hint?.Text) ? null : Hint,
            NearestText = Hint is { IsRemedy: true } || later.Any(SaysSameNearest) ? null : NearestText,
        };

    private bool SaysSameNearest(Violation other) =>
        other.Hint is not { IsRemedy: true } && other.NearestText == NearestText;
}
