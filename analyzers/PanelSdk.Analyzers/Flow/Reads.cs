using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Reads variables, members and the elements of tables on one path.</summary>
internal readonly struct Reads(Scope scope, Step step, Func<IOperation, Value> valueOf)
{
    public Value Temporary(IFlowCaptureReferenceOperation reference) =>
        step.Path.ValueOf(reference.Id) ?? Value.Changed();

    public Value Variable(IOperation reference)
    {
        var variable = MemberVariables.VariableOf(reference)!;
        var value = step.Path.ValueOf(variable) ?? scope.OnlyValueOf(variable);
        if (value is null)
        {
            var isAsPassed = variable is IParameterSymbol && scope.Variables.CanFollow(variable);
            return Value.Unknown(new(variable), isAsPassed ? Inputs.None : Inputs.ChangingState);
        }

        return IfUnchanged(value, variable, reference.Type) ?? Value.Changed();
    }

    public Value Member(IMemberReferenceOperation member)
    {
        var owner = member.Instance is null ? null : valueOf(member.Instance);
        if (owner is not null && OfKnownOwner(member, owner) is { } part)
        {
            return part;
        }

        if (
            scope.Project.FixedMembers.ValueOf(member, scope.Root, scope.Cancellation) is { } code
            && scope.ValueOfMember(code) is { } fixedValue
            && !IsReportedAtDeclaration(member.Member, fixedValue)
            && IfUnchanged(fixedValue, member.Member.OriginalDefinition, member.Type) is { } unchanged
        )
        {
            return unchanged with { Inputs = unchanged.Inputs.With(Inputs.Of(member.Member)), Arm = null };
        }

        if (UnchangedTableIn(member) is { } table)
        {
            return table;
        }

        // Nothing that the code does has a hand in these, and a loop that stops on them could as well go on.
        if (member.Member.Name is "IsCancellationRequested" or "KeyAvailable")
        {
            return new(null, Inputs.None) { Subject = new(member) };
        }

        var isConstant =
            member.Member
            is IFieldSymbol { IsReadOnly: true }
                or IPropertySymbol { Name: "Length", ContainingType.SpecialType: not SpecialType.None };
        return UnknownPart(member.Member, owner, isConstant ? Inputs.None : Inputs.ChangingState);
    }

    public Value Element(IOperation read, IOperation table, IReadOnlyList<IOperation> indexes)
    {
        var value = valueOf(table);
        foreach (var index in indexes)
        {
            var key = valueOf(index);
            var inputs = key.Content is null ? key.Inputs.With(Inputs.ChangingState) : Inputs.ChangingState;
            value = RowAt(value, index, read) ?? UnknownPart(key.Content ?? key.Subject ?? (object)read, value, inputs);
        }

        return value;
    }

    /// <summary>The result of a call that only reads a nullable, a loop's cursor or a table.</summary>
    public Value? Call(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (
            call.Instance is { } instance
            && method.Name == "MoveNext"
            && call.IsImplicit
            && valueOf(instance).Content is Cursor cursor
        )
        {
            return new(cursor.Current is not null, Inputs.None);
        }

        // The graph unwraps a nullable like this only after it has tested it.
        if (call is { IsImplicit: true, Instance: { } nullable } && method.Name == "GetValueOrDefault")
        {
            return valueOf(nullable);
        }

        // How the graph starts a 'with'. A copy constructor of the user's own could make anything.
        if (call.Instance is { Type: INamedTypeSymbol record } original && method.Name == "<Clone>$")
        {
            var hasOwnCopy = record.InstanceConstructors.Any(constructor =>
                !constructor.IsImplicitlyDeclared
                && constructor.Parameters is [var only]
                && only.Type.Equals(record, SymbolEqualityComparer.Default)
            );
            return !hasOwnCopy && valueOf(original) is { Content: Row } row ? row : null;
        }

        if (FoundByCall(call) is not { } found)
        {
            return null;
        }

        return method.Name == "TryGetValue" ? new(true, Inputs.None) : found;
    }

    /// <summary>The row that <c>TryGetValue</c> or one of its relatives finds.</summary>
    public Value? FoundByCall(IInvocationOperation call)
    {
        if (
            call.TargetMethod.Name is not ("TryGetValue" or "GetValueOrDefault" or "ElementAt")
            || TableMethods.ReceiverOf(call) is not { } table
        )
        {
            return null;
        }

        var index = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "key" or "index");
        var isDictionary = valueOf(table).Content is Table { Keys: not null };
        return index is not null && isDictionary == (index.Parameter!.Name == "key")
            ? RowAt(valueOf(table), index.Value, call)
            : null;
    }

    /// <summary>A member's value that breaks its own <c>[Within]</c> is reported where it is declared, and only there.</summary>
    public bool IsReportedAtDeclaration(ISymbol member, Value value) =>
        value.Number is { } number
        && member.DeclaringSyntaxReferences is [var declaration, ..]
        && scope.Project.Compilation.ContainsSyntaxTree(declaration.SyntaxTree)
        && scope.Project.LimitsOn(member).Any(within => !within.Limit.Allows(number));

    private static Value? OfKnownOwner(IMemberReferenceOperation member, Value owner)
    {
        var isOfNullable =
            member.Member.ContainingType?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        return (owner.Content, member.Member.Name) switch
        {
            (_, "HasValue") when isOfNullable => Operators.IsNull(member, owner, wantsNull: false),
            (_, "Value") when isOfNullable => owner.Content == Value.Null ? null : owner.AtLeast(Provenance.Traced),
            (Cursor cursor, "Current") => cursor.Current,
            (Row row, _) when row.Find(member.Member) is { } cell => Row.Read(owner, cell),
            (Table, _) when member is IPropertyReferenceOperation property => TableMethods.Read(property, owner),
            _ => null,
        };
    }

    private static Value UnknownPart(object key, Value? owner, Inputs more)
    {
        // The part of a named value is an input of its own. The part of a result also has the inputs of that result.
        var isOfNamedValue =
            owner?.Subject is { Key: ISymbol or OperationKind } or { Owner: not null } && !owner.Inputs.HasLiterals;
        var inherited = isOfNamedValue ? owner!.Inputs.OnlyChangingState() : owner?.InputsWhenPassedOn ?? Inputs.None;
        var ownerSubject = owner is null ? null : owner.Subject ?? new(owner.Content ?? new object());
        return Value.Unknown(new(key, ownerSubject), inherited.With(more));
    }

    /// <summary>A table in a field that could be assigned, and never is.</summary>
    private Value? UnchangedTableIn(IMemberReferenceOperation use) =>
        use.Member.OriginalDefinition is IFieldSymbol { IsReadOnly: false } field
        && TableLiterals.MayBeTable(field.Type)
        && scope.Project.FixedMembers.InitialValueOf(use, scope.Root, scope.Cancellation) is { } code
        && scope.ValueOfMember(code) is { Content: Table table } value
        && scope.Project.TableUses.IsOnlyRead(field, type: null, table)
            ? value
            : null;

    private Value? IfUnchanged(Value value, ISymbol holder, ITypeSymbol? type) =>
        value.Content is Table table && !scope.Project.TableUses.IsOnlyRead(holder, type, table) ? null : value;

    private Value? RowAt(Value holder, IOperation index, IOperation read)
    {
        if (holder.Content is not Table { IsSample: false } table)
        {
            return null;
        }

        if (index is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd)
        {
            return valueOf(fromEnd.Operand).Content is decimal back ? table.At(table.Rows.Count - back) : null;
        }

        var key = valueOf(index);
        if (key.Content is { } known)
        {
            return table.At(known);
        }

        if (key.Subject is not { IsFree: true } subject)
        {
            return null;
        }

        if (step.Path.LookupBy(subject) is { } earlier)
        {
            // A table that counts from 1 starts with a filler.
            var row = earlier.Question!.OnlyIfYes is { } chosen ? table.At(chosen) : null;
            return table.Keys is null && earlier.Question.OnlyIfYes is 0m && row?.Number <= 0 ? null : row;
        }

        var indexType = (index as IConversionOperation)?.Operand.Type ?? index.Type;
        step.Lookup ??= new(table, key, indexType, read.Syntax);
        return null;
    }
}

/// <summary>A <c>foreach</c> in one turn. It has no current value after the last.</summary>
internal sealed class Cursor(Value? current)
{
    public Value? Current => current;
}
