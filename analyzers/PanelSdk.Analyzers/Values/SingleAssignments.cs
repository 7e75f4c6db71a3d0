using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>The locals of one member that get a value in just one place. The compiler makes sure that it comes before any read.</summary>
internal sealed class SingleAssignments
{
    private readonly Dictionary<ILocalSymbol, IOperation?> _values = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ILocalSymbol> _plainlyDeclared = new(SymbolEqualityComparer.Default);

    public SingleAssignments(IOperation root)
    {
        foreach (var operation in root.Descendants())
        {
            switch (operation)
            {
                case IVariableDeclaratorOperation
                {
                    Parent: IVariableDeclarationOperation,
                    Symbol: { IsRef: false } local
                } declarator:
                    _plainlyDeclared.Add(local);
                    if (declarator.Initializer is { } initializer)
                    {
                        Note(local, initializer.Value);
                    }

                    break;
                case ILocalReferenceOperation { Parent: ISimpleAssignmentOperation { IsRef: false } assignment } use
                    when assignment.Target == use:
                    Note(use.Local, assignment.Value);
                    break;
                case ILocalReferenceOperation use when Writes.MayWrite(use.Syntax) || MayWriteAsReceiver(use):
                    Note(use.Local, null);
                    break;
            }
        }
    }

    /// <summary>The body or the initialiser that holds an operation.</summary>
    public static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    public IOperation? ValueOf(ILocalSymbol local) =>
        _plainlyDeclared.Contains(local) && _values.TryGetValue(local, out var value) ? value : null;

    private static bool MayWriteAsReceiver(ILocalReferenceOperation use) =>
        use.Parent switch
        {
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IInvocationOperation call => IsExtension(call.TargetMethod, use),
            IPropertyReferenceOperation access => IsExtension(access.Property, use),
            _ => use.Parent is IInvalidOperation && Writes.IsReceiver(use.Syntax),
        };

    /// <summary>A member of an extension block looks like the value's own, and may take it by <c>ref</c>.</summary>
    private static bool IsExtension(ISymbol member, IOperation receiver) =>
        member.ContainingType.SpecialType == SpecialType.None
        && !SymbolEqualityComparer.Default.Equals(member.ContainingType, receiver.Type);

    private void Note(ILocalSymbol local, IOperation? value) =>
        _values[local] = _values.ContainsKey(local) ? null : value;
}
