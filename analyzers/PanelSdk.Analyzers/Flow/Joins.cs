namespace PanelSdk.Analyzers;

/// <summary>Keeps the paths at a block few: it merges those that know the same, and thins them out when there are still too many.</summary>
internal static class Joins
{
    /// <summary>How many paths are left by thinning.</summary>
    public const int FewPaths = 24;

    public static List<FlowPath> Merge(List<FlowPath> paths)
    {
        if (paths.Count < 2)
        {
            return paths;
        }

        var groups = paths.GroupBy(path => path, SameKnowledge.Comparer);
        return [.. groups.Select(group => MergeAlike([.. group]))];
    }

    /// <summary>Keeps the paths with each number at its least and greatest, which are the likeliest to be illegal, and one that stands for the rest.</summary>
    public static List<FlowPath> Thin(List<FlowPath> paths)
    {
        if (paths.Count <= FewPaths)
        {
            return paths;
        }

        var numbersByPlace = paths.SelectMany(NumbersIn).GroupBy(number => (number.Variable, number.Cell));
        var extremes = numbersByPlace.SelectMany(ExtremesOf);
        HashSet<FlowPath> kept = [.. extremes.Concat(paths).Distinct().Take(FewPaths - 1)];

        var summary = Common(paths) with { IsSummary = true, LooseDepth = Assumption.DepthOf(paths[0].Trail) };
        return [.. paths.Where(kept.Contains), summary];
    }

    private static IEnumerable<HeldNumber> NumbersIn(FlowPath path)
    {
        foreach (var variable in path.Variables)
        {
            var cells = (variable.Value.Content as Row)?.Cells ?? [new Cell("", variable.Value)];
            foreach (var cell in cells.Where(cell => cell.Value.Number is not null))
            {
                yield return new(path, variable.Key, cell.Name, cell.Value.Number!.Value);
            }
        }
    }

    /// <summary>None where the number is the same on every path.</summary>
    private static FlowPath[] ExtremesOf(IEnumerable<HeldNumber> numbers)
    {
        var least = numbers.Aggregate((one, other) => other.Amount < one.Amount ? other : one);
        var greatest = numbers.Aggregate((one, other) => other.Amount > one.Amount ? other : one);
        return least.Amount == greatest.Amount ? [] : [least.Path, greatest.Path];
    }

    private static FlowPath MergeAlike(List<FlowPath> alike)
    {
        if (alike is [var only])
        {
            return only;
        }

        List<FlowPath> real = [.. alike.Where(path => !path.IsSummary).DefaultIfEmpty(alike[0])];
        var trails = CancelForks(real.Select(path => path.Trail));
        var shortest = trails.OrderBy(Assumption.DepthOf).First();
        var isWhole = trails.Count == 1 && real.Count == alike.Count;
        return Common(alike) with
        {
            Trail = shortest,
            LooseDepth = isWhole ? alike.Max(path => path.LooseDepth) : Assumption.DepthOf(shortest),
            IsSummary = real[0].IsSummary,
        };
    }

    /// <summary>The first path, with each variable unknown on which the paths do not agree.</summary>
    private static FlowPath Common(List<FlowPath> paths)
    {
        var common = paths[0];
        foreach (var other in paths.Skip(1).Where(other => other.Variables != paths[0].Variables))
        {
            foreach (var variable in common.Variables.Keys.Union(other.Variables.Keys))
            {
                var mine = common.ValueOf(variable);
                var theirs = other.ValueOf(variable);
                if (!ReferenceEquals(mine, theirs))
                {
                    common = common.Set(variable, Either(mine, theirs));
                }
            }
        }

        return common;
    }

    private static Value Either(Value? one, Value? other)
    {
        var inputs = (one?.Inputs ?? Inputs.None).With(other?.Inputs ?? Inputs.None);
        var isSame =
            one is not null
            && other is not null
            && one.IsSameAs(other)
            && one.Subject == other.Subject
            && AskTheSame(one.Question, other.Question);
        return isSame
            ? one! with
            {
                Inputs = inputs,
                IsNeverNull = one.IsNeverNull && other!.IsNeverNull,
            }
            : Value.Changed(inputs);
    }

    /// <summary>For two answers of one operation.</summary>
    private static bool AskTheSame(Question? one, Question? other) =>
        one is null || other is null
            ? one == other
            : one.Subject == other.Subject && one.Constants.SequenceEqual(other.Constants);

    /// <summary>Where every outcome of a fork has come back, the fork is forgotten. Turns stay, since a later exit is judged by them.</summary>
    private static List<Assumption?> CancelForks(IEnumerable<Assumption?> trails)
    {
        var left = new List<Assumption?>();
        var seen = new HashSet<Assumption?>();
        var tipsByFork = new Dictionary<Fork, List<Assumption>>();
        var cancelled = new HashSet<Assumption?>();
        var pending = new Queue<Assumption?>(trails);
        while (pending.Count > 0)
        {
            var trail = pending.Dequeue();
            if (!seen.Add(trail))
            {
                continue;
            }

            left.Add(trail);
            if (WithoutCalls(trail) is not { Fork: { Kind: not ForkKind.Turn } fork } outcome)
            {
                continue;
            }

            var tips = tipsByFork.TryGetValue(fork, out var known) ? known : tipsByFork[fork] = [];
            tips.Add(trail!);
            if (IsComplete(fork, tips))
            {
                cancelled.UnionWith(tips);
                pending.Enqueue(outcome.Earlier);
            }
        }

        left.RemoveAll(cancelled.Contains);
        return left;
    }

    /// <summary>A call on just some of the outcomes guards nothing, since the value gets past on another.</summary>
    private static bool IsComplete(Fork fork, List<Assumption> tips) =>
        fork.OutcomeCount > 1
        && tips.Count >= fork.OutcomeCount
        && tips.Any(tip => tip.Fork == fork)
        && tips.Select(WithoutCalls).Distinct().Count() == fork.OutcomeCount;

    private static Assumption? WithoutCalls(Assumption? trail)
    {
        const int MostCalls = 64;
        return Assumption
            .Along(trail)
            .Take(MostCalls)
            .FirstOrDefault(assumption => assumption.Fork.Kind != ForkKind.Call);
    }

    private sealed record HeldNumber(FlowPath Path, object Variable, string Cell, double Amount);

    private sealed class SameKnowledge : IEqualityComparer<FlowPath>
    {
        public static readonly SameKnowledge Comparer = new();

        public bool Equals(FlowPath x, FlowPath y) => x.KnowsTheSameAs(y);

        public int GetHashCode(FlowPath path) => path.KnownHash;
    }
}
