using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A value for a parameter, a property, a field or a return that has <c>[Within]</c>.</summary>
internal sealed class WithinRule : CheckedCall
{
    private readonly WithinLimit[] _limits;

    private WithinRule(ISymbol target, WithinLimit[] limits, IOperation value, Evaluator values)
        : base(value, [new(target.Name, limits[0], value, values.Of(value))]) => _limits = limits;

    public static void CheckArguments(ImmutableArray<IArgumentOperation> arguments, CodeBlock block)
    {
        // A default value is checked once, where it is declared.
        foreach (
            var argument in arguments.Where(argument =>
                argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.RefKind: not RefKind.Out }
            )
        )
        {
            Check(argument.Parameter, argument.Value, block);
        }
    }

    public static void CheckAssignment(IOperation target, IOperation value, CodeBlock block)
    {
        if (
            target.Kind == OperationKind.Tuple
            && target is ITupleOperation targets
            && (value is IConversionOperation conversion ? conversion.Operand : value) is ITupleOperation parts
        )
        {
            for (var index = 0; index < Math.Min(targets.Elements.Length, parts.Elements.Length); index++)
            {
                CheckAssignment(targets.Elements[index], parts.Elements[index], block);
            }
        }

        Check(
            target.Kind switch
            {
                OperationKind.ParameterReference => ((IParameterReferenceOperation)target).Parameter,
                OperationKind.FieldReference or OperationKind.PropertyReference => (
                    (IMemberReferenceOperation)target
                ).Member,
                _ => null,
            },
            value,
            block
        );
    }

    public static void CheckInitializer(ISymbolInitializerOperation initializer, CodeBlock block) =>
        Check(
            initializer switch
            {
                IFieldInitializerOperation field => field.InitializedFields.FirstOrDefault(),
                IPropertyInitializerOperation property => property.InitializedProperties.FirstOrDefault(),
                _ => ((IParameterInitializerOperation)initializer).Parameter,
            },
            initializer.Value,
            block
        );

    /// <summary>The default values of a local function or a lambda are not among its operations.</summary>
    public static void CheckDefaults(IOperation function, CodeBlock block)
    {
        foreach (var parameter in FunctionOf(function)!.Parameters.Where(parameter => parameter.IsOptional))
        {
            if (
                parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                    is ParameterSyntax { Default: { } written }
                && function.SemanticModel?.GetOperation(written) is IParameterInitializerOperation initializer
            )
            {
                Check(parameter, initializer.Value, block);
            }
        }
    }

    public static void CheckReturn(IReturnOperation exit, CodeBlock block)
    {
        if (exit.ReturnedValue is not { } value)
        {
            return;
        }

        var function = exit.Parent;
        while (function is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation))
        {
            function = function.Parent;
        }

        Check(FunctionOf(function) ?? block.Owner, value, block);
    }

    public override Violation? CheckRange(int slot, double value) =>
        _limits
            .Where(within => !within.Limit.Allows(AsWritten(value)))
            .Select(within =>
                RangeRule.Check(
                    within.Class.Subject,
                    within.Limit,
                    within.Type.SpecialType == SpecialType.System_Single ? AsWritten(value) : value,
                    Slots[0].Parameter
                )
            )
            .FirstOrDefault(violation => violation is not null);

    public override double?[]? Nearest(double?[] values, bool[] mayChange)
    {
        var type = _limits[0].Type;
        var step =
            ValueTypes.IsWhole(type) ? 1
            : ValueTypes.IsTimeSpan(type) ? DelayRules.Milliseconds(new(ticks: 1))
            : 0;
        return _limits
            .Select(within => RangeRule.Nearest(within.Limit, AsWritten(values[0]!.Value), step))
            .Select(nearest => nearest is { } found ? new double?[] { Numbers.ToDouble(found) } : null)
            .FirstOrDefault(nearest => nearest is not null && IsLegal(nearest));
    }

    public override Mistake? Recognize(double?[] values, int? slot) =>
        UnitMistakes.Recognize(
            this,
            values,
            0,
            (int)(
                LimitClass.Constant(_limits[0].Class.Type.ContainingType ?? _limits[0].Class.Type, "PixelsPerClock")
                ?? 1
            )
        );

    private static IMethodSymbol? FunctionOf(IOperation? function) =>
        (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;

    private static void Check(ISymbol? target, IOperation value, CodeBlock block)
    {
        if (
            target is not null
            && block.Project.LimitsOn(target) is { Length: > 0 } limits
            && ValueTypes.WithoutNullable(value.Type) is { } type
            && ValueTypes.IsCheckable(type)
        )
        {
            Verdict.Report(new WithinRule(target, limits, value, block.Values), block);
        }
    }

    /// <summary>The digits that the user meant: 13.2 for <c>12 * 1.1</c>, and 0.3 for <c>0.3f</c>.</summary>
    private static double AsWritten(double value)
    {
        var digits =
            value == (float)value && value != Math.Floor(value)
                ? ((float)value).ToString("R", CultureInfo.InvariantCulture)
                : null;
        return digits is not null ? double.Parse(digits, CultureInfo.InvariantCulture)
            : Numbers.ToDecimal(value) is { } exact and not 0 ? Numbers.ToDouble(exact)
            : value;
    }
}
