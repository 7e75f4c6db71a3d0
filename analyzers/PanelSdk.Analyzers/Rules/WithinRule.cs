using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A value for a parameter, a property, a field or a return that has <c>[Within]</c>.</summary>
internal sealed class WithinRule : CheckedCall
{
    private readonly WithinLimit[] _limits;

    public WithinRule(ISymbol target, IOperation value, Evaluator values)
        : this(target, value, values, EnforcementOf(target, values.Project)) { }

    private WithinRule(ISymbol target, IOperation value, Evaluator values, Enforcement enforcement)
        : base(value, [new(target.Name, values.Project.LimitsOn(target)[0], value, values.Of(value))])
    {
        _limits = values.Project.LimitsOn(target);
        Enforcement = enforcement;
    }

    public override Enforcement Enforcement { get; }

    /// <summary>The arguments of a delegate that can only be one lambda or method, whose parameters have the limits.</summary>
    public static IEnumerable<WithinRule> ForDelegate(IOperation call, Evaluator values)
    {
        var arguments = ArgumentsOf(call)
            .Where(argument => argument.ArgumentKind == ArgumentKind.Explicit && ValueTypes.IsCheckable(argument.Value))
            .ToList();
        var held = arguments.Count == 0 ? null : values.OnlyValueOf(((IInvocationOperation)call).Instance);
        var target = (((held as IConversionOperation)?.Operand ?? held) as IDelegateCreationOperation)?.Target;
        var function = MemberVariables.FunctionOf(target) ?? (target as IMethodReferenceOperation)?.Method;
        if (function?.Parameters.Length != ArgumentsOf(call).Length)
        {
            yield break;
        }

        foreach (var argument in arguments)
        {
            var parameter = function.Parameters[argument.Parameter!.Ordinal];
            if (parameter.RefKind != RefKind.Out && values.Project.LimitsOn(parameter).Length > 0)
            {
                yield return new(parameter, argument.Value, values, Enforcement.WarningOnly);
            }
        }
    }

    public override Violation? CheckRange(int slot, double value)
    {
        foreach (var within in _limits)
        {
            if (RangeRule.Check(within.Class.Subject, LimitOf(within), value, Slots[0].Parameter) is { } violation)
            {
                return violation;
            }
        }

        return null;
    }

    public override double?[]? Nearest(double?[] values, bool[] mayChange)
    {
        var step = StepOf(_limits[0].Type);
        foreach (var within in _limits)
        {
            if (RangeRule.Nearest(LimitOf(within), values[0]!.Value, step) is not { } found)
            {
                continue;
            }

            double?[] nearest = [Numbers.ToDouble(found)];
            if (IsLegal(nearest))
            {
                return nearest;
            }
        }

        return null;
    }

    public override Mistake? Recognize(double?[] values, int? slot)
    {
        var limitClass = _limits[0].Class.Type;
        var packing = ModeClass.PackingOf(limitClass.ContainingType ?? limitClass);
        return UnitMistakes.Recognize(this, values, slot: 0, packing);
    }

    private static Enforcement EnforcementOf(ISymbol target, ProjectFacts project)
    {
        if (target is IParameterSymbol && DimmingClass.Is(target.ContainingType))
        {
            return Enforcement.Throws;
        }

        var isReceiverOfExtensionBlock = target is IParameterSymbol { ContainingSymbol: INamedTypeSymbol };
        var isOnBackingField = project.LimitsOn(target).Any(within => within.IsOnBackingField);
        return isReceiverOfExtensionBlock || isOnBackingField ? Enforcement.WarningOnly : Enforcement.ErrorIfDirect;
    }

    /// <summary>The distance between neighbouring values of a type. Zero for one that holds any fraction.</summary>
    private static decimal StepOf(ITypeSymbol type)
    {
        if (ValueTypes.IsTimeSpan(type))
        {
            return DelayRules.Milliseconds(new(ticks: 1));
        }

        return ValueTypes.IsWhole(type) ? 1 : 0;
    }

    /// <summary>A generated <c>Dimming</c> also refuses what no PWM signal can be, where the sheet gives no bound.</summary>
    private Limit LimitOf(WithinLimit within)
    {
        var panel = within.Class.Type.ContainingType?.ContainingType;
        var makesDimming =
            Operation.Parent is IArgumentOperation { Parameter.ContainingType: { Name: "Dimming" } made }
            && SymbolEqualityComparer.Default.Equals(made.ContainingType, panel);
        return makesDimming ? DimmingRules.WithPwmBounds(within.Limit) : within.Limit;
    }
}
