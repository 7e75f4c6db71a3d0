using System.Collections.Immutable;

namespace PanelSdk.Formats;

/// <summary>The condition of an #if that the file alone does not decide.</summary>
/// <param name="Key">The same for two conditions that must come out alike.</param>
/// <param name="Text">The directive, for a message.</param>
/// <param name="Place">Where it stands.</param>
internal sealed record CCondition(string Key, string Text, CPlace Place)
{
    public override string ToString() => $"'{Text}' at {Place}";
}

/// <summary>How the undecided conditions must come out for a piece of a C file to count.</summary>
internal sealed class CBranch
{
    private const int MostCasesTried = 1024;

    private readonly ImmutableDictionary<string, Outcome> _outcomes;

    private CBranch(ImmutableDictionary<string, Outcome> outcomes) => _outcomes = outcomes;

    public static CBranch Always { get; } = new(ImmutableDictionary<string, Outcome>.Empty);

    public int ConditionCount => _outcomes.Count;

    public CBranch With(CCondition condition, bool holds) =>
        new(_outcomes.SetItem(condition.Key, new Outcome(condition, holds)));

    /// <summary>Null if this branch leaves the condition open.</summary>
    public bool? Decides(CCondition condition) => _outcomes.GetValueOrDefault(condition.Key)?.Holds;

    /// <summary>No build has both.</summary>
    public bool Excludes(CBranch other) =>
        this != other && _outcomes.Values.Any(outcome => other.Decides(outcome.Condition) == !outcome.Holds);

    /// <summary>Every build that has the other has this one too.</summary>
    public bool Encloses(CBranch other) => FirstOpenIn(other) is null;

    /// <summary>The first of this branch's conditions that the other does not settle the same way.</summary>
    public CCondition? FirstOpenIn(CBranch other) =>
        this == other
            ? null
            : _outcomes
                .Values.Where(outcome => other.Decides(outcome.Condition) != outcome.Holds)
                .Select(outcome => outcome.Condition)
                .MinBy(condition => (condition.Place.Line, condition.Text.Length));

    /// <summary>Every build that has this branch has one of those, as with an #if and its #else.</summary>
    public bool IsCoveredBy(IReadOnlyList<CBranch> branches)
    {
        Stack<CBranch> cases = new([this]);
        for (var tried = 0; tried < MostCasesTried && cases.TryPop(out var current); tried++)
        {
            var possible = branches.Where(branch => !branch.Excludes(current)).ToList();
            if (possible.Count == 0)
            {
                return false;
            }

            if (!possible.Exists(branch => branch.Encloses(current)))
            {
                var condition = possible[0].FirstOpenIn(current)!;
                cases.Push(current.With(condition, holds: true));
                cases.Push(current.With(condition, holds: false));
            }
        }

        return cases.Count == 0;
    }

    private sealed record Outcome(CCondition Condition, bool Holds);
}
