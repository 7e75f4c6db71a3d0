using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A <c>PowerDelays</c> being made. A delay that is left out counts as unknown, since its default moves to keep the rules.</summary>
internal sealed class PowerDelaysRule : CheckedCall
{
    private readonly PowerSpec _power;
    private readonly DelayRules _rules;

    private PowerDelaysRule(IOperation call, PowerSpec power, IReadOnlyList<Slot> slots)
        : base(call, slots) => (_power, _rules) = (power, new(power));

    public static PowerDelaysRule? For(
        IOperation call,
        IMethodSymbol method,
        ImmutableArray<IArgumentOperation> arguments,
        Evaluator values
    ) =>
        method.MethodKind == MethodKind.Constructor
        && values.Project.DelaysOf(method.ContainingType) is { } delays
        && delays.Limits.Count == arguments.Length
        && arguments.All(argument => ValueTypes.IsTimeSpan(ValueTypes.WithoutNullable(argument.Parameter?.Type)))
            ? new(
                call,
                delays.Power,
                [
                    .. arguments
                        .OrderBy(argument => argument.Parameter!.Ordinal)
                        .Select(argument => Slot.For(argument, values)),
                ]
            )
            : null;

    public override Violation? CheckRange(int slot, double value) => _rules.CheckRange(slot, value);

    public override Violation? CheckTogether(double?[] values) =>
        _rules
            .CheckRules([.. values.Select(value => value is null ? (TimeSpan?)null : ToTimeSpan(value.Value))])
            .FirstOrDefault();

    /// <summary>Brings each delay into its range, and then moves the one delay that needs to move least to keep the rules.</summary>
    public override double?[]? Nearest(double?[] values, bool[] mayChange)
    {
        double? InRange(int slot, double? value) =>
            value is null || !mayChange[slot]
                ? value
                : Math.Min(Math.Max(value.Value, Bound(slot, highest: false)), Bound(slot, highest: true));

        double?[] clamped = [.. values.Select((value, slot) => InRange(slot, value))];
        var moves = _power
            .Rules.SelectMany(rule =>
                rule.Terms.Select(term => (Slot: _power.IndexOf(term.Key), Rule: rule, term.Factor))
            )
            .Where(move => mayChange[move.Slot] && clamped[move.Slot] is not null)
            .SelectMany(move =>
                Edges(move.Rule, move.Slot, move.Factor, clamped).Select(edge => (move.Slot, Value: edge))
            )
            .OrderBy(move => Math.Abs(move.Value - clamped[move.Slot]!.Value))
            .Select(move => clamped.Select((value, slot) => slot == move.Slot ? move.Value : value).ToArray());
        return moves.Prepend(clamped).FirstOrDefault(IsLegal);
    }

    /// <summary>A broken rule names two delays or more. Of those that the user gave, the first is blamed.</summary>
    public override int? Blame(double?[] values) =>
        _power
            .Rules.Where(rule =>
                CheckTogether([
                    .. values.Select((value, slot) => rule.FactorOf(_power.Delays[slot].Key) == 0 ? null : value),
                ])
                    is not null
            )
            .SelectMany(rule => rule.Terms)
            .Select(term => (int?)_power.IndexOf(term.Key))
            .FirstOrDefault(slot => values[slot!.Value] is not null);

    private static TimeSpan ToTimeSpan(double milliseconds) =>
        TimeSpans.FromTicks(Math.Round(milliseconds * TimeSpan.TicksPerMillisecond)) ?? TimeSpan.MaxValue;

    private double Bound(int slot, bool highest) =>
        Numbers.ToDouble(highest ? _rules.RangeOf(slot).Max : _rules.RangeOf(slot).Min);

    /// <summary>The values of one delay that put the rule's sum on its bound, with each unknown delay at its most helpful.</summary>
    private IEnumerable<double> Edges(LimitRule rule, int slot, int factor, double?[] values)
    {
        var (least, most) = rule.SumRange(DelayRules.Milliseconds(new(ticks: 1)));
        decimal Others(bool largest) =>
            rule.Sum(key =>
                _power.IndexOf(key) is var other && other == slot
                    ? 0
                    : DelayRules.Milliseconds(
                        ToTimeSpan(values[other] ?? Bound(other, highest: largest == rule.FactorOf(key) > 0))
                    )
            );
        return new[] { least - Others(largest: true), most - Others(largest: false) }
            .OfType<decimal>()
            .Select(share => Numbers.ToDouble(Math.Round(share / factor, 4)));
    }
}
