using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The ways to write a table down. Each gives null for anything else.</summary>
internal static class TableLiterals
{
    private static readonly string[] ListTypes =
    [
        "List",
        "IEnumerable",
        "IList",
        "ICollection",
        "IReadOnlyList",
        "IReadOnlyCollection",
        "ImmutableArray",
        "ImmutableList",
        "Span",
        "ReadOnlySpan",
    ];

    // These keep their rows in an order of their own.
    private static readonly string[] SetTypes = ["HashSet", "SortedSet", "ImmutableHashSet", "ISet", "IReadOnlySet"];

    public static bool MayBeTable(ITypeSymbol type) =>
        IsList(type) || (ValueTypes.IsFramework(type) && type.Name.EndsWith("Dictionary", StringComparison.Ordinal));

    public static Value OfArray(IArrayInitializerOperation initializer, Func<IOperation, Value> valueOf) =>
        Table.OfList(
            initializer.ElementValues.Select(valueOf),
            initializer.Syntax,
            isGrid: initializer.ElementValues is [IArrayInitializerOperation, ..]
        );

    /// <summary>The operation for <c>[1, 2]</c> is newer than our oldest compiler, so it is known by its syntax.</summary>
    public static Value? OfCollectionExpression(IOperation operation, Func<IOperation, Value> valueOf)
    {
        if (operation.Syntax is not CollectionExpressionSyntax written || !IsList(operation.Type))
        {
            return null;
        }

        // Newer compilers put the arguments of the collection's builder before the elements.
        var elements = operation.ChildOperations.Where(child => child is not IArgumentOperation).ToList();
        if (elements.Count != written.Elements.Count)
        {
            return null;
        }

        var rows = new List<Value>();
        foreach (var (element, syntax) in elements.Zip(written.Elements, (element, syntax) => (element, syntax)))
        {
            if (syntax is not SpreadElementSyntax)
            {
                rows.Add(valueOf(element));
            }
            else if (
                element.ChildOperations.Count == 1
                && valueOf(element.ChildOperations.First()).Content
                    is Table { Keys: null, IsGrid: false, IsSample: false } spread
            )
            {
                rows.AddRange(spread.Rows);
            }
            else
            {
                return null;
            }
        }

        return OfRows(rows, operation.Type!, written);
    }

    /// <summary>A <c>List</c> or a <c>Dictionary</c> with its initialiser.</summary>
    public static Value? OfInitializer(IObjectCreationOperation creation, Func<IOperation, Value> evaluate)
    {
        var startsEmpty = creation.Arguments.All(argument => argument.Parameter?.Name is "capacity" or "comparer");
        if (creation.Initializer is not { } initializer || !startsEmpty)
        {
            return null;
        }

        var entries = initializer.Initializers.Select(EntryOf).ToList();
        if (IsList(creation.Type) && entries.All(entry => entry.Length == 1))
        {
            return OfRows(entries.Select(entry => evaluate(entry[0])), creation.Type!, creation.Syntax);
        }

        if (
            ValueTypes.IsFramework(creation.Type)
            && creation.Type!.Name is "Dictionary" or "SortedDictionary"
            && entries.All(entry => entry.Length == 2)
        )
        {
            List<Value> keys = [.. entries.Select(entry => evaluate(entry[0]))];
            return Table.OfDictionary(keys, entries.Select(entry => evaluate(entry[1])), creation.Syntax);
        }

        return null;
    }

    private static bool IsList(ITypeSymbol? type) =>
        type is IArrayTypeSymbol || (ValueTypes.IsFramework(type) && ListTypes.Concat(SetTypes).Contains(type!.Name));

    private static Value OfRows(IEnumerable<Value> rows, ITypeSymbol type, SyntaxNode syntax) =>
        SetTypes.Contains(type.Name) ? Table.InAnyOrder(rows, syntax) : Table.OfList(rows, syntax);

    /// <summary>The element, or the key and the value, that one part of an initialiser adds.</summary>
    private static IOperation[] EntryOf(IOperation part) =>
        part switch
        {
            IInvocationOperation { Instance: not null } add => [.. add.Arguments.Select(argument => argument.Value)],
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key] } } entry =>
            [
                key.Value,
                entry.Value,
            ],
            _ => [],
        };
}
