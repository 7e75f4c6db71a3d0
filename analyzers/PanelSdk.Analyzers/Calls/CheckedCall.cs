using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A usual mistake, recognised from its values.</summary>
/// <param name="Hint">What the user probably meant.</param>
/// <param name="Repair">The change that undoes it, if there is one.</param>
/// <param name="CoversCall">Whether it explains every fault of the call, so that one diagnostic is enough.</param>
internal sealed record Mistake(string Hint, Repair? Repair = null, bool CoversCall = false);

/// <summary>Code that gives values to a panel's limits. In the arrays of values, one a slot, null is a value that is not known.</summary>
internal abstract class CheckedCall(IOperation operation, IReadOnlyList<Slot> slots)
{
    public IOperation Operation { get; } = operation;

    public IReadOnlyList<Slot> Slots { get; } = slots;

    /// <summary>Checks one value against its own range.</summary>
    public abstract Violation? CheckRange(int slot, double value);

    /// <summary>Checks values that are each in range. It finds a violation only if no choice of the unknown ones is legal.</summary>
    public virtual Violation? CheckTogether(double?[] values) => null;

    /// <summary>The nearest legal values that differ only in the slots that may change, or null.</summary>
    public abstract double?[]? Nearest(double?[] values, bool[] mayChange);

    /// <summary>The usual mistake behind a fault in a slot or, for no slot, in the combination.</summary>
    public virtual Mistake? Recognize(double?[] values, int? slot) => null;

    /// <summary>The slot to blame for an illegal combination, where one stands out.</summary>
    public virtual int? Blame(double?[] values) =>
        Slots.Count(slot => slot.Argument is not null) == 1
            ? Slots.TakeWhile(slot => slot.Argument is null).Count()
            : null;

    /// <summary>The nearest legal values, for a message.</summary>
    public virtual string Describe(double?[] nearest, double?[] original) => DescribeChanges(nearest, original);

    public string DescribeChanges(double?[] nearest, double?[] original) =>
        string.Join(
            ", ",
            Slots
                .Select(
                    (slot, index) =>
                        (slot, value: nearest[index], isChanged: !Nullable.Equals(nearest[index], original[index]))
                )
                .Where(item => item is { isChanged: true, value: not null })
                .Select(item =>
                    (Slots.Count > 1 ? item.slot.Parameter + " " : "")
                    + Numbers.Text(item.value!.Value, item.slot.Within?.Limit.Unit ?? PanelUnit.Ratio)
                )
        );

    public bool IsLegal(double?[] values) =>
        values
            .Select((value, slot) => value is { } known ? CheckRange(slot, known) : null)
            .All(violation => violation is null) && CheckTogether(values) is null;
}
