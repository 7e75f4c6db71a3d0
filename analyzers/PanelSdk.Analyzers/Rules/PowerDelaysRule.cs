using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PanelSdk.Analyzers;

/// <summary>A <c>PowerDelays</c> being made.</summary>
/// <remarks>A delay that is left out counts as unknown, since its default moves to keep the rules.</remarks>
internal sealed class PowerDelaysRule : CheckedCall
{
    // A tick is a ten-thousandth of a millisecond.
    private const int DecimalsOfTick = 4;

    private readonly PowerSpec _power;
    private readonly DelayRules _rules;

    private PowerDelaysRule(IOperation call, PowerSpec power, IReadOnlyList<Slot> slots)
        : base(call, slots)
    {
        _power = power;
        _rules = new(power);
    }

    public static PowerDelaysRule? For(IOperation call, IMethodSymbol constructor, Evaluator values)
    {
        var arguments = ArgumentsOf(call);
        if (
            values.Project.DelaysOf(constructor.ContainingType) is not { } delays
            || delays.Limits.Count != arguments.Length
            || !arguments.All(IsDelay)
        )
        {
            return null;
        }

        var inParameterOrder = arguments.OrderBy(argument => argument.Parameter!.Ordinal);
        return new(
            call,
            delays.Power,
            [.. inParameterOrder.Select((argument, slot) => Slot.For(argument, delays.Limits[slot], values))]
        );
    }

    public override Violation? CheckRange(int slot, double value) => _rules.CheckRange(slot, value);

    public override Violation? CheckTogether(double?[] values)
    {
        var delays = values.Select(value => value is { } milliseconds ? ToTimeSpan(milliseconds) : (TimeSpan?)null);
        return _rules.CheckRules([.. delays]).FirstOrDefault();
    }

    /// <summary>Brings each delay into its range, and then moves the one delay that needs to move least to keep the rules.</summary>
    public override double?[]? Nearest(double?[] values, bool[] mayChange)
    {
        double?[] clamped = [.. values.Select((value, slot) => mayChange[slot] ? Clamp(slot, value) : value)];
        if (IsLegal(clamped))
        {
            return clamped;
        }

        var shortestFirst = Moves(clamped, mayChange)
            .OrderBy(move => Math.Abs(move.ToMilliseconds - move.FromMilliseconds));
        foreach (var move in shortestFirst)
        {
            double?[] moved = [.. clamped];
            moved[move.Slot] = move.ToMilliseconds;
            if (IsLegal(moved))
            {
                return moved;
            }
        }

        return null;
    }

    public override Mistake? Recognize(double?[] values, int? slot) =>
        slot is { } at && DelayRules.HintFor(values[at]!.Value) is { } hint ? new(hint.Text) : null;

    /// <summary>A broken rule names two delays or more. Of those that the user gave, the first is blamed.</summary>
    public override int? Blame(double?[] values)
    {
        var brokenRules = _power.Rules.Where(rule => IsBroken(rule, values));
        foreach (var term in brokenRules.SelectMany(rule => rule.Terms))
        {
            var slot = _power.IndexOf(term.Key);
            if (values[slot] is not null)
            {
                return slot;
            }
        }

        return null;
    }

    private static bool IsDelay(IArgumentOperation argument) =>
        ValueTypes.IsTimeSpan(ValueTypes.WithoutNullable(argument.Parameter?.Type));

    private static TimeSpan ToTimeSpan(double milliseconds) =>
        TimeSpans.FromTicks(Math.Round(milliseconds * TimeSpan.TicksPerMillisecond)) ?? TimeSpan.MaxValue;

    private double? Clamp(int slot, double? value)
    {
        if (value is not { } milliseconds)
        {
            return null;
        }

        return Math.Min(Math.Max(milliseconds, Bound(slot, highest: false)), Bound(slot, highest: true));
    }

    private double Bound(int slot, bool highest) =>
        Numbers.ToDouble(highest ? _rules.RangeOf(slot).Max : _rules.RangeOf(slot).Min);

    /// <summary>Every change of one known delay that puts a rule's sum on its bound.</summary>
    private IEnumerable<Move> Moves(double?[] values, bool[] mayChange)
    {
        foreach (var rule in _power.Rules)
        {
            foreach (var term in rule.Terms)
            {
                var slot = _power.IndexOf(term.Key);
                if (!mayChange[slot] || values[slot] is not { } current)
                {
                    continue;
                }

                foreach (var edge in Edges(rule, slot, term.Factor, values))
                {
                    yield return new(slot, current, edge);
                }
            }
        }
    }

    /// <summary>The values of one delay that put the rule's sum on its bound, with each unknown delay at its most helpful.</summary>
    private IEnumerable<double> Edges(LimitRule rule, int slot, int factor, double?[] values)
    {
        var (least, most) = rule.SumRange(DelayRules.Milliseconds(new(ticks: 1)));
        decimal?[] shares =
        [
            least - SumOfOthers(rule, slot, values, largest: true),
            most - SumOfOthers(rule, slot, values, largest: false),
        ];
        return shares.OfType<decimal>().Select(share => Numbers.ToDouble(Math.Round(share / factor, DecimalsOfTick)));
    }

    /// <summary>The largest or the smallest that the rule's sum can be without one delay, in milliseconds.</summary>
    private decimal SumOfOthers(LimitRule rule, int slot, double?[] values, bool largest)
    {
        decimal MillisecondsOf(string key)
        {
            var other = _power.IndexOf(key);
            if (other == slot)
            {
                return 0;
            }

            var isAdded = rule.FactorOf(key) > 0;
            var value = values[other] ?? Bound(other, highest: largest == isAdded);
            return DelayRules.Milliseconds(ToTimeSpan(value));
        }

        return rule.Sum(MillisecondsOf);
    }

    /// <summary>Whether the delays that the rule names are illegal together, whatever the others are.</summary>
    private bool IsBroken(LimitRule rule, double?[] values)
    {
        var named = values.Select((value, slot) => rule.FactorOf(_power.Delays[slot].Key) == 0 ? null : value);
        return CheckTogether([.. named]) is not null;
    }

    private sealed record Move(int Slot, double FromMilliseconds, double ToMilliseconds);
}
