using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>
/// Judges a call on each path that reaches it. A fault is certain if every path is illegal, and is left out if a guard may
/// keep its values away.
/// </summary>
internal sealed class Faults
{
    /// <summary>How many illegal values of one call are tried against its guards.</summary>
    public const int MostJudged = 64;

    private readonly CheckedCall _call;
    private readonly Evaluator _values;
    private readonly List<Trial> _trials;
    private readonly Guards _guards;
    private readonly bool _alwaysFails;

    private Faults(CheckedCall call, Evaluator values, IReadOnlyList<Arrival> arrivals)
    {
        _call = call;
        _values = values;
        _guards = new(arrivals);
        _trials = [.. arrivals.GroupBy(call.ValuesIn, SameValues.Comparer).Select(alike => Try(alike.Key, [.. alike]))];
        _alwaysFails = _trials.All(trial => trial.IsIllegal);
    }

    public static IEnumerable<Fault> In(CheckedCall call, Evaluator values)
    {
        if (IsPlainlyLegal(call, values.Project) || IsHalfTyped(call.Operation))
        {
            return [];
        }

        return new Faults(call, values, values.ArrivalsAt(call.Slots.Select(slot => slot.Operand))).OneForEachPlace();
    }

    /// <summary>Nearly every call has one value an argument, and is legal.</summary>
    private static bool IsPlainlyLegal(CheckedCall call, ProjectFacts project)
    {
        var numbers = new double?[call.Slots.Count];
        for (var index = 0; index < numbers.Length; index++)
        {
            if (call.Slots[index].Possible is not [var only])
            {
                return false;
            }

            numbers[index] = only.Number;
            if (numbers[index] is null && TimingParts.Check(call, index, project) is not null)
            {
                return false;
            }
        }

        return call.IsLegal(numbers);
    }

    /// <summary>Its last number may be half typed too.</summary>
    private static bool IsHalfTyped(IOperation use) =>
        (use.Parent is IArgumentOperation { Parent: { } call } ? call : use).Syntax.ContainsDiagnostics;

    private Trial Try(IReadOnlyList<Value> values, List<Arrival> arrivals)
    {
        double?[] numbers = [.. values.Select(value => value.Number)];
        Violation?[] outOfRange =
        [
            .. numbers.Select(
                (number, slot) =>
                    number is { } known
                        ? _call.CheckRange(slot, known)
                        : TimingParts.Check(_call, slot, _values.Project)
            ),
        ];
        var together = outOfRange.All(violation => violation is null) ? _call.CheckTogether(numbers) : null;
        return new(values, numbers, arrivals, outOfRange, together);
    }

    private IEnumerable<Fault> OneForEachPlace()
    {
        var hasReported = false;
        foreach (
            var place in OutOfRange()
                .Concat(IllegalTogether())
                .GroupBy(candidate => PlaceOf(candidate.Finding))
                .Take(MostJudged)
        )
        {
            var candidates = place.ToList();
            if (candidates.Take(MostJudged).FirstOrDefault(Arrives) is not { } first)
            {
                continue;
            }

            var last = Enumerable
                .Reverse(candidates)
                .TakeWhile(other => other != first)
                .Take(MostJudged)
                .FirstOrDefault(Arrives);
            var values = ValuesAtFault(first, first.Arrivals[0]);

            // A sweep of two values that runs out of the limits does so in several ways, and is one mistake.
            if (hasReported && !first.Finding.IsRange && values.Any(value => value.Provenance >= Provenance.Table))
            {
                continue;
            }

            hasReported = true;
            yield return new(_call, first.Finding, place.Key, values, IsCertain(values))
            {
                AlsoIllegal = last?.Finding,
            };
        }
    }

    private IEnumerable<Candidate> OutOfRange()
    {
        foreach (var slot in Enumerable.Range(0, _call.Slots.Count))
        {
            foreach (var withValue in ByValueOf(slot).Where(trials => trials.First().OutOfRange[slot] is not null))
            {
                var trial = withValue.First();
                var finding = new Finding(
                    trial.OutOfRange[slot]!,
                    IsRange: true,
                    slot,
                    PossibilityOf(trial, slot),
                    trial.Numbers
                );
                yield return new(finding, [.. withValue.SelectMany(each => each.Arrivals)]);
            }
        }
    }

