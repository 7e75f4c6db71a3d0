using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>One way through the code so far: what each variable holds, and what had to be assumed to come this way.</summary>
internal sealed record FlowPath
{
    // How far back a new assumption is compared. Anything older is compared only before a warning.
    private const int RecentAssumptions = 16;

    public static FlowPath Start { get; } = new();

    /// <summary>By symbol, or by the id of one of the graph's own temporaries.</summary>
    public ImmutableDictionary<object, Value> Variables { get; private init; } =
        ImmutableDictionary<object, Value>.Empty;

    /// <summary>Equal for paths that know the same.</summary>
    public int KnownHash { get; private init; }

    public Assumption? Trail { get; init; }

    /// <summary>Up to this depth the trail is just one of several that lead here, so it rules nothing out.</summary>
    public int LooseDepth { get; init; }

    /// <summary>Whether the path stands for paths that were dropped to bound the work.</summary>
    public bool IsSummary { get; init; }

    /// <summary>The latest condition that known values decided.</summary>
    public DecidedTest? LastDecided { get; init; }

    public Value? ValueOf(object variable) => Variables.TryGetValue(variable, out var value) ? value : null;

    public FlowPath Set(object variable, Value value) =>
        this with
        {
            Variables = Variables.SetItem(variable, value),
            KnownHash = KnownHash ^ HashOf(variable, ValueOf(variable)) ^ HashOf(variable, value),
        };

    public FlowPath Remove(object variable) =>
        this with
        {
            Variables = Variables.Remove(variable),
            KnownHash = KnownHash ^ HashOf(variable, ValueOf(variable)),
        };

    /// <summary>The path after code that we do not follow has written these variables.</summary>
    public FlowPath Forget(IEnumerable<object> variables, Inputs? writer = null) =>
        variables.Aggregate(this, (path, variable) =>
            variable is IParameterSymbol || Variables.ContainsKey(variable)
                ? path.Set(
                    variable,
                    Value.Changed((ValueOf(variable)?.Inputs ?? Inputs.None).With(writer ?? Inputs.None))
                )
                : path
        );

    public FlowPath Assume(Fork fork, int outcome, Question? question = null) =>
        this with
        {
            Trail = new(fork, outcome, question, Trail),
        };

    /// <summary>The path past an unknown condition. Null if that outcome contradicts a recent one.</summary>
    public FlowPath? AssumeTest(Fork fork, Value condition, bool holds)
    {
        var question = holds ? Operators.IsTrue(condition) : Operators.IsTrue(condition)?.Negated();

        // What can change between two tests may well give two answers.
        if (question is not null && !condition.Inputs.ReadsChangingState)
        {
            var certain = Recent().TakeWhile(assumption => assumption.Depth > LooseDepth);
            List<Question> earlier =
            [
                .. certain
                    .Select(assumption => assumption.Question)
                    .OfType<Question>()
                    .Where(other => other.Subject == question.Subject),
            ];
            if (earlier.Count > 0 && !Feasibility.CanAllHold([question, .. earlier], onlyDeclaredEnumMembers: false))
            {
                return null;
            }
        }

        return Assume(fork, holds ? 1 : 0, question);
    }

    /// <summary>The latest lookup by this index, so that <c>rows[i].Clocks</c> and <c>rows[i].Lines</c> are of one row.</summary>
    public Assumption? LookupBy(Subject index) =>
        Recent()
            .FirstOrDefault(assumption =>
                assumption.Fork.Kind == ForkKind.Lookup && assumption.Question?.Subject == index
            );

    public bool KnowsTheSameAs(FlowPath other) =>
        KnownHash == other.KnownHash && (Variables == other.Variables || (IsKnownIn(other) && other.IsKnownIn(this)));

    private static int HashOf(object variable, Value? value) =>
        value?.Content is null ? 0 : unchecked((variable.GetHashCode() + value.SameValueHash) * 397);

    private IEnumerable<Assumption> Recent() => Assumption.Along(Trail).Take(RecentAssumptions);

    private bool IsKnownIn(FlowPath other) =>
        Variables.All(variable =>
            variable.Value.Content is null || other.ValueOf(variable.Key)?.IsSameAs(variable.Value) == true
        );
}

/// <summary>A condition that known values decided, and those values.</summary>
internal sealed record DecidedTest(SyntaxNode Syntax, Inputs Inputs);
