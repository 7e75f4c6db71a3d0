using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>Code that gives values to a panel's limits.</summary>
/// <remarks>An array of values has one for each slot. Null there is a value that is not known.</remarks>
internal abstract class CheckedCall(IOperation operation, IReadOnlyList<Slot> slots)
{
    public IOperation Operation { get; } = operation;

    public IReadOnlyList<Slot> Slots { get; } = slots;

    /// <summary>Whether no slot has several values to choose from, as a conditional would give it.</summary>
    public bool HasOneValueEach => Slots.All(slot => slot.Possible.Count == 1);

    public virtual Enforcement Enforcement => Enforcement.Throws;

    /// <summary>The arguments of a call or of a <c>new</c>.</summary>
    public static ImmutableArray<IArgumentOperation> ArgumentsOf(IOperation call) =>
        (call as IInvocationOperation)?.Arguments ?? ((IObjectCreationOperation)call).Arguments;

    /// <summary>Each slot's value on one path.</summary>
    public virtual IReadOnlyList<Value> ValuesIn(Arrival arrival) =>
        [.. Slots.Select(slot => arrival.ValueOf(slot.Operand))];

    public virtual DiagnosticDescriptor ErrorFor(Finding finding) =>
        finding.IsRange ? Descriptors.OutOfRange : Descriptors.IllegalCombination;

    /// <summary>Checks one value against its own range.</summary>
    public abstract Violation? CheckRange(int slot, double value);

    /// <summary>Checks values that are each in range. It finds a violation only if no choice of the unknown ones is legal.</summary>
    public virtual Violation? CheckTogether(double?[] values) => null;

    /// <summary>The nearest legal values that differ only in the slots that may change, or null.</summary>
    public abstract double?[]? Nearest(double?[] values, bool[] mayChange);

    /// <summary>The usual mistake behind a fault in a slot or, for no slot, in the combination.</summary>
    public virtual Mistake? Recognize(double?[] values, int? slot) => null;

    /// <summary>The slot to blame for an illegal combination, where one stands out.</summary>
    public virtual int? Blame(double?[] values)
    {
        var given = Enumerable.Range(0, Slots.Count).Where(slot => Slots[slot].Argument is not null).ToList();
        return given is [var only] ? only : null;
    }

    /// <summary>The nearest legal values, for a message.</summary>
    public virtual string Describe(double?[] nearest, double?[] original) => DescribeChanges(nearest, original);

    public string DescribeChanges(double?[] nearest, double?[] original)
    {
        var changes = new List<string>();
        for (var slot = 0; slot < Slots.Count; slot++)
        {
            if (nearest[slot] is { } value && !Nullable.Equals(nearest[slot], original[slot]))
            {
                changes.Add(DescribeValue(Slots[slot], value));
            }
        }

        return string.Join(", ", changes);
    }

    public bool IsLegal(double?[] values)
    {
        for (var slot = 0; slot < values.Length; slot++)
        {
            if (values[slot] is { } value && CheckRange(slot, value) is not null)
            {
                return false;
            }
        }

        return CheckTogether(values) is null;
    }

    private string DescribeValue(Slot slot, double value)
    {
        var text = Numbers.Text(value, slot.Within?.Limit.Unit ?? PanelUnit.Ratio);
        return Slots.Count > 1 ? $"{slot.Parameter} {text}" : text;
    }
}
