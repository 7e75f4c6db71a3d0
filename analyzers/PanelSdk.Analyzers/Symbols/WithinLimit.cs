using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A <c>[Within]</c> that can be checked.</summary>
/// <param name="Class">The limit class that it names.</param>
/// <param name="Limit">That limit in the unit that the value counts in: milliseconds for a TimeSpan.</param>
/// <param name="Type">The value's type, without Nullable.</param>
internal sealed record WithinLimit(LimitClass Class, Limit Limit, ITypeSymbol Type)
{
    /// <summary>Every limit on a parameter, a property, a field or a method's return value, the inherited ones too.</summary>
    public static WithinLimit[] On(ISymbol symbol) =>
        TypeOf(symbol) is { } type && ValueTypes.IsCheckable(type)
            ?
            [
                .. Inheritance
                    .DeclarationsOf(symbol)
                    .SelectMany(AttributesOf)
                    .Select(attribute => From(attribute, type, out _))
                    .OfType<WithinLimit>()
                    .GroupBy(within => (within.Class.Subject, within.Limit), (_, same) => same.First()),
            ]
            : [];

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

    public static IEnumerable<AttributeData> AttributesOf(ISymbol symbol) =>
        (symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol.GetAttributes()).Where(attribute =>
            attribute.Is(SdkAttributes.Within)
        );

    /// <summary>Null if it cannot be checked. Then there is a problem, unless the compiler reports the fault itself.</summary>
    public static WithinLimit? From(AttributeData attribute, ITypeSymbol type, out string? problem)
    {
        problem = null;
        if (
            attribute.ConstructorArguments
                is not [{ Kind: not TypedConstantKind.Error, Value: not IErrorTypeSymbol } named, ..]
            || type is IErrorTypeSymbol
        )
        {
            return null;
        }

        if (LimitClass.From(named.Value as ITypeSymbol) is not { } limit)
        {
            var inside = (named.Value as INamedTypeSymbol)
                ?.GetTypeMembers()
                .Select(LimitClass.From)
                .OfType<LimitClass>()
                .Take(3)
                .Select(found => found.Type.Name)
                .ToList();
            problem =
                $"{(named.Value as ITypeSymbol)?.Name ?? "null"} is not a limit. Name a generated class that has Min, Typ or Max{(inside?.Count > 0 ? ", such as its " + string.Join(" or ", inside) : "")}.";
            return null;
        }

        var isTime = ValueTypes.IsTimeSpan(type);
        var unit = attribute.ConstructorArguments is [_, { Value: int given }] ? (PanelUnit)given : limit.Limit.Unit;
        var kind = $"{limit.Limit.Name} is a {limit.Limit.Unit.Kind()}";
        problem = type switch
        {
            _ when !ValueTypes.IsCheckable(type) =>
                $"[Within] cannot check a value of type {type.ToDisplayString()}. Put it on a number or a TimeSpan.",
            _ when !unit.ConvertsTo(limit.Limit.Unit) =>
                $"{kind}, and {unit} measures a {unit.Kind()}. Give a unit of the limit's kind, or none.",
            _ when isTime && !unit.ConvertsTo(PanelUnit.Milliseconds) =>
                $"{kind}, so it cannot limit a TimeSpan. Use a number, or name a limit in time.",
            _ => null,
        };
        return problem is null ? new(limit, limit.Limit.In(isTime ? PanelUnit.Milliseconds : unit), type) : null;
    }
}
