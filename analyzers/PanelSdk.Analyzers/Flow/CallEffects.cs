using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>What a call does to a path: it may end it, guard it, or run a lambda on each row of a table.</summary>
internal readonly struct CallEffects(Scope scope, Step step, Func<IOperation, Value> valueOf)
{
    private static readonly string[] ForEachRow = ["Select", "SelectMany", "ForEach", "ToDictionary", "ConvertAll"];

    // These pull only some of the rows through a lazy Select.
    private static readonly string[] StopEarly =
    [
        "Take",
        "TakeWhile",
        "Skip",
        "SkipWhile",
        "First",
        "FirstOrDefault",
        "Last",
        "Any",
        "All",
        "Contains",
        "ElementAt",
        "Zip",
    ];

    public void Apply(IOperation call, IMethodSymbol method, ImmutableArray<IArgumentOperation> arguments)
    {
        var returning = scope.Project.CallKinds.Of(method);
        if (returning == Returning.Never)
        {
            step.HasEnded = true;
        }
        else if (FatalCondition(call, method, arguments) is var (condition, fatalOutcome))
        {
            PassTest(call, condition, mustHold: !fatalOutcome);
        }
        else if (returning != Returning.Always || (step.IsInTry && CallKinds.IsOfSdk(method)))
        {
            // In a try, a call that throws is how the code tests a value.
            var isTest = returning == Returning.IfArgumentsPass || step.IsInTry;
            PassGuard(call, isTest ? ForkKind.Test : ForkKind.Call);
        }
    }

    public Value Lambda(IFlowAnonymousFunctionOperation function)
    {
        var captured = step.Path.Variables.Where(variable =>
            variable.Key is ISymbol symbol && Mentions(function.Syntax, symbol.Name)
        );
        var inputs = captured.Aggregate(Inputs.None, (all, variable) => all.With(variable.Value.InputsWhenPassedOn));

        // An expression tree is data, and may never run. A lambda that is kept for later may run on only some paths.
        if (function.Parent?.Type?.ContainingNamespace?.Name != "Expressions")
        {
            var isKept = function.Parent?.Parent is not IArgumentOperation { Parent: IInvocationOperation };
            var guard = isKept
                ? new Fork(ForkKind.Call, outcomeCount: 1, inputs.WithoutChangingState(), function.Syntax)
                : null;
            step.Add(new(function, RowsFor(function), guard));
        }

        return Value.Changed(inputs);
    }

    /// <summary>The table that <c>Select</c> makes with a lambda of one expression, such as <c>i =&gt; 1090 + i * 10</c>.</summary>
    public Value? Projection(IInvocationOperation call)
    {
        if (
            call is not { TargetMethod.Name: "Select", Arguments: [var rows, var selector] }
            || valueOf(rows).Content is not Table table
            || table.Items(call.Syntax) is not { } items
            || scope.AsWritten(selector.Value.Syntax)
                is not IAnonymousFunctionOperation
                {
                    Symbol.Parameters: [var parameter],
                    Body.Operations: [IReturnOperation { ReturnedValue: { } result }]
                }
            || !ValueTypes.IsFramework(call.TargetMethod.ContainingType)
        )
        {
            return null;
        }

        var projected = new List<Value>();
        foreach (var item in items)
        {
            var aside = new Interpreter(scope, step.Path.Set(parameter, item));
            projected.Add(aside.Evaluate(result));
            step.OperationCount += aside.Step.OperationCount;
        }

        return Table.OfList(projected, call.Syntax, isSample: table.IsSample);
    }

    private static bool Mentions(SyntaxNode code, string name) =>
        code.DescendantTokens().Any(token => token.ValueText == name);

    private static bool MayStopEarly(SyntaxNode call) =>
        call.Ancestors()
            .TakeWhile(node => node is ExpressionSyntax)
            .OfType<MemberAccessExpressionSyntax>()
            .Any(next => StopEarly.Contains(next.Name.Identifier.ValueText));

    private IReadOnlyList<Value>? RowsFor(IFlowAnonymousFunctionOperation function) =>
        function.Parent?.Parent
            is IArgumentOperation { Parent: IInvocationOperation call, Parameter.Name: not "resultSelector" }
        && ForEachRow.Contains(call.TargetMethod.Name)
        && ValueTypes.IsFramework(call.TargetMethod.ContainingType)
        && !MayStopEarly(call.Syntax)
        && TableMethods.ReceiverOf(call) is { } receiver
        && receiver != function.Parent
        && valueOf(receiver).Content is Table table
            ? table.Items(call.Syntax)
            : null;

    /// <summary>The condition of <c>[DoesNotReturnIf]</c> or of a <c>ThrowIf…</c>, and the outcome with which the call throws.</summary>
    private (Value Condition, bool FatalOutcome)? FatalCondition(
        IOperation call,
        IMethodSymbol method,
        ImmutableArray<IArgumentOperation> arguments
    )
    {
        foreach (var argument in arguments)
        {
            if (CallKinds.FatalValueOf(argument.Parameter) is { } fatal)
            {
                return (valueOf(argument), fatal);
            }
        }

        if (method.Name == "ThrowIfNull" && Named(arguments, "argument") is { } tested)
        {
            return (Operators.IsNull(call, tested, wantsNull: true), true);
        }

        if (CallKinds.FatalComparisonOf(method) is not { } comparison || Named(arguments, "value") is not { } value)
        {
            return null;
        }

        var other = Named(arguments, "other") ?? new(0m, Inputs.None);
        return (Operators.Binary(call, comparison, method: null, value, other), true);
    }

    private Value? Named(ImmutableArray<IArgumentOperation> arguments, string name) =>
        arguments.FirstOrDefault(argument => argument.Parameter?.Name == name) is { } found ? valueOf(found) : null;

    private void PassTest(IOperation call, Value condition, bool mustHold)
    {
        if (condition.Content is bool holds)
        {
            step.HasEnded |= holds != mustHold;
            return;
        }

        var passed = step.Path.AssumeTest(
            new(ForkKind.Test, outcomeCount: 2, condition.Inputs, call.Syntax),
            condition,
            mustHold
        );
        step.HasEnded |= passed is null;
        step.Path = passed ?? step.Path;
    }

    /// <summary>A call may be a guard of its arguments and, as in <c>if (lines &lt; 0) Usage();</c>, of what led to it.</summary>
    private void PassGuard(IOperation call, ForkKind kind)
    {
        var inputs = Inputs.None;
        foreach (var argument in CheckedCall.ArgumentsOf(call))
        {
            inputs = inputs.With(valueOf(argument).InputsWhenPassedOn);
        }

        // 'options.Validate();' may guard its receiver. A call that is made for its result is a question.
        if (
            call is IInvocationOperation
            {
                Instance: { } receiver,
                Parent: IExpressionStatementOperation or IAwaitOperation
            }
        )
        {
            inputs = inputs.With(valueOf(receiver).InputsWhenPassedOn);
        }

        if (step.Path.LastDecided is { } test && Decisions.Around(test.Syntax).Span.Contains(call.Syntax.Span))
        {
            inputs = inputs.With(test.Inputs);
        }

        if (!inputs.IsEmpty)
        {
            step.Path = step.Path.Assume(
                new(kind, outcomeCount: 1, inputs.WithoutChangingState(), call.Syntax),
                outcome: 0
            );
        }
    }
}
