using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>One member of a <see cref="Row"/>, with its value.</summary>
internal sealed record Cell(string Name, Value Value);

/// <summary>A tuple, a record, a struct or an anonymous object. It holds only the members that no alias can change.</summary>
/// <param name="cells">The members that are known of.</param>
/// <param name="isPositional">Whether deconstruction gives the cells in this order.</param>
internal sealed class Row(IReadOnlyList<Cell> cells, bool isPositional)
{
    public IReadOnlyList<Cell> Cells => cells;

    public bool IsPositional => isPositional;

    public static Value OfTuple(IEnumerable<Value> elements, SyntaxNode syntax) =>
        Of(elements.Select((element, index) => new Cell($"Item{index + 1}", element)), isPositional: true, syntax);

    public static Value OfPair(Value key, Value value, SyntaxNode syntax) =>
        Of([new("Key", key), new("Value", value)], isPositional: true, syntax);

    public static Value Of(IEnumerable<Cell> cells, bool isPositional, SyntaxNode? syntax)
    {
        // A table inside a row could be changed through the row, where we do not look.
        List<Cell> kept =
        [
            .. cells.Select(cell => cell.Value.Content is Table ? cell with { Value = Value.Changed() } : cell),
        ];
        var inputs = kept.Aggregate(Inputs.None, (all, cell) => all.With(cell.Value.Inputs));
        return new(new Row(kept, isPositional), inputs) { Origin = syntax };
    }

    /// <summary>A new object of the user's own type, before its initialiser. Null for a type from elsewhere.</summary>
    public static Value? Create(IObjectCreationOperation creation, Func<IOperation, Value> valueOf)
    {
        if (
            creation.Constructor
            is not { ContainingType: { DeclaringSyntaxReferences.IsEmpty: false } type } constructor
        )
        {
            return null;
        }

        var cells = new List<Cell>();
        foreach (var argument in creation.Arguments.OrderBy(argument => argument.Parameter?.Ordinal))
        {
            if (PropertyDeclaredBy(argument.Parameter, type) is { } property && IsStable(property))
            {
                cells.Add(new(property.Name, valueOf(argument.Value)));
            }
        }

        var hasOwnDeconstruct = type.GetMembers("Deconstruct").Any(method => !method.IsImplicitlyDeclared);
        var isPositional = cells.Count > 0 && cells.Count == constructor.Parameters.Length && !hasOwnDeconstruct;
        return Of(cells, isPositional, creation.Syntax);
    }

    /// <summary>The row after one of its members is assigned.</summary>
    public static Value Assign(Value holder, ISymbol member, Value assigned)
    {
        var row = (Row)holder.Content!;
        if (!IsStable(member))
        {
            // A setter with a body may change the other members too.
            return Value.Changed(holder.Inputs);
        }

        var cell = new Cell(NameOf(member), assigned);
        var isNew = row.Cells.All(other => other.Name != cell.Name);
        var cells = isNew ? row.Cells.Append(cell) : row.Cells.Select(other => other.Name == cell.Name ? cell : other);
        return Of(cells, row.IsPositional && !isNew, holder.Origin).AtLeast(holder.Provenance);
    }

    /// <summary>A cell's value, marked as followed at least as far as the row that holds it.</summary>
    public static Value Read(Value holder, Cell cell) =>
        (cell.Value with { Arm = null }).AtLeast(Provenance.Traced).AtLeast(holder.Provenance);

    public Cell? Find(ISymbol member)
    {
        var name = NameOf(member);
        return cells.FirstOrDefault(cell => cell.Name == name);
    }

    private static string NameOf(ISymbol member) => ((member as IFieldSymbol)?.CorrespondingTupleField ?? member).Name;

    private static IPropertySymbol? PropertyDeclaredBy(IParameterSymbol? parameter, INamedTypeSymbol type) =>
        parameter is not null
        && type.GetMembers(parameter.Name) is [IPropertySymbol property]
        && property.Locations.Intersect(parameter.Locations).Any()
            ? property
            : null;

    /// <summary>Whether the member gives back what it was given: plain storage that is part of a struct, or set only once.</summary>
    private static bool IsStable(ISymbol member) =>
        member switch
        {
            IFieldSymbol field => field.ContainingType.IsValueType,
            IPropertySymbol { ContainingType.IsAnonymousType: true } => true,
            IPropertySymbol { IsVirtual: false, IsOverride: false } property => IsAutomatic(property)
                && (property.ContainingType.IsValueType || property.SetMethod is null or { IsInitOnly: true }),
            _ => false,
        };

    private static bool IsAutomatic(IPropertySymbol property) =>
        property.DeclaringSyntaxReferences is [var declaration]
        && declaration.GetSyntax() switch
        {
            ParameterSyntax => true,
            PropertyDeclarationSyntax { AccessorList: { } list } => list.Accessors.All(accessor =>
                accessor is { Body: null, ExpressionBody: null }
            ),
            _ => false,
        };
}
