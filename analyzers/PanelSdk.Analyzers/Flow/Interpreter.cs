using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>
/// Runs one statement of the graph on one path: it works out each operation's value, and what the statement does to the path.
/// It also evaluates operations as they are written, for initialisers and sweeps.
/// </summary>
internal sealed class Interpreter
{
    private readonly Scope _scope;
    private readonly HashSet<SyntaxNode>? _watched;
    private readonly Dictionary<IOperation, Value> _results = [];
    private readonly Func<IOperation, Value> _valueOf;
    private readonly Reads _reads;
    private readonly Assignments _assignments;
    private readonly CallEffects _calls;

    public Interpreter(Scope scope, FlowPath path, GraphShape? shape = null, HashSet<SyntaxNode>? watched = null)
    {
        _scope = scope;
        _watched = watched;
        _valueOf = Evaluate;
        Step = new(path);
        _reads = new(scope, Step, _valueOf);
        _assignments = new(scope, shape, Step, _valueOf);
        _calls = new(scope, Step, _valueOf);
    }

    public Step Step { get; }

    /// <summary>An operation's value. It runs only the first time that it is asked for.</summary>
    public Value Evaluate(IOperation operation)
    {
        if (_results.TryGetValue(operation, out var known))
        {
            return known;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        Step.OperationCount++;
        var value = _results[operation] = Compute(operation);
        if (
            _watched is not null
            && IsExpression(operation)
            && Arrival.KeyOf(operation) is { } key
            && _watched.Contains(key)
        )
        {
            Step.Watch(key, value);
        }

        return value;
    }

    /// <summary>A statement, a capture and an initialiser's call of <c>Add</c> can have the syntax of the expression in them.</summary>
    private static bool IsExpression(IOperation operation) =>
        (operation.Type is not null || operation.ConstantValue.HasValue)
        && operation is not IInvocationOperation { IsImplicit: true, TargetMethod.Name: "Add" };

    private Value Compute(IOperation operation)
    {
        if (operation.ConstantValue.HasValue && operation is not IFlowCaptureReferenceOperation)
        {
            return Constant(operation);
        }

        return operation switch
        {
            IFlowCaptureOperation capture => _assignments.Capture(capture),
            IFlowCaptureReferenceOperation reference => _reads.Temporary(reference),
            ILocalReferenceOperation or IParameterReferenceOperation => _reads.Variable(operation),
            IInstanceReferenceOperation => new(null, Inputs.None) { Subject = new(OperationKind.InstanceReference) },
            IMemberReferenceOperation member => Member(member),
            IArrayElementReferenceOperation element => _reads.Element(element, element.ArrayReference, element.Indices),
            IAssignmentOperation assignment => _assignments.Assign(assignment),
            IIncrementOrDecrementOperation step => _assignments.Count(step),
            IConversionOperation conversion => Operators.Convert(conversion, Evaluate(conversion.Operand)),
            IUnaryOperation unary => Operators.Unary(unary, Evaluate(unary.Operand)),
            IBinaryOperation binary => Operators.Binary(
                binary,
                binary.OperatorKind,
                binary.OperatorMethod,
                Evaluate(binary.LeftOperand),
                Evaluate(binary.RightOperand)
            ),
            IIsNullOperation test => Operators.IsNull(test, Evaluate(test.Operand), wantsNull: true),
            IIsPatternOperation test => _assignments.Match(test),
            IInvocationOperation call => Invocation(call),
            IObjectCreationOperation creation => Creation(creation),
            IArgumentOperation argument => Evaluate(argument.Value),
            ITupleOperation tuple => Row.OfTuple([.. tuple.Elements.Select(Evaluate)], tuple.Syntax),
            IAnonymousObjectCreationOperation anonymous => Anonymous(anonymous),
            IArrayCreationOperation { Initializer: { } initializer } => Evaluate(initializer),
            IArrayInitializerOperation initializer => TableLiterals.OfArray(initializer, _valueOf),
            IDefaultValueOperation => Default(operation),
            IFlowAnonymousFunctionOperation function => _calls.Lambda(function),
            IAnonymousFunctionOperation => Value.Changed(),
            IConditionalOperation or ISwitchExpressionOperation or ICoalesceOperation => Choices.Decided(
                operation,
                _valueOf
            ) ?? Opaque(operation, Inputs.ChangingState),
            IExpressionStatementOperation statement => Evaluate(statement.Operation),
            _ => TableLiterals.OfCollectionExpression(operation, _valueOf) ?? Opaque(operation, Inputs.ChangingState),
        };
    }

    private Value Constant(IOperation constant)
    {
        var value = Operators.Constant(constant);

        // A cast to a connector is constant as a whole, and its operand is checked.
        if (_watched is not null && constant is IConversionOperation conversion)
        {
            Evaluate(conversion.Operand);
        }

        return constant is IFieldReferenceOperation field && _reads.IsReportedAtDeclaration(field.Field, value)
            ? Value.Changed()
            : value;
    }

    private Value Member(IMemberReferenceOperation member)
    {
        if (member is IPropertyReferenceOperation { Instance: { } table, Arguments.IsEmpty: false } indexer)
        {
            return _reads.Element(indexer, table, [.. indexer.Arguments.Select(argument => argument.Value)]);
        }

        return Known(member) ?? _reads.Member(member);
    }

    private Value Invocation(IInvocationOperation call)
    {
        RunChildren(call);
        var value = _reads.Call(call) ?? TableMethods.Call(call, _valueOf) ?? Known(call) ?? _calls.Projection(call);
        _assignments.WriteOutArguments(call.Arguments, _reads.FoundByCall(call));
        _calls.Apply(call, call.TargetMethod, call.Arguments);
        return value
            ?? Opaque(
                call,
                JudgesKnownValues(call) ? Inputs.ChangingState.With(Inputs.SettledAnswer) : Inputs.ChangingState
            );
    }

    /// <summary>
    /// Such as <c>IsLegal(lines)</c>, or anything about a table's row. A literal argument is more often an address, as in
    /// <c>Read(0x10)</c>.
    /// </summary>
    private bool JudgesKnownValues(IInvocationOperation call)
    {
        if (call.ChildOperations.Any(part => Evaluate(part) is { Content: not null, Provenance: >= Provenance.Table }))
        {
            return true;
        }

        var given = call.Arguments.Where(argument => argument.Parameter?.RefKind != RefKind.Out).ToList();
        var isFunction = call.Instance is null || CallKinds.IsOfSdk(call.TargetMethod);
        return isFunction
            && given.All(argument =>
                Evaluate(argument) is { Number: not null } or { Subject.IsLost: true, Inputs.HasLiterals: true }
            )
            && given.Any(argument => !argument.Value.ConstantValue.HasValue);
    }

    private Value Creation(IObjectCreationOperation creation)
    {
        RunChildren(creation);
        _assignments.WriteOutArguments(creation.Arguments, found: null);
        if (creation.Constructor is { } constructor)
        {
            _calls.Apply(creation, constructor, creation.Arguments);
        }

        return Known(creation) ?? Initialized(creation) ?? Opaque(creation, Inputs.ChangingState);
    }

    /// <summary>A table or a row. In the graph, a row's initialiser follows as plain assignments.</summary>
    private Value? Initialized(IObjectCreationOperation creation)
    {
        if (Row.Create(creation, _valueOf) is { } row)
        {
            return _assignments.Initialize(row, creation.Initializer);
        }

        if (
            creation.Syntax is not BaseObjectCreationExpressionSyntax { Initializer: not null }
            || !ValueTypes.IsFramework(creation.Type)
        )
        {
            return null;
        }

        var written = creation.Initializer is null ? _scope.AsWritten(creation.Syntax) : creation;
        var aside = new Interpreter(_scope, Step.Path);
        var table = ((written as IConversionOperation)?.Operand ?? written) is IObjectCreationOperation whole
            ? TableLiterals.OfInitializer(whole, aside.Evaluate)
            : null;
        Step.OperationCount += aside.Step.OperationCount;
        return table;
    }

    private Value Anonymous(IAnonymousObjectCreationOperation anonymous)
    {
        var cells = new List<Cell>();
        foreach (var part in anonymous.Initializers)
        {
            if (part is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation member } assignment)
            {
                cells.Add(new(member.Property.Name, Evaluate(assignment.Value)));
            }
        }

        return Row.Of(cells, isPositional: false, anonymous.Syntax);
    }

    private Value Default(IOperation operation) =>
        operation.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
            ? Value.Written(Value.Null, operation.Syntax)
            : Known(operation) ?? Opaque(operation, Inputs.None);

    private Value? Known(IOperation operation) =>
        TimeSpans.Evaluate(operation, _valueOf) ?? SdkValues.Evaluate(operation, _valueOf, _scope.Project);

    private void RunChildren(IOperation operation)
    {
        foreach (var child in operation.ChildOperations)
        {
            if (child is not IObjectOrCollectionInitializerOperation)
            {
                Evaluate(child);
            }
        }
    }

    /// <summary>An unknown value that depends on all of the operation's parts.</summary>
    private Value Opaque(IOperation operation, Inputs more)
    {
        var parts = operation.ChildOperations.Where(child => child is not IObjectOrCollectionInitializerOperation);
        var value = Value.Computed(null, operation, [.. parts.Select(Evaluate)]);
        return value with { Inputs = value.Inputs.With(more) };
    }
}
