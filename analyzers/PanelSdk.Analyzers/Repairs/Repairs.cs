using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>The fixes for one finding. Each is checked by the same search that found the fault, and leaves the call legal.</summary>
internal sealed class Repairs
{
    private readonly CheckedCall _call;
    private readonly Finding _finding;
    private readonly List<Finding> _all;
    private readonly Evaluator _evaluator;

    // For each slot, the value whose code a fix may replace. Beside a conditional only the arm at fault may change: the rest is shared with the other arms.
    private readonly Possibility?[] _editable;

    public Repairs(CheckedCall call, Finding finding, List<Finding> all, Evaluator evaluator)
    {
        (_call, _finding, _all, _evaluator) = (call, finding, all, evaluator);
        var isInArm = finding.Slot is { } at && call.Slots[at].Possible.Count > 1;
        _editable =
        [
            .. call
                .Slots.Select(
                    (slot, index) =>
                        index == finding.Slot ? finding.Blamed
                        : isInArm || slot.Possible.Count > 1 ? null
                        : slot.Possible[0]
                )
                .Select(
                    (possible, index) =>
                        possible is { Number: not null }
                        && call.Slots[index].Argument is not null
                        && (call.Slots[index].Possible.Count == 1 || !possible.IsChosenElsewhere)
                            ? possible
                            : null
                ),
        ];
        Nearest = call.Nearest(finding.Values, [.. call.Slots.Select((_, index) => IsAtFault(index))])
            ?? call.Nearest(finding.Values, [.. _editable.Select(possible => possible is not null)])
            ?? call.Nearest(finding.Values, [.. call.Slots.Select(_ => true)]);
    }

    /// <summary>The nearest legal values: by changing just what is at fault, if that is enough.</summary>
    public double?[]? Nearest { get; }

    public IEnumerable<Fix> Fixes(Repair? forMistake)
    {
        var slots = Enumerable.Range(0, _editable.Length).Where(slot => _editable[slot] is not null).ToList();
        Repair?[] repairs =
        [
            forMistake,
            ToLiterals(
                "nearest",
                _finding.IsRange ? "Use the nearest legal value" : "Make the smallest change",
                Nearest
            ),
            .. slots
                .Where(_ => !_finding.IsRange)
                .Select(slot =>
                    ToLiterals(
                        "only " + _call.Slots[slot].Parameter,
                        "Change one value",
                        _call.Nearest(_finding.Values, [.. _editable.Select((_, index) => index == slot)])
                    )
                ),
            ToTypical([.. slots.Where(IsAtFault)]),
            ToTypical(slots),
        ];
        return repairs
            .OfType<Repair>()
            .Select(Verified)
            .OfType<Fix>()
            .GroupBy(fix => fix.Kind, (_, same) => same.First());
    }

    private bool IsAtFault(int slot) =>
        slot == _finding.Slot || (_finding.Values[slot] is { } value && _call.CheckRange(slot, value) is not null);

    private Repair? ToLiterals(string kind, string title, double?[]? values) =>
        values is null
            ? null
            : new(kind, $"{title}: {_call.DescribeChanges(values, _finding.Values)}", values, (slot, spelling) =>
                spelling.Literal(values[slot]!.Value)
            );

    private Repair? ToTypical(List<int> slots)
    {
        if (slots.Count == 0 || slots.Any(slot => _call.Slots[slot].Within?.Limit.Typ is null))
        {
            return null;
        }

        double?[] values =
        [
            .. _finding.Values.Select(
                (value, slot) =>
                    slots.Contains(slot) ? Numbers.ToDouble(_call.Slots[slot].Within!.Limit.Typ!.Value) : value
            ),
        ];
        var names = slots
            .Where(slot => !Nullable.Equals(values[slot], _finding.Values[slot]))
            .Select(slot => _call.Slots[slot].Within!.Class.Type.Name + ".Typ");
        return new("typical", $"Use the typical value: {string.Join(", ", names)}", values, (slot, spelling) =>
            spelling.Typical(_call.Slots[slot].Within!)
        );
    }

    private static IEnumerable<int> Changed(double?[] before, double?[] after) =>
        Enumerable
            .Range(0, before.Length)
            .Where(slot => before[slot] is not null && !Nullable.Equals(before[slot], after[slot]));

    private Fix? Verified(Repair repair)
    {
        var own = repair.Edits?.Select(edit => (TextChange?)edit).ToList() ?? EditsFor(repair);
        var later =
            own is not { Count: > 0 } ? null
            : _call is TimingRule timing
                ? new LaterLinks(_evaluator).Changes(
                    timing,
                    [.. repair.Values.Select((value, slot) => _call.Slots[slot].Possible.Count == 1 ? value : null)]
                )
            : [];
        if (own is null || later is null)
        {
            return null;
        }

        var edits = own.Concat(
                later.SelectMany(change =>
                    Changed(change.Before, change.After)
                        .Select(slot =>
                            Edit(
                                change.Link.Slots[slot].Possible[0].Site,
                                spelling => spelling.Literal(change.After[slot]!.Value),
                                keepsLocal: false
                            )
                        )
                )
            )
            .ToList();
        var title =
            repair.Title
            + string.Concat(
                later.Select(change =>
                    $", and in a later With: {change.Link.DescribeChanges(change.After, change.Before)}"
                )
            );
        return edits.Contains(null)
            ? null
            : new(repair.Kind, title, [.. edits.OfType<TextChange>().OrderBy(edit => edit.Span.Start)]);
    }

    /// <summary>Null if the call would still be illegal. An edit is null if its value cannot be written there.</summary>
    private List<TextChange?>? EditsFor(Repair repair)
    {
        var (edits, slots) = (new List<TextChange?>(), _call.Slots.ToList());
        foreach (var slot in Changed(_finding.Values, repair.Values))
        {
            if (_editable[slot] is not { } old)
            {
                return null;
            }

            edits.Add(Edit(old.Site, spelling => repair.Spell(slot, spelling), repair.KeepsLocals));
            slots[slot] = slots[slot] with
            {
                Possible =
                [
                    .. slots[slot]
                        .Possible.Select(possible =>
                            possible == old ? old with { Value = repair.Values[slot] } : possible
                        ),
                ],
            };
        }

        // Another arm's fault has its own diagnostic and its own fix.
        bool IsAnotherArm(Finding left) =>
            left.Slot is { } slot
            && slots[slot].Possible.Count > 1
            && left.Blamed != _finding.Blamed
            && _all.Any(before => before.Blamed == left.Blamed);
        return Findings.In(_call, slots).All(IsAnotherArm) ? edits : null;
    }

    /// <summary>A local that only this call reads changes where it is declared, so that its name stays and it is not left unused.</summary>
    private TextChange? Edit(IOperation site, Func<Spelling, string?> spell, bool keepsLocal)
    {
        TextChange? At(IOperation? place, bool keepsType) =>
            place is not null && spell(new(place, keepsType)) is { } code ? Spelling.Replace(place.Syntax, code) : null;
        return At(keepsLocal ? null : Locals.InitializerOfOnlyUse(site, _evaluator), keepsType: true)
            ?? At(site, keepsType: _call is WithinRule);
    }
}
