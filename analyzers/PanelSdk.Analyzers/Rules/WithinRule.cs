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
        foreach (var argument in arguments)
        {
            // A default value is checked once, where it is declared.
            if (argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.RefKind: not RefKind.Out })
            {
                Check(argument.Parameter, argument.Value, block);
            }
        }
    }

    public static void CheckAssignment(IOperation target, IOperation value, CodeBlock block)
    {
        switch (target.Kind)
        {
            case OperationKind.Tuple:
                CheckDeconstruction((ITupleOperation)target, value, block);
                break;
            case OperationKind.ParameterReference:
                Check(((IParameterReferenceOperation)target).Parameter, value, block);
                break;
            case OperationKind.FieldReference or OperationKind.PropertyReference:
                Check(((IMemberReferenceOperation)target).Member, value, block);
                break;
        }
    }

    public static void CheckInitializer(ISymbolInitializerOperation initializer, CodeBlock block)
    {
        ISymbol? target = initializer switch
        {
            IFieldInitializerOperation field => field.InitializedFields.FirstOrDefault(),
            IPropertyInitializerOperation property => property.InitializedProperties.FirstOrDefault(),
            _ => ((IParameterInitializerOperation)initializer).Parameter,
        };
        Check(target, initializer.Value, block);
    }

    /// <summary>The default values of a local function or a lambda are not among its operations.</summary>
    public static void CheckDefaults(IOperation function, CodeBlock block)
    {
        foreach (var parameter in FunctionOf(function)!.Parameters.Where(parameter => parameter.IsOptional))
        {
            var declaration = parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
            if (
                declaration is ParameterSyntax { Default: { } written }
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

    public override Violation? CheckRange(int slot, double value)
    {
        var asWritten = AsWritten(value);
        foreach (var within in _limits)
        {
            if (within.Limit.Allows(asWritten))
            {
                continue;
            }

            var shown = within.Type.SpecialType == SpecialType.System_Single ? asWritten : value;
            if (RangeRule.Check(within.Class.Subject, within.Limit, shown, Slots[0].Parameter) is { } violation)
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
            if (RangeRule.Nearest(within.Limit, AsWritten(values[0]!.Value), step) is not { } found)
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
        var pixelsPerClock = LimitClass.Constant(limitClass.ContainingType ?? limitClass, "PixelsPerClock") ?? 1;
        return UnitMistakes.Recognize(this, values, slot: 0, (int)pixelsPerClock);
    }

    private static void CheckDeconstruction(ITupleOperation targets, IOperation value, CodeBlock block)
    {
        var unconverted = value is IConversionOperation conversion ? conversion.Operand : value;
        if (unconverted is not ITupleOperation parts)
        {
            return;
        }

        var count = Math.Min(targets.Elements.Length, parts.Elements.Length);
        for (var index = 0; index < count; index++)
        {
            CheckAssignment(targets.Elements[index], parts.Elements[index], block);
        }
    }

    private static IMethodSymbol? FunctionOf(IOperation? function) =>
        (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;

    private static void Check(ISymbol? target, IOperation value, CodeBlock block)
    {
        if (target is null || block.Project.LimitsOn(target) is not { Length: > 0 } limits)
        {
            return;
        }

        if (ValueTypes.WithoutNullable(value.Type) is { } type && ValueTypes.IsCheckable(type))
        {
            Verdict.Report(new WithinRule(target, limits, value, block.Values), block);
        }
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

    /// <summary>The digits that the user meant: 13.2 for <c>12 * 1.1</c>, and 0.3 for <c>0.3f</c>.</summary>
    private static double AsWritten(double value)
    {
        var isFloatWithFraction = value == (float)value && value != Math.Floor(value);
        if (isFloatWithFraction)
        {
            var digits = ((float)value).ToString("R", CultureInfo.InvariantCulture);
            return double.Parse(digits, CultureInfo.InvariantCulture);
        }

        return Numbers.ToDecimal(value) is { } exact and not 0 ? Numbers.ToDouble(exact) : value;
    }
}
