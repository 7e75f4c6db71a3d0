using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>What the framework's members make of a table. Each gives null for a member that we do not follow.</summary>
internal static class TableMethods
{
    private static readonly string[] SameRows =
    [
        "GetEnumerator",
        "AsEnumerable",
        "AsReadOnly",
        "AsSpan",
        "ToArray",
        "ToList",
        "ToImmutableArray",
        "ToImmutableList",
        "ToImmutableDictionary",
    ];

    private static readonly string[] SameRowsReordered =
    [
        "Reverse",
        "Distinct",
        "Order",
        "OrderDescending",
        "OrderBy",
        "OrderByDescending",
    ];

    /// <summary>The receiver of a call, or the first argument of a static one, which an extension method also is.</summary>
    public static IOperation? ReceiverOf(IInvocationOperation call) =>
        call.Instance ?? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value;

    public static Value? Read(IPropertyReferenceOperation property, Value receiver) =>
        (receiver.Content, property.Property.Name) switch
        {
            (Table { IsGrid: false, IsSample: false } table, "Length" or "Count") => CountOf(table, property),
            (Table { Keys: { } keys }, "Keys") => Table.OfList(keys, receiver.Origin),
            (Table { Keys: not null } table, "Values") => Table.OfList(table.Rows, receiver.Origin),
            _ => null,
        };

    public static Value? Call(IInvocationOperation call, Func<IOperation, Value> valueOf)
    {
        var method = call.TargetMethod;
        if (!ValueTypes.IsFramework(method.ContainingType))
        {
            return null;
        }

        List<Value> operands =
        [
            .. call.ChildOperations.Select(child => valueOf((child as IArgumentOperation)?.Value ?? child)),
        ];
        return (method.ContainingType.Name, method.Name, operands) switch
        {
            ("Enumerable", "Range", [_, _]) => Range(call, valueOf),
            ("ImmutableArray" or "ImmutableList", "Create", _) => Created(call, operands),
            (_, _, [{ Content: Table } same]) when SameRows.Contains(method.Name) => same,
            (_, "ToFrozenDictionary", [{ Content: Table } same, _]) when method.Parameters[1].Name == "comparer" =>
                same,
            ("Enumerable", _, [{ Content: Table { Keys: null, IsGrid: false } table }, ..])
                when SameRowsReordered.Contains(method.Name) => Table.InAnyOrder(table.Rows, call.Syntax),
            (_, "Count", [{ Content: Table { IsSample: false } table }]) => CountOf(table, call),
            (_, "GetLength", [{ Content: Table table }, { Content: 0m }]) => CountOf(table, call),
            (_, "ContainsKey", [{ Content: Table { Keys: not null } table }, var key]) => ContainsKey(table, key, call),
            _ => null,
        };
    }

    private static Value CountOf(Table table, IOperation read) =>
        Value.Written((decimal)table.Rows.Count, read.Syntax).AtLeast(Provenance.Traced);

    private static Value? Range(IInvocationOperation call, Func<IOperation, Value> valueOf)
    {
        var bounds = call
            .Arguments.OrderBy(argument => argument.Parameter?.Ordinal)
            .Select(argument => valueOf(argument.Value).Content);
        if (bounds.ToList() is not [decimal start, decimal count] || count < 0)
        {
            return null;
        }

        var step = Value.Written(start, call.Syntax).AtLeast(Provenance.Sweep);
        var rows = Samples.Of((long)count, Samples.MostSteps, index => step with { Content = start + index });
        return Table.OfList(rows, call.Syntax, isSample: count > Samples.MostSteps);
    }

    /// <summary><c>ImmutableArray.Create</c> takes a few items one by one, or more as an array or a span.</summary>
    private static Value? Created(IInvocationOperation call, List<Value> operands)
    {
        var parameters = call.TargetMethod.OriginalDefinition.Parameters;
        if (parameters.All(parameter => parameter.Type is ITypeParameterSymbol))
        {
            return Table.OfList(operands, call.Syntax);
        }

        return operands is [{ Content: Table } items] ? items : null;
    }

    private static Value ContainsKey(Table table, Value key, IOperation call)
    {
        // A comparer may match a text that is not among the keys, so only a hit is certain.
        var isKnownKey = key.Content is not null && table.At(key.Content) is not null;
        var result = Value.Computed(isKnownKey ? true : null, call, [key]);
        return key.Subject is { } subject
            ? result with
            {
                Question = Question.IsOneOf(subject, table.Indexes()),
            }
            : result;
    }
}
