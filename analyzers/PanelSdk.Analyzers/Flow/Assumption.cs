namespace PanelSdk.Analyzers;

/// <summary>The outcome of a fork that a path took. With the earlier ones it is the path's trail, which paths share.</summary>
internal sealed class Assumption
{
    public Assumption(Fork fork, int outcome, Question? question, Assumption? earlier)
    {
        Fork = fork;
        Outcome = outcome;
        Question = question;
        Earlier = earlier;
        Depth = DepthOf(earlier) + 1;
        Turn = fork.Kind == ForkKind.Turn ? this : earlier?.Turn;
    }

    public Fork Fork { get; }

    /// <summary>For a test, 1 if its condition held. For a lookup or a loop, the row.</summary>
    public int Outcome { get; }

    /// <summary>The question that has the answer yes on this path.</summary>
    public Question? Question { get; }

    public Assumption? Earlier { get; }

    public int Depth { get; }

    /// <summary>The latest turn of a loop on the trail.</summary>
    public Assumption? Turn { get; }

    public static int DepthOf(Assumption? trail) => trail?.Depth ?? 0;

    /// <summary>A trail's assumptions, the latest first.</summary>
    public static IEnumerable<Assumption> Along(Assumption? trail)
    {
        for (var assumption = trail; assumption is not null; assumption = assumption.Earlier)
        {
            yield return assumption;
        }
    }
}
