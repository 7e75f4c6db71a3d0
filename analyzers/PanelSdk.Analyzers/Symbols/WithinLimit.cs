using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A <c>[Within]</c> that can be checked.</summary>
/// <param name="Class">The limit class that it names.</param>
/// <param name="Limit">That limit in the unit that the value counts in: milliseconds for a TimeSpan.</param>
/// <param name="Type">The value's type, without Nullable.</param>
internal sealed record WithinLimit(LimitClass Class, Limit Limit, ITypeSymbol Type)
{
    /// <summary>Whether it was written as <c>[field: Within]</c>, on the storage of a property.</summary>
    public bool IsOnBackingField { get; private init; }

    /// <summary>Every limit on a parameter, a property, a field or a method's return value, the inherited ones too.</summary>
    public static WithinLimit[] On(ISymbol symbol)
    {
        if (TypeOf(symbol) is not { } type || !ValueTypes.IsCheckable(type))
        {
            return [];
        }

        return Inheritance.StandsAlone(symbol) && !AttributesOf(symbol).Any() ? [] : OnDeclarationsOf(symbol, type);
    }

    private static WithinLimit[] OnDeclarationsOf(ISymbol symbol, ITypeSymbol type)
    {
        IEnumerable<WithinLimit> LimitsOf(IEnumerable<ISymbol> declarations) =>
            declarations
                .SelectMany(AttributesOf)
                .Select(attribute => From(attribute, type, out _))
                .OfType<WithinLimit>();

        var declarations = Inheritance.DeclarationsOf(symbol).DefaultIfEmpty(symbol).ToList();
        var onStorage = LimitsOf(declarations.SelectMany(Inheritance.BackingFieldOf));
        var limits = LimitsOf(declarations).Concat(onStorage.Select(within => within with { IsOnBackingField = true }));
        return [.. limits.GroupBy(within => (within.Class.Subject, within.Limit), (_, same) => same.First())];
    }

    public static ITypeSymbol? TypeOf(ISymbol symbol) =>
        ValueTypes.WithoutNullable(
            symbol switch
            {
                IParameterSymbol parameter => parameter.Type,
                IPropertySymbol property => property.Type,
                IFieldSymbol field => field.Type,
                IMethodSymbol method => method.ReturnType,
                _ => null,
            }
        );

    public static IEnumerable<AttributeData> AttributesOf(ISymbol symbol)
    {
        var attributes = symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol.GetAttributes();
        return attributes.Where(attribute => attribute.Is(SdkAttributes.Within));
    }

    /// <summary>Null if it cannot be checked. Then there is a problem, unless the compiler reports the fault itself.</summary>
    public static WithinLimit? From(AttributeData attribute, ITypeSymbol type, out string? problem)
    {
        problem = null;
        if (attribute.ConstructorArguments is not [var named, ..])
        {
            return null;
        }

        var hasCompilerError =
            named.Kind == TypedConstantKind.Error || named.Value is IErrorTypeSymbol || type is IErrorTypeSymbol;
        if (hasCompilerError)
        {
            return null;
        }

        var namedType = named.Value as ITypeSymbol;
        if (LimitClass.From(namedType) is not { } limitClass)
        {
            problem = NotALimit(namedType);
            return null;
        }

        var limit = limitClass.Limit;
        var unit = attribute.ConstructorArguments is [_, { Value: int given }] ? (PanelUnit)given : limit.Unit;
        problem = Mismatch(limit, unit, type);
        if (problem is not null)
        {
            return null;
        }

        var valueUnit = ValueTypes.IsTimeSpan(type) ? PanelUnit.Milliseconds : unit;
        return new(limitClass, limit.In(valueUnit), type);
    }

    private static string NotALimit(ITypeSymbol? named)
    {
        const int MostExamples = 3;
        var nested = named is INamedTypeSymbol owner ? LimitClass.In(owner) : [];
        var examples = nested.Take(MostExamples).Select(found => found.Type.Name).ToList();
        var suchAs = examples.Count > 0 ? ", such as its " + string.Join(" or ", examples) : "";
        var name = named?.Name ?? "null";
        return $"{name} is not a limit. Name a generated class that has Min, Typ or Max{suchAs}.";
    }

    /// <summary>Why the limit cannot judge a value of this unit and type. Null if it can.</summary>
    private static string? Mismatch(Limit limit, PanelUnit unit, ITypeSymbol type)
    {
        if (!ValueTypes.IsCheckable(type))
        {
            return $"[Within] cannot check a value of type {type.ToDisplayString()}. Put it on a number or a TimeSpan.";
        }

        var kind = $"{limit.Name} is a {limit.Unit.Kind()}";
        if (!unit.ConvertsTo(limit.Unit))
        {
            return $"{kind}, and {unit} measures a {unit.Kind()}. Give a unit of the limit's kind, or none.";
        }

        if (ValueTypes.IsTimeSpan(type) && !unit.ConvertsTo(PanelUnit.Milliseconds))
        {
            return $"{kind}, so it cannot limit a TimeSpan. Use a number, or name a limit in time.";
        }

        return null;
    }
}
