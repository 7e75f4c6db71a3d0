using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>How the locals and parameters of one member are written, and so which of them can be followed.</summary>
internal sealed class MemberVariables
{
    private readonly Dictionary<ISymbol, Variable> _variables = new(SymbolEqualityComparer.Default);

    // A loop that is made with goto can be entered anywhere, so then no variable is followed.
    private bool _mayJumpBack;

    public MemberVariables(IOperation root)
    {
        var pending = new Stack<(IOperation Operation, IMethodSymbol? Function)>([(root, null)]);
        while (pending.Count > 0)
        {
            var (operation, function) = pending.Pop();
            Note(operation, function);
            foreach (var child in operation.ChildOperations)
            {
                pending.Push((child, FunctionOf(operation) ?? function));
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

    public static IMethodSymbol? FunctionOf(IOperation? function) =>
        (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;

    /// <summary>The innermost lambda or local function that holds an operation.</summary>
    public static IMethodSymbol? FunctionAround(IOperation operation)
    {
        var outer = operation.Parent;
        while (outer is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation))
        {
            outer = outer.Parent;
        }

        return FunctionOf(outer);
    }

    public static ISymbol? VariableOf(IOperation? reference) =>
        (reference as ILocalReferenceOperation)?.Local
        ?? (ISymbol?)(reference as IParameterReferenceOperation)?.Parameter;

    /// <summary>Whether every write to the variable is one that the control flow graph shows.</summary>
    public bool CanFollow(ISymbol variable) => !_mayJumpBack && !Of(variable).HasHiddenWrites;

    /// <summary>Whether a lambda or a local function reads it.</summary>
    public bool IsCaptured(ISymbol variable) => Of(variable).IsCaptured;

    /// <summary>Whether it may have another value by the time that a lambda runs.</summary>
    public bool IsReassigned(ISymbol variable) => Of(variable).WriteCount > (variable is IParameterSymbol ? 0 : 1);

    /// <summary>The expression that gives a local its only value. The compiler makes sure that it comes before any read.</summary>
    public IOperation? OnlyValueOf(ISymbol variable) =>
        Of(variable) is { IsPlainlyDeclared: true, WriteCount: 1 } once ? once.LastValue : null;

    private static bool MayBeAliased(IOperation use) =>
        use.Syntax.Parent is RefExpressionSyntax or MakeRefExpressionSyntax
        || use.Parent switch
        {
            IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.Ref,
            IAddressOfOperation => true,
            IInvocationOperation call => MayChangeReceiver(call.TargetMethod, use),
            IPropertyReferenceOperation { Property: var property } when IsExtension(property, use) => true,
            IMemberReferenceOperation part => use.Type?.IsValueType == true && MayBeAliased(part),
            _ => use.Parent is IInvalidOperation && (Writes.IsReceiver(use.Syntax) || Writes.MayWrite(use.Syntax)),
        };

    private static bool MayChangeReceiver(IMethodSymbol method, IOperation receiver)
    {
        var isOwnStruct =
            receiver.Type is { TypeKind: TypeKind.Struct, IsReadOnly: false, DeclaringSyntaxReferences.IsEmpty: false };
        return IsExtension(method, receiver)
            || (isOwnStruct && !method.IsReadOnly && !method.DeclaringSyntaxReferences.IsEmpty);
    }

    /// <summary>A member of an extension block looks like the value's own, and may take it by <c>ref</c>.</summary>
    private static bool IsExtension(ISymbol member, IOperation receiver) =>
        receiver.Type?.IsValueType == true
        && member.ContainingType.SpecialType == SpecialType.None
        && !SymbolEqualityComparer.Default.Equals(member.ContainingType, receiver.Type);

    /// <summary>The variable itself, or a part of a struct that it holds.</summary>
    private static bool IsWritten(IOperation use) =>
        use is ILocalReferenceOperation { IsDeclaration: true }
        || Writes.MayWrite(use.Syntax)
        || (use.Type?.IsValueType == true && use.Parent is IMemberReferenceOperation part && IsWritten(part));

    private static bool IsDeclaredAsAlias(ISymbol variable) =>
        variable is ILocalSymbol { IsRef: true } or IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out };

    /// <summary>Any member of the type may write it.</summary>
    private static bool IsOfPrimaryConstructor(ISymbol variable) =>
        variable is IParameterSymbol { DeclaringSyntaxReferences: [var declaration] }
        && declaration.GetSyntax().Parent?.Parent is TypeDeclarationSyntax;

    private void Note(IOperation operation, IMethodSymbol? function)
    {
        switch (operation)
        {
            case IVariableDeclaratorOperation { Parent: IVariableDeclarationOperation } declarator:
                var declared = Of(declarator.Symbol);
                declared.IsPlainlyDeclared = !declarator.Symbol.IsRef;
                if (declarator.Initializer is { } initializer)
                {
                    declared.Write(initializer.Value);
                }

                break;
            case ILocalReferenceOperation or IParameterReferenceOperation:
                NoteUse(operation, function);
                break;
            case IBranchOperation { BranchKind: BranchKind.GoTo } jump:
                _mayJumpBack |=
                    !jump.Syntax.IsKind(SyntaxKind.GotoStatement)
                    || jump.Target.Locations.Any(label => label.SourceSpan.Start < jump.Syntax.SpanStart);
                break;
        }
    }

    private void NoteUse(IOperation use, IMethodSymbol? function)
    {
        var symbol = VariableOf(use)!;
        var variable = Of(symbol);
        var isCaptured =
            function is not null && !SymbolEqualityComparer.Default.Equals(symbol.ContainingSymbol, function);
        variable.IsCaptured |= isCaptured;
        if (MayBeAliased(use))
        {
            variable.HasHiddenWrites = true;
            variable.Write(value: null);
        }
        else if (IsWritten(use))
        {
            variable.HasHiddenWrites |= isCaptured;
            variable.Write(
                use.Parent is ISimpleAssignmentOperation { IsRef: false } assignment ? assignment.Value : null
            );
        }
    }

    private Variable Of(ISymbol symbol)
    {
        if (!_variables.TryGetValue(symbol, out var variable))
        {
            variable = new() { HasHiddenWrites = IsDeclaredAsAlias(symbol) || IsOfPrimaryConstructor(symbol) };
            _variables[symbol] = variable;
        }

        return variable;
    }

    private sealed class Variable
    {
        public bool IsPlainlyDeclared { get; set; }

        public bool IsCaptured { get; set; }

        public bool HasHiddenWrites { get; set; }

        public int WriteCount { get; private set; }

        public IOperation? LastValue { get; private set; }

        public void Write(IOperation? value)
        {
            WriteCount++;
            LastValue = value;
        }
    }
}
