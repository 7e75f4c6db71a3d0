using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>How far a value was followed. That decides whether its fault can be an error.</summary>
internal enum Provenance
{
    /// <summary>A constant, or a local or a member that is given a value in one place.</summary>
    Direct,

    /// <summary>Followed through assignments, tuples, records or a helper's parameters.</summary>
    Traced,

    /// <summary>One row of a table.</summary>
    Table,

    /// <summary>One step of a sweep.</summary>
    Sweep,
}

/// <summary>What an expression is on one path through the code.</summary>
/// <param name="Content">
/// A decimal (for whole numbers too), a double (for floats too), a bool, a string, a TimeSpan, a <see cref="Row"/>, a
/// <see cref="Table"/>, a <see cref="KnownTiming"/>, a <see cref="ModeClass"/>, a controller or <see cref="Null"/>. Null if not known.
/// </param>
/// <param name="Inputs">What it was worked out from.</param>
internal sealed record Value(object? Content, Inputs Inputs)
{
    /// <summary>The content of a null literal.</summary>
    public static readonly object Null = new();

    /// <summary>Where a known value is written.</summary>
    public SyntaxNode? Origin { get; init; }

    /// <summary>The arm of a conditional that gave the value, for as long as that arm's text still is the value.</summary>
    public SyntaxNode? Arm { get; init; }

    public Provenance Provenance { get; init; }

    /// <summary>Which unknown value this is, so that two tests of it can be compared.</summary>
    public Subject? Subject { get; init; }

    /// <summary>Whether an unknown nullable was made from a value, as by <c>row?.Lines</c> where there is a row.</summary>
    public bool IsNeverNull { get; init; }

    /// <summary>For an unknown bool, the question that it answers.</summary>
    public Question? Question { get; init; }

    /// <summary>The number; a TimeSpan in milliseconds.</summary>
    public double? Number => NumberOf(Content);

    /// <summary>Equal for values that are <see cref="IsSameAs"/> each other.</summary>
    public int SameValueHash =>
        Content is null or bool ? Content?.GetHashCode() ?? 0 : Content.GetHashCode() ^ (Origin?.GetHashCode() ?? 0);

    /// <summary>Code that is handed a table may look at any of its rows.</summary>
    public Inputs InputsWhenPassedOn => Content is Table ? Inputs.WholeTable : Inputs;

    public static double? NumberOf(object? content) =>
        content switch
        {
            double real => real,
            decimal exact => Numbers.ToDouble(exact),
            TimeSpan time => Numbers.ToDouble(DelayRules.Milliseconds(time)),
            _ => null,
        };

    public static Value Written(object? content, SyntaxNode syntax) =>
        new(content, Inputs.Of(syntax)) { Origin = syntax };

    public static Value Unknown(Subject subject, Inputs inputs) =>
        new(null, inputs.With(Inputs.Of(subject))) { Subject = subject };

    /// <summary>A value that code which we lost track of has set.</summary>
    public static Value Changed(Inputs? inputs = null) =>
        Unknown(new(new object()), (inputs ?? Inputs.None).With(Inputs.ChangingState));

    /// <summary>The result of an operation. It keeps the origin of the operand that was followed furthest.</summary>
    public static Value Computed(object? content, IOperation operation, IEnumerable<Value> operands)
    {
        var inputs = Inputs.None;
        Value? furthest = null;
        foreach (var operand in operands)
        {
            inputs = inputs.With(operand.InputsWhenPassedOn);
            if (furthest is null || operand.Provenance > furthest.Provenance)
            {
                furthest = operand;
            }
        }

        if (content is null)
        {
            return Unknown(new(operation), inputs);
        }

        return new(content, inputs)
        {
            Origin = furthest?.Origin ?? operation.Syntax,
            Provenance = furthest?.Provenance ?? Provenance.Direct,
        };
    }

    public Value AtLeast(Provenance provenance) =>
        Provenance >= provenance ? this : this with { Provenance = provenance };

    /// <summary>Whether two paths that hold these need not be told apart.</summary>
    public bool IsSameAs(Value other) =>
        Equals(Content, other.Content) && (Content is null or bool || (Origin == other.Origin && Arm == other.Arm));
}
