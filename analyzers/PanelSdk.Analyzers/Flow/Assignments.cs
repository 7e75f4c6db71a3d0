using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Everything that gives a variable a value on one path.</summary>
internal readonly struct Assignments(Scope scope, GraphShape? shape, Step step, Func<IOperation, Value> valueOf)
{
    public Value Capture(IFlowCaptureOperation capture)
    {
        var value = valueOf(capture.Value);
        if (value.Number <= 0 && IsFallback(capture.Value.Syntax))
        {
            value = Value.Changed();
        }

        step.Path = step.Path.Set(capture.Id, value.Arm is null ? value with { Arm = capture.Value.Syntax } : value);
        return value;
    }

    public Value Assign(IAssignmentOperation assignment)
    {
        RunPartsOf(assignment.Target);
        var value = assignment switch
        {
            ICompoundAssignmentOperation compound => Operators.Binary(
                compound,
                compound.OperatorKind,
                compound.OperatorMethod,
                valueOf(compound.Target),
                valueOf(compound.Value)
            ),
            ICoalesceAssignmentOperation => Value.Changed(valueOf(assignment.Value).Inputs),
            _ => valueOf(assignment.Value),
        };
        Write(assignment.Target, value);
        return value;
    }

    public Value Count(IIncrementOrDecrementOperation count)
    {
        var before = valueOf(count.Target);
        var kind = count.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var one = new Value(before.Content is double ? 1.0 : (object)1m, Inputs.None);
        var after = Operators.Binary(count, kind, count.OperatorMethod, before, one);
        Write(count.Target, after);
        return count.IsPostfix ? before : after;
    }

    public Value Match(IIsPatternOperation test)
    {
        var tested = valueOf(test.Value);
        var whole = Patterns.VariableOf(test.Pattern);
        foreach (var variable in Patterns.Variables(test.Pattern))
        {
            var isWhole = SymbolEqualityComparer.Default.Equals(variable, whole) && tested.Content is not Table;
            Set(variable, isWhole ? tested : Value.Changed(tested.Inputs));
        }

        return Patterns.Test(test, tested);
    }

    /// <summary>A row after the initialiser that is written with it.</summary>
    public Value Initialize(Value row, IObjectOrCollectionInitializerOperation? initializer)
    {
        foreach (var part in initializer?.Initializers ?? ImmutableArray<IOperation>.Empty)
        {
            row =
                row.Content is Row
                && part is ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } assignment
                    ? Row.Assign(row, member.Member, valueOf(assignment.Value))
                    : Value.Changed(row.Inputs);
        }

        return row;
    }

    public void WriteOutArguments(ImmutableArray<IArgumentOperation> arguments, Value? found)
    {
        var inputs = Inputs.ChangingState;
        foreach (var argument in arguments.Where(argument => argument.Parameter?.RefKind != RefKind.Out))
        {
            inputs = inputs.With(valueOf(argument).InputsWhenPassedOn);
        }

        foreach (var argument in arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out))
        {
            Write(argument.Value, found ?? Value.Unknown(new(argument), inputs));
        }
    }

    /// <summary>The 0 of <c>register ?? 0</c> is there to unwrap a value that the author knows to be present.</summary>
    private static bool IsFallback(SyntaxNode value) =>
        value.Parent is BinaryExpressionSyntax coalesce
        && coalesce.IsKind(SyntaxKind.CoalesceExpression)
        && coalesce.Right == value;

    /// <summary>The receiver and the indexes of a target run before the value, and may be checked operands.</summary>
    private void RunPartsOf(IOperation target)
    {
        if (target is ITupleOperation or IDeclarationExpressionOperation)
        {
            foreach (var part in target.ChildOperations)
            {
                RunPartsOf(part);
            }
        }
        else if (target is IMemberReferenceOperation or IArrayElementReferenceOperation)
        {
            foreach (var part in target.ChildOperations)
            {
                valueOf(part);
            }
        }
    }

    private void Write(IOperation written, Value value)
    {
        switch (shape?.TargetOf(written) ?? written)
        {
            case IDeclarationExpressionOperation declaration:
                Write(declaration.Expression, value);
                break;
            case ITupleOperation tuple:
                Deconstruct(tuple, value);
                break;
            case IMemberReferenceOperation member:
                WriteMember(member, value);
                break;
            case var target when MemberVariables.VariableOf(target) is { } variable:
                Set(variable, value);
                break;
        }
    }

    private void Deconstruct(ITupleOperation targets, Value whole)
    {
        var cells =
            whole.Content is Row { IsPositional: true } row && row.Cells.Count == targets.Elements.Length
                ? row.Cells
                : null;
        for (var index = 0; index < targets.Elements.Length; index++)
        {
            var target = targets.Elements[index];
            Write(
                target,
                cells is null
                    ? Value.Changed(whole.Inputs)
                    : Operators.Convert(Row.Read(whole, cells[index]), target.Type, target)
            );
        }
    }

    private void WriteMember(IMemberReferenceOperation member, Value value)
    {
        if (shape?.HolderOf(member) is { } holder && step.Path.ValueOf(holder) is { Content: Row } row)
        {
            step.Path = step.Path.Set(holder, Row.Assign(row, member.Member, value));
        }
        else if (
            member.Instance is IFlowCaptureReferenceOperation copy
            && step.Path.ValueOf(copy.Id)?.Content is KnownTiming
            && shape?.HolderOf(member) is CaptureId
        )
        {
            step.Path = step.Path.Set(copy.Id, Value.Changed(value.Inputs));
        }
        else if (member.Instance is { Type.IsValueType: true } part)
        {
            Write(part, Value.Changed(value.Inputs));
        }
    }

    private void Set(ISymbol variable, Value value)
    {
        var variables = scope.Variables;
        if (!variables.CanFollow(variable))
        {
            return;
        }

        var isSetOnce = variables.OnlyValueOf(variable) is not null;
        var stored = value.Arm is null ? value : value with { Arm = null };
        step.Path = step.Path.Set(variable, isSetOnce ? stored : stored.AtLeast(Provenance.Traced));
    }
}
