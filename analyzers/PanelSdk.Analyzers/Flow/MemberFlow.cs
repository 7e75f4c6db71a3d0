using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The values that reach each checked operand of a member, path by path.</summary>
internal sealed class MemberFlow
{
    private readonly Dictionary<SyntaxNode, Arrivals> _arrivalsByOperand = [];

    private MemberFlow(Scope scope, MemberCode code)
    {
        Scope = scope;
        Code = code;
    }

    public Scope Scope { get; }

    public MemberCode Code { get; }

    public Budget Budget { get; } = new();

    /// <summary>Follows a graph of the member from its start, with the lambdas and the local functions in it.</summary>
    public static MemberFlow Of(Scope scope, MemberCode code, GraphShape? shape, FlowPath start)
    {
        var flow = new MemberFlow(scope, code);
        if (shape is not null)
        {
            new GraphWalk(flow, shape).Run([start]);
        }

        return flow;
    }

    /// <summary>None where the operand is never reached.</summary>
    public IReadOnlyList<Arrival> ArrivalsAt(IOperation operand) =>
        Arrival.KeyOf(operand) is { } key && _arrivalsByOperand.TryGetValue(key, out var found) ? found.All : [];

    /// <summary>The graph may set an operand aside in an earlier statement. The last statement that reads it is the call itself.</summary>
    public void Record(IOperation statement, FlowPath path, Step step)
    {
        if (step.WatchedValues is not { } values)
        {
            return;
        }

        var arrival = new Arrival(path.Trail, path.IsSummary, values);
        foreach (var operand in values.Keys)
        {
            if (!_arrivalsByOperand.TryGetValue(operand, out var arrivals) || arrivals.Statement != statement)
            {
                arrivals = _arrivalsByOperand[operand] = new(statement, []);
            }

            arrivals.All.Add(arrival);
        }
    }

    private sealed record Arrivals(IOperation Statement, List<Arrival> All);
}
