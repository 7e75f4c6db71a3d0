using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A test of one unknown value against constants, such as <c>mode == Mode.Tall</c> or <c>count is &gt; 0 and &lt; 9</c>.</summary>
/// <param name="Subject">The value that is tested.</param>
/// <param name="Answer">The outcome for a value that the subject might have. Null where it cannot be told.</param>
/// <param name="Constants">The values around which the outcome changes.</param>
internal sealed record Question(Subject Subject, Func<object, bool?> Answer, IReadOnlyList<object> Constants)
{
    /// <summary>The subject's type, where the test shows it.</summary>
    public ITypeSymbol? Type { get; init; }

    /// <summary>The value that the subject has if the answer is yes.</summary>
    public object? OnlyIfYes { get; private init; }

    /// <summary>The value that the subject has if the answer is no.</summary>
    public object? OnlyIfNo { get; private init; }

    public static Question Compares(Subject subject, BinaryOperatorKind comparison, object constant) =>
        new(subject, candidate => Comparisons.Decide(comparison, candidate, constant), [constant])
        {
            OnlyIfYes = comparison == BinaryOperatorKind.Equals ? constant : null,
            OnlyIfNo = comparison == BinaryOperatorKind.NotEquals ? constant : null,
        };

    public static Question IsOneOf(Subject subject, IReadOnlyList<object> constants)
    {
        var set = new HashSet<object>(constants);
        return new(subject, candidate => set.Contains(candidate), constants);
    }

    public static Question IsTrue(Subject subject) =>
        Compares(subject, BinaryOperatorKind.Equals, true) with
        {
            OnlyIfNo = false,
        };

    public Question Negated() =>
        this with
        {
            Answer = candidate => !Answer(candidate),
            OnlyIfYes = OnlyIfNo,
            OnlyIfNo = OnlyIfYes,
        };
}