    /// <summary>Of several values in a slot, one is to blame if it is illegal with all that it meets. Otherwise the call is.</summary>
    private List<Candidate> IllegalTogether()
    {
        var candidates = new List<Candidate>();
        HashSet<Trial> left = [.. _trials.Where(trial => trial.Together is not null)];
        var varying = Enumerable
            .Range(0, _call.Slots.Count)
            .Reverse()
            .Where(slot => left.Count > 0 && ByValueOf(slot).Skip(1).Any());
        foreach (var slot in varying)
        {
            foreach (
                var withValue in ByValueOf(slot)
                    .Where(trials => trials.All(trial => trial.IsIllegal) && trials.Any(left.Contains))
            )
            {
                var trial = withValue.First(left.Contains);
                left.ExceptWith(withValue);
                var blamed = _call.Slots[slot].Argument is null ? _call.Blame(trial.Numbers) : slot;
                candidates.Add(
                    new(
                        FindingOf(trial, blamed),
                        [.. withValue.Where(each => each.Together is not null).SelectMany(each => each.Arrivals)]
                    )
                );
            }
        }

        foreach (var trial in _trials.Where(left.Contains))
        {
            candidates.Add(
                new(FindingOf(trial, _trials.Count == 1 ? _call.Blame(trial.Numbers) : null), trial.Arrivals)
            );
        }

        return candidates;
    }

    private IEnumerable<IGrouping<IReadOnlyList<Value>, Trial>> ByValueOf(int slot) =>
        _trials.GroupBy(IReadOnlyList<Value> (trial) => [trial.Values[slot]], SameValues.Comparer);

    private Finding FindingOf(Trial trial, int? slot) =>
        new(
            trial.Together!,
            IsRange: false,
            slot,
            slot is { } blamed ? PossibilityOf(trial, blamed) : null,
            trial.Numbers
        );

    private Possibility PossibilityOf(Trial trial, int slot) =>
        _call.Slots[slot].Possible is [var only]
            ? only
            : _values.PossibilityOf(trial.Values[slot], _call.Slots[slot].Operand);

    private IReadOnlyList<Value> ValuesAtFault(Candidate candidate, Arrival arrival)
    {
        var values = _call.ValuesIn(arrival);
        if (!candidate.Finding.IsRange)
        {
            return [.. values.Where(value => value.Number is not null)];
        }

        // A part of an unknown timing is at fault by its limits.
        var value = values[candidate.Finding.Slot!.Value];
        return [value.Content is null ? value.AtLeast(Provenance.Traced) : value];
    }

    private bool IsCertain(IReadOnlyList<Value> values)
    {
        var furthest = values.Select(value => value.Provenance).DefaultIfEmpty().Max();
        return _alwaysFails
            && _call.Enforcement switch
            {
                Enforcement.Throws => furthest <= Provenance.Traced,
                Enforcement.ErrorIfDirect => furthest == Provenance.Direct,
                _ => false,
            };
    }

    private bool Arrives(Candidate candidate)
    {
        IReadOnlyList<Value> ValuesIn(Arrival arrival) => ValuesAtFault(candidate, arrival);

        return IsCertain(ValuesIn(candidate.Arrivals[0]))
            ? Guards.AnyUntested(candidate.Arrivals, ValuesIn)
            : _guards.AnyUnguarded(candidate.Arrivals, ValuesIn);
    }

    private Location PlaceOf(Finding finding)
    {
        if (finding.Blamed is { } blamed && _call.Slots[finding.Slot!.Value].Argument is not null)
        {
            return blamed.Site.Syntax.GetLocation();
        }

        // In a chain of With calls, only the link at fault is marked.
        var whole = _call.Operation.Syntax;
        if (
            whole is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
            && access.Name.Identifier.ValueText == "With"
        )
        {
            return Location.Create(whole.SyntaxTree, TextSpan.FromBounds(access.Name.SpanStart, whole.Span.End));
        }

        return whole.GetLocation();
    }

    /// <summary>One value for each slot, the paths that bring them, and what is wrong with them.</summary>
    private sealed record Trial(
        IReadOnlyList<Value> Values,
        double?[] Numbers,
        List<Arrival> Arrivals,
        Violation?[] OutOfRange,
        Violation? Together
    )
    {
        public bool IsIllegal => Together is not null || OutOfRange.Any(violation => violation is not null);
    }

    /// <summary>A finding, and every path that has it.</summary>
    private sealed record Candidate(Finding Finding, List<Arrival> Arrivals);
}
