using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Works out the turns of a <c>for</c> loop with known bounds, by running its condition and its step.</summary>
internal sealed class Sweeps
{
    // Far more turns than any loop has, and still exact in a double.
    private const long MostTurns = 1L << 40;

    private readonly Scope _scope;
    private readonly IForLoopOperation _loop;

    private Sweeps(Scope scope, IForLoopOperation loop, ISymbol counter)
    {
        _scope = scope;
        _loop = loop;
        Counter = counter;
    }

    public ISymbol Counter { get; }

    /// <summary>Null unless the loop's step changes a counter that nothing else in the loop changes.</summary>
    public static Sweeps? For(IForLoopOperation loop, Scope scope)
    {
        if (loop.Condition is null || loop.AtLoopBottom.SelectMany(WrittenIn).FirstOrDefault() is not { } counter)
        {
            return null;
        }

        var isChangedElsewhere = WrittenIn(loop.Body)
            .Concat(WrittenIn(loop.Condition))
            .Contains(counter, SymbolEqualityComparer.Default);
        return isChangedElsewhere ? null : new(scope, loop, counter);
    }

    /// <summary>The counter's value in each turn, or in a sample of them, and after the last. Null if the loop's end is not known.</summary>
    /// <param name="path">The path at the loop's start, with all that the loop writes unknown.</param>
    /// <param name="start">The counter's first value.</param>
    /// <param name="most">How many turns may be tried one by one.</param>
    public (IReadOnlyList<Value> Turns, Value End)? Run(FlowPath path, Value start, int most)
    {
        var turns = new List<Value>();
        var counter = start;
        while (counter.Number is not null && GoesOn(path, counter) is { } goesOn)
        {
            if (!goesOn)
            {
                return (turns, counter);
            }

            turns.Add(counter with { Origin = _loop.Condition!.Syntax, Provenance = Provenance.Sweep });
            if (turns.Count > most)
            {
                return Sampled(path, turns, most);
            }

            counter = Next(path, counter);
        }

        return null;
    }

    private static IEnumerable<ISymbol> WrittenIn(IOperation code) =>
        code.DescendantsAndSelf()
            .Where(use =>
                use is ILocalReferenceOperation or IParameterReferenceOperation && Writes.MayWrite(use.Syntax)
            )
            .Select(MemberVariables.VariableOf)
            .OfType<ISymbol>();

    private static decimal? Whole(Value value) =>
        value.Content switch
        {
            decimal exact => exact,
            double real when real == Math.Floor(real) && Math.Abs(real) < MostTurns => (decimal)real,
            _ => null,
        };

    /// <summary>In <c>lines &lt;= 1500 &amp;&amp; !stop</c> the known half bounds the loop, and the other is a test like any other.</summary>
    private bool? GoesOn(FlowPath path, Value counter)
    {
        var holds = new Interpreter(_scope, path.Set(Counter, counter)).Evaluate(_loop.Condition!).Content as bool?;
        return holds
            ?? (_loop.Condition is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } ? true : null);
    }

    private Value Next(FlowPath path, Value counter)
    {
        var interpreter = new Interpreter(_scope, path.Set(Counter, counter));
        foreach (var statement in _loop.AtLoopBottom)
        {
            interpreter.Evaluate(statement);
        }

        return interpreter.Step.Path.Variables[Counter];
    }

    /// <summary>A long loop with an even step. Its last turn is found by halving.</summary>
    private (IReadOnlyList<Value> Turns, Value End)? Sampled(FlowPath path, List<Value> firstTurns, int most)
    {
        var first = firstTurns[0];
        if (
            Whole(first) is not { } start
            || Whole(firstTurns[1]) - start is not { } step
            || Whole(firstTurns[^1]) != start + (step * (firstTurns.Count - 1))
            || Math.Abs(step) > MostTurns
        )
        {
            return null;
        }

        Value At(long turn)
        {
            var exact = start + (step * turn);
            return first with { Content = first.Content is double ? (double)exact : (object)exact };
        }

        if (GoesOn(path, At(MostTurns)) != false)
        {
            return null;
        }

        var (inside, outside) = (0L, MostTurns);
        while (outside - inside > 1)
        {
            var middle = inside + ((outside - inside) / 2);
            (inside, outside) = GoesOn(path, At(middle)) == false ? (inside, middle) : (middle, outside);
        }

        return (Samples.Of(outside, most, At), At(outside));
    }
}
