using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>What the rules ask about a member's operands. The paths are followed only once an answer depends on them.</summary>
internal sealed class Evaluator
{
    private readonly Lazy<MemberFlow> _flow;
    private readonly Dictionary<SyntaxNode, IOperation?> _arms = [];
    private readonly bool _hasKnownParameters;

    /// <summary>For a member that is checked by itself.</summary>
    public Evaluator(Scope scope, IReadOnlyList<Site> sites)
    {
        Scope = scope;
        _flow = new(() =>
        {
            var code = new MemberCode(scope.Root, sites, scope.Cancellation);
            return MemberFlow.Of(scope, code, code.Shape, FlowPath.Start);
        });
    }

    /// <summary>For a helper that is checked with one caller's arguments.</summary>
    public Evaluator(Scope scope, Helper helper, FlowPath withArguments)
    {
        Scope = scope;
        _hasKnownParameters = true;
        _flow = new(() => MemberFlow.Of(scope, helper.Code, helper.Shape, withArguments));
    }

    public Scope Scope { get; }

    public ProjectFacts Project => Scope.Project;

    /// <summary>Every value that reaches an operand, each once.</summary>
    public IReadOnlyList<Possibility> Of(IOperation operand)
    {
        if (IsLiteral(operand))
        {
            return [new(Arithmetic.FromConstant(operand.ConstantValue.Value), operand)];
        }

        if (OnEveryPath(operand) is { } value)
        {
            return [new(value.Content, operand)];
        }

        List<Possibility> possible =
        [
            .. ArrivalsAt(operand).Select(arrival => PossibilityOf(arrival.ValueOf(operand), operand)).Distinct(),
        ];
        return possible.Count > 0 ? possible : [new(null, operand)];
    }

    /// <summary>The content, if there is just one.</summary>
    public object? Single(IOperation? operand) => operand is not null && Of(operand) is [var only] ? only.Value : null;

    public Possibility PossibilityOf(Value value, IOperation operand)
    {
        if (
            value.Arm is { } arm
            && arm != operand.Syntax
            && operand.Syntax.Span.Contains(arm.Span)
            && ArmAt(arm) is { } site
        )
        {
            return new(value.Content, site, IsChosenElsewhere: !IsSameEverywhere(site));
        }

        return new(value.Content, operand, IsChosenElsewhere: !IsSameEverywhere(operand));
    }

    /// <summary>The operand's value, if the way to it makes no difference. This does not tell whether it is ever reached.</summary>
    public Value? OnEveryPath(IOperation operand)
    {
        if (!IsSameEverywhere(operand))
        {
            return null;
        }

        var interpreter = new Interpreter(Scope, FlowPath.Start);
        var value = interpreter.Evaluate(operand);
        return interpreter.Step.Lookup is null ? value : null;
    }

    /// <summary>The paths that reach the operands of one call.</summary>
    public IReadOnlyList<Arrival> ArrivalsAt(params IEnumerable<IOperation> operands)
    {
        if (operands.FirstOrDefault(each => Arrival.KeyOf(each) is not null) is not { } operand)
        {
            return [new(Trail: null, IsSummary: false, new Dictionary<SyntaxNode, Value>())];
        }

        // The default value of a lambda's or a local function's parameter is in no graph.
        if (operand.Parent is IParameterInitializerOperation && OnEveryPath(operand) is { } value)
        {
            return [new(Trail: null, IsSummary: false, new Dictionary<SyntaxNode, Value> { [operand.Syntax] = value })];
        }

        return _flow.Value.ArrivalsAt(operand);
    }

    /// <summary>The expression that gives a local or a member its only value.</summary>
    public IOperation? OnlyValueOf(IOperation? reference) =>
        reference switch
        {
            ILocalReferenceOperation local => Scope.Variables.OnlyValueOf(local.Local),
            IMemberReferenceOperation member => Project.FixedMembers.ValueOf(member, Scope.Root, Scope.Cancellation),
            _ => null,
        };

    /// <summary>The usual operand, which needs no interpreter. A named constant does, since its fault may be its declaration's.</summary>
    private static bool IsLiteral(IOperation operand) =>
        operand.Kind is OperationKind.Literal or OperationKind.Conversion && operand.ConstantValue.HasValue;

    private IOperation? ArmAt(SyntaxNode arm) =>
        _arms.TryGetValue(arm, out var known) ? known : _arms[arm] = Scope.AsWritten(arm);

    private bool IsSameEverywhere(IOperation operand) =>
        operand.ConstantValue.HasValue || !operand.DescendantsAndSelf().Any(DependsOnPath);

    private bool DependsOnPath(IOperation part) =>
        part switch
        {
            { ConstantValue.HasValue: true } => false,
            IParameterReferenceOperation { Parameter: var parameter } => _hasKnownParameters
                || parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.LambdaMethod }
                || Scope.Variables.IsReassigned(parameter),
            ILocalReferenceOperation or IConditionalOperation or ISwitchExpressionOperation or ICoalesceOperation =>
                true,
            _ => false,
        };
}
