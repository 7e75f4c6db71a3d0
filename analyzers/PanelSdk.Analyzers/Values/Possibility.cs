using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>One value that an expression can have.</summary>
/// <param name="Value">
/// A decimal (for whole numbers too), a double (for floats too), a bool, a string, a TimeSpan, a <see cref="KnownTiming"/> or
/// <see cref="Null"/>. It is null where the value is not known.
/// </param>
/// <param name="Site">The code to blame: the expression or, in a conditional, the arm.</param>
/// <param name="Choices">The conditionals that lead to this value.</param>
internal sealed record Possibility(object? Value, IOperation Site, IReadOnlyList<IOperation> Choices)
{
    /// <summary>The value of a null literal.</summary>
    public static readonly object Null = new();

    /// <summary>Whether the conditionals are somewhere else than <see cref="Site"/>, such as in a local's initialiser.</summary>
    public bool IsChosenElsewhere { get; init; }

    /// <summary>The number; a TimeSpan in milliseconds.</summary>
    public double? Number =>
        Value switch
        {
            double real => real,
            decimal exact => Numbers.ToDouble(exact),
            TimeSpan time => Numbers.ToDouble(DelayRules.Milliseconds(time)),
            _ => null,
        };
}

/// <summary>What is known of a legal timing.</summary>
internal sealed record KnownTiming(double? FrameRateHz, int? HTotalClocks, int? VTotalLines);
