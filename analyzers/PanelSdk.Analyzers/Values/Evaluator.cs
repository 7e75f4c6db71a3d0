using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Works out the values that an expression can have. Whatever it cannot prove is unknown.</summary>
internal sealed class Evaluator(ProjectFacts project, CancellationToken cancellation)
{
    // Far beyond code that people write, and far short of the stack's end.
    private const int DeepestExpression = 60;
    private const int MostPossibilities = 32;

    private readonly Dictionary<IOperation, IReadOnlyList<Possibility>> _known = [];
    private readonly Dictionary<IOperation, SingleAssignments> _locals = [];
    private int _depth;

    public ProjectFacts Project { get; } = project;

    public CancellationToken Cancellation { get; } = cancellation;

    public IReadOnlyList<Possibility> Of(IOperation operation)
    {
        if (
            operation.ConstantValue is { HasValue: true, Value: var constant }
            && operation is not IFieldReferenceOperation
        )
        {
            return [new(Arithmetic.FromConstant(constant), operation, [])];
        }

        if (_known.TryGetValue(operation, out var known))
        {
            return known;
        }

        // Noted first, so that a value which depends on itself is unknown.
        Cancellation.ThrowIfCancellationRequested();
        var unknown = _known[operation] = [new(null, operation, [])];
        var found = ++_depth <= DeepestExpression ? Evaluate(operation) : null;
        _depth--;
        return _known[operation] = found is { Count: > 0 and <= MostPossibilities } ? found : unknown;
    }

    /// <summary>The value, if there is just one.</summary>
    public object? Single(IOperation? operation) =>
        operation is not null && Of(operation) is [var only] ? only.Value : null;

    /// <summary>The expression that gives a local or a member its only value.</summary>
    public IOperation? OnlyValueOf(IOperation reference)
    {
        if (reference is not ILocalReferenceOperation local)
        {
            return reference is IMemberReferenceOperation member
                ? Project.FixedMembers.ValueOf(member, Cancellation)
                : null;
        }

        var root = SingleAssignments.RootOf(reference);
        if (!_locals.TryGetValue(root, out var assignments))
        {
            assignments = new(root);
            _locals[root] = assignments;
        }

        return assignments.ValueOf(local.Local);
    }

    private IReadOnlyList<Possibility>? Evaluate(IOperation operation)
    {
        IReadOnlyList<Possibility> Just(object? value) => [new(value, operation, [])];
        return operation switch
        {
            IFieldReferenceOperation { ConstantValue: { HasValue: true, Value: var constant } } field => Reported(
                field.Field,
                Just(Arithmetic.FromConstant(constant))
            ),
            IConversionOperation { OperatorMethod: null } conversion => Map(conversion, conversion.Operand, value =>
                Arithmetic.Convert(value, conversion.Type)
            ),
            IConditionalOperation { IsRef: false, WhenFalse: not null } conditional => Arms(
                conditional,
                [conditional.Condition],
                Single(conditional.Condition) switch
                {
                    true => [conditional.WhenTrue],
                    false => [conditional.WhenFalse],
                    _ => [conditional.WhenTrue, conditional.WhenFalse],
                }
            ),
            ISwitchExpressionOperation choice => Arms(
                choice,
                [choice.Value, .. choice.Arms.Select(arm => arm.Guard)],
                [.. Conditions.LiveArms(choice, this).Select(arm => arm.Value)]
            ),
            ICoalesceOperation coalesce => Coalesce(coalesce),
            IUnaryOperation unary => Map(unary, unary.Operand, value => Arithmetic.Apply(unary, value)),
            IBinaryOperation binary => Binary(binary),
            IIsPatternOperation test => Just(Conditions.Matches(test.Pattern, Single(test.Value), this)),
            _ when (TimeSpans.Evaluate(operation, this) ?? TimingRule.Evaluate(operation, this)) is { } value => Just(
                value
            ),
            IDefaultValueOperation
                when operation.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T => Just(
                Possibility.Null
            ),
            _ when OnlyValueOf(operation) is { } onlyValue => Reported(
                (operation as IMemberReferenceOperation)?.Member,
                Map(operation, onlyValue, value => value)
            ),
            _ => null,
        };
    }

