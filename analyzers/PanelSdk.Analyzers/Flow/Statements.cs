using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Runs the statements of one graph, records what arrives at their checked operands, and notes the lambdas that they make.</summary>
internal sealed class Statements(MemberFlow flow, GraphShape shape)
{
    public Dictionary<IFlowAnonymousFunctionOperation, List<FlowPath>> PathsByLambda { get; } = [];

    /// <summary>The path after a statement: none if it does not return, and one for each row if it reads a table at an unknown index.</summary>
    public IEnumerable<(FlowPath Path, Value Value)> Run(IOperation statement, FlowPath path, BasicBlock block)
    {
        var interpreter = new Interpreter(flow.Scope, path, shape, flow.Code.Operands);
        var step = interpreter.Step;
        step.IsInTry = GraphShape.RegionsAround(block).Any(IsTryWithCatch);
        var value = interpreter.Evaluate(statement);
        flow.Budget.Spend(step.OperationCount);
        if (step.Lookup is { } lookup && flow.Budget.AllowsLookup(lookup))
        {
            return RowsOf(lookup, path).SelectMany(row => Run(statement, row, block));
        }

        flow.Record(statement, path, step);
        foreach (var lambda in step.Lambdas)
        {
            StartLambda(lambda, path);
        }

        if (step.HasEnded)
        {
            LoopExits.Note(path, block, destination: null, shape);
            return [];
        }

        return [(shape.WithoutTemporariesOf(statement, step.Path), value)];
    }

    private static bool IsTryWithCatch(ControlFlowRegion region) =>
        region is { Kind: ControlFlowRegionKind.Try, EnclosingRegion.Kind: ControlFlowRegionKind.TryAndCatch };

    private static IEnumerable<FlowPath> RowsOf(OpenLookup lookup, FlowPath path)
    {
        var subject = lookup.Index.Subject!;
        var indexes = lookup.Table.Indexes();
        var questions = indexes.Select(index => Question.Compares(subject, BinaryOperatorKind.Equals, index));
        var isNone = Question.IsOneOf(subject, indexes).Negated();
        var fork = new Fork(ForkKind.Lookup, indexes.Count + 1, lookup.Index.Inputs, lookup.Syntax);
        return questions
            .Append(isNone)
            .Select((question, row) => path.Assume(fork, row, question with { Type = lookup.IndexType }));
    }

    private void StartLambda(LambdaStart lambda, FlowPath path)
    {
        if (!PathsByLambda.TryGetValue(lambda.Function, out var starts))
        {
            starts = PathsByLambda[lambda.Function] = [];
        }

        // It may run at any later time.
        var variables = flow.Scope.Variables;
        var start = path.Forget(path.Variables.Keys.OfType<ISymbol>().Where(variables.IsReassigned));
        var parameter = lambda.Function.Symbol.Parameters.FirstOrDefault();
        if (lambda.Arguments is not { } rows || parameter is null || !variables.CanFollow(parameter))
        {
            starts.Add(lambda.Guard is { } guard ? start.Assume(guard, outcome: 0) : start);
            return;
        }

        var turns = Samples.Of(rows.Count, flow.Budget.TurnsForEachOf(starts.Count + 1), index => rows[(int)index]);
        flow.Budget.AllowRows(starts.Count == 0 ? turns.Count : 0);
        var fork = new Fork(ForkKind.Turn, turns.Count, Inputs.None, lambda.Function.Syntax);
        starts.AddRange(turns.Select((row, index) => start.Assume(fork, index).Set(parameter, row)));
    }
}
