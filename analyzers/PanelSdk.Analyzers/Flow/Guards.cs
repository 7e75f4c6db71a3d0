using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Tells whether something on a path may keep its values from arriving, though we could not decide it.</summary>
internal sealed class Guards
{
    // Tests are compared in pairs. Of a longer trail, the latest are the ones that chose the value.
    private const int MostTests = 64;
    private const int MostWitnesses = 32;

    private readonly Dictionary<Fork, int> _arrivingOutcomes;

    /// <param name="all">Every path that reaches the checked code.</param>
    public Guards(IEnumerable<Arrival> all) => _arrivingOutcomes = CountOutcomes(all);

    /// <summary>Whether no test reads the values on one of these paths, as <c>if (IsLegal(lines))</c> would. An error needs that.</summary>
    /// <param name="withSameFault">The paths that have one fault.</param>
    /// <param name="valuesIn">The values that make up the fault on a path.</param>
    public static bool AnyUntested(List<Arrival> withSameFault, Func<Arrival, IReadOnlyList<Value>> valuesIn) =>
        Witnesses(withSameFault)
            .Any(witness =>
                !witness.Needed.Any(test =>
                    test.Fork.Kind != ForkKind.Call && Reads(test.Fork, valuesIn(witness.Arrival))
                )
            );

    /// <summary>Whether nothing at all may stop the values on one of these paths. A warning needs that.</summary>
    /// <inheritdoc cref="AnyUntested" path="/param"/>
    public bool AnyUnguarded(List<Arrival> withSameFault, Func<Arrival, IReadOnlyList<Value>> valuesIn) =>
        Witnesses(withSameFault).Any(witness => !MayStop(witness.Arrival, witness.Needed, valuesIn(witness.Arrival)));

    /// <summary>Some of the paths, each with the assumptions that matter: those with an outcome on which the fault does not arrive.</summary>
    private static IEnumerable<(Arrival Arrival, List<Assumption> Needed)> Witnesses(List<Arrival> withSameFault)
    {
        var outcomes = CountOutcomes(withSameFault);
        bool Matters(Assumption assumption) =>
            assumption.Fork is { OutcomeCount: 1 } or { Kind: ForkKind.Turn }
            || outcomes[assumption.Fork] < assumption.Fork.OutcomeCount;

        var real = withSameFault.Where(arrival => !arrival.IsSummary).Take(MostWitnesses);
        return real.Select(arrival => (arrival, Assumption.Along(arrival.Trail).Where(Matters).Reverse().ToList()));
    }

    private bool MayStop(Arrival arrival, List<Assumption> needed, IReadOnlyList<Value> values)
    {
        if (needed.Any(assumption => Reads(assumption.Fork, values) || IsInDoubt(assumption)))
        {
            return true;
        }

        if (!Feasibility.CanHappen(arrival.Trail))
        {
            return true;
        }

        // A test of what earlier turns left behind, such as a count, may be how the loop skips a row.
        var tests = Representatives(needed);
        var turns = needed.Where(assumption => assumption.Fork.Kind == ForkKind.Turn);
        if (
            turns.Any(turn =>
                tests.Any(test => test.Fork.Kind == ForkKind.Test && test.Fork.Inputs.Overlaps(turn.Fork.Inputs))
            )
        )
        {
            return true;
        }

        return tests
            .Where(IsChoice)
            .Any(choice =>
                IsLastResortOfMask(choice, tests)
                || tests.Any(other => other != choice && MayContradict(choice, other, tests))
            );
    }

    private static Dictionary<Fork, int> CountOutcomes(IEnumerable<Arrival> arrivals)
    {
        var seen = new HashSet<Assumption>();
        var counts = new Dictionary<Fork, int>();
        foreach (var assumption in arrivals.SelectMany(arrival => Assumption.Along(arrival.Trail).TakeWhile(seen.Add)))
        {
            counts[assumption.Fork] = counts.TryGetValue(assumption.Fork, out var count) ? count + 1 : 1;
        }

        return counts;
    }

    /// <summary>Whether this outcome might never happen, whatever the values.</summary>
    private static bool IsInDoubt(Assumption assumption) =>
        assumption.Outcome > assumption.Fork.FirstTurnThatMayLeave
        || assumption.Fork.MayNeverCome
        || (assumption.Fork.Kind == ForkKind.Test && assumption.Fork.Inputs.Overlaps(Inputs.SettledAnswer));

    private static bool Reads(Fork fork, IReadOnlyList<Value> values) =>
        values.Any(value =>
            fork.Inputs.Overlaps(value.Inputs) || (fork.Inputs.ReadsTable && value.Provenance >= Provenance.Table)
        );

    private static bool HasOneValue(Subject subject, List<Assumption> tests) =>
        tests.Any(test => test.Question is { OnlyIfYes: not null } named && named.Subject == subject);

    /// <summary>The last arm of a switch on <c>bits &amp; 1</c> or <c>count % 2</c>, whose few values the others may cover.</summary>
    private static bool IsLastResortOfMask(Assumption test, List<Assumption> tests) =>
        test.Question?.Subject
            is { Key: IBinaryOperation { OperatorKind: BinaryOperatorKind.And or BinaryOperatorKind.Remainder } } masked
        && tests.Count(other => other.Question?.Subject == masked) > 1
        && !HasOneValue(masked, tests);

    /// <summary>Of several tests of one value, which <see cref="Feasibility"/> has judged together, the first and the last.</summary>
    private static List<Assumption> Representatives(List<Assumption> needed) =>
        [
            .. needed
                .Where(assumption => assumption.Fork.Kind != ForkKind.Turn)
                .GroupBy(assumption => (object?)assumption.Question?.Subject ?? assumption)
                .SelectMany(same => new[] { same.First(), same.Last() }.Distinct())
                .OrderByDescending(assumption => assumption.Depth)
                .Take(MostTests),
        ];

    /// <summary>Whether the test chose among values: the code is reached on another outcome too. If not, it is a guard.</summary>
    private bool IsChoice(Assumption assumption) =>
        assumption.Fork.Kind == ForkKind.Lookup || _arrivingOutcomes[assumption.Fork] > 1;

    /// <summary>Whether two assumptions may exclude each other, for a reason that we cannot see.</summary>
    private bool MayContradict(Assumption choice, Assumption other, List<Assumption> latestFirst)
    {
        if (choice.Question is not null && choice.Question.Subject == other.Question?.Subject)
        {
            return false;
        }

        var isLater = other.Depth > choice.Depth;
        var decision = Decisions.Around(choice.Fork.Syntax).Span;
        var isInsideChoice = isLater && choice.Fork.Kind == ForkKind.Test && decision.Contains(other.Fork.Syntax.Span);

        // The branch that chose the value may have left a mark in a field, for a later test to find.
        if (isLater && !isInsideChoice && other.Fork.Inputs.ReadsChangingState)
        {
            return true;
        }

        if (!choice.Fork.Inputs.Overlaps(other.Fork.Inputs))
        {
            return false;
        }

        // An arm for one named case is there to be taken. A last resort may be there only to please the compiler.
        if (!isLater || other.Fork.Kind == ForkKind.Call)
        {
            var isNamedCase =
                choice is { Fork.Kind: ForkKind.Test, Question.Subject.IsLost: false }
                && HasOneValue(choice.Question.Subject, latestFirst);
            return !IsChoice(other) && !isNamedCase;
        }

        var last = latestFirst.First(test =>
            test == choice || (IsChoice(test) && decision.Contains(test.Fork.Syntax.Span))
        );
        return !(isInsideChoice && IsChoice(other) && last.Outcome == 1);
    }
}