    private List<Possibility> Coalesce(ICoalesceOperation coalesce)
    {
        var left = Single(coalesce.Value);
        if (left is not null && left != Possibility.Null)
        {
            return [new(Arithmetic.Convert(left, coalesce.Type), coalesce, [])];
        }

        var fallbacks = Arms(coalesce, [coalesce.Value], [coalesce.WhenNull]);
        var isLeftUnknown = left is null;
        return isLeftUnknown ? [new(null, coalesce, []), .. fallbacks] : fallbacks;
    }

    /// <summary>A member's value that breaks its own <c>[Within]</c> is reported where it is declared, and only there.</summary>
    private IReadOnlyList<Possibility>? Reported(ISymbol? member, IReadOnlyList<Possibility> values) =>
        member is { DeclaringSyntaxReferences: [var declaration, ..] }
        && Project.Compilation.ContainsSyntaxTree(declaration.SyntaxTree)
        && Project
            .LimitsOn(member)
            .Any(within => values.Any(value => value.Number is { } number && !within.Limit.Allows(number)))
            ? null
            : values;

    /// <summary>The values of the arms that may be taken. An arm is unknown if the tests that choose it may be about its value.</summary>
    private List<Possibility> Arms(
        IOperation conditional,
        IEnumerable<IOperation?> tests,
        IReadOnlyList<IOperation> arms
    )
    {
        if (arms is [var only] && conditional is not ICoalesceOperation)
        {
            return [.. Of(only)];
        }

        bool MayBeRuledOut(IOperation arm) =>
            Of(arm).Any(possible => possible.IsChosenElsewhere)
            || Dependencies.Overlap([arm], tests.OfType<IOperation>(), this);
        return
        [
            .. arms.Where(arm =>
                    (arm is IConversionOperation conversion ? conversion.Operand : arm) is not IThrowOperation
                )
                .SelectMany(arm => MayBeRuledOut(arm) ? [new(null, arm, [])] : Of(arm))
                .Select(possible => possible with { Choices = [conditional, .. possible.Choices] }),
        ];
    }

    private List<Possibility> Binary(IBinaryOperation binary)
    {
        var (left, right) = (Single(binary.LeftOperand), Single(binary.RightOperand));
        return (binary.OperatorKind, left, right) switch
        {
            (BinaryOperatorKind.ConditionalAnd, false, _) or (BinaryOperatorKind.ConditionalAnd, _, false) =>
            [
                new(false, binary, []),
            ],
            (BinaryOperatorKind.ConditionalOr, true, _) or (BinaryOperatorKind.ConditionalOr, _, true) =>
            [
                new(true, binary, []),
            ],
            (_, not null, _) => Map(binary, binary.RightOperand, value => Arithmetic.Apply(binary, left, value)),
            (_, _, not null) => Map(binary, binary.LeftOperand, value => Arithmetic.Apply(binary, value, right)),
            _ => [],
        };
    }

    /// <summary>
    /// The values of an operand, changed. An arm stays the site only through a conversion, where its text still is the
    /// value.
    /// </summary>
    private List<Possibility> Map(IOperation result, IOperation operand, Func<object, object?> change)
    {
        var results = new List<Possibility>();
        foreach (var possible in Of(operand))
        {
            var value = possible.Value is null ? null : change(possible.Value);
            var isArm = possible.Choices.Count > 0;
            if (isArm && result is IConversionOperation)
            {
                results.Add(possible with { Value = value });
            }
            else
            {
                results.Add(new(value, result, possible.Choices) { IsChosenElsewhere = isArm });
            }
        }

        return results;
    }
}
