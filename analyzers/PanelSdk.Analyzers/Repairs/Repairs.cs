using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>The fixes for one finding. Each is checked by the same search that found the fault, and leaves the call legal.</summary>
internal sealed class Repairs
{
    private readonly CheckedCall _call;
    private readonly Finding _finding;
    private readonly List<Finding> _all;

    // For each slot, the value whose code a fix may replace. Beside a conditional only the arm at fault may change: the rest is shared with the other arms.
    private readonly Possibility?[] _editable;

    public Repairs(CheckedCall call, Finding finding, List<Finding> all)
    {
        (_call, _finding, _all) = (call, finding, all);
        var isInArm = finding.Slot is { } at && call.Slots[at].Possible.Count > 1;
        _editable =
        [
            .. call.Slots
                .Select((slot, index) => index == finding.Slot ? finding.Blamed : isInArm || slot.Possible.Count > 1 ? null : slot.Possible[0])
                .Select((possible, index) => possible is { Number: not null } && call.Slots[index].Argument is not null && (call.Slots[index].Possible.Count == 1 || !possible.IsChosenElsewhere) ? possible : null),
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
            ToLiterals("nearest", _finding.IsRange ? "Use the nearest legal value" : "Make the smallest change", Nearest),
            .. slots.Where(_ => !_finding.IsRange).Select(slot => ToLiterals(
                "only " + _call.Slots[slot].Parameter, "Change one value", _call.Nearest(_finding.Values, [.. _editable.Select((_, index) => index == slot)]))),
            ToTypical([.. slots.Where(IsAtFault)]),
            ToTypical(slots),
        ];
        return repairs.Select(Verified).OfType<Fix>()
            .GroupBy(fix => fix.Kind, (_, same) => same.First())
            .GroupBy(fix => string.Join(";", fix.Edits), (_, same) => same.First());
    }

    private bool IsAtFault(int slot) =>
        slot == _finding.Slot || (_finding.Values[slot] is { } value && _call.CheckRange(slot, value) is not null);

    private Repair? ToLiterals(string kind, string title, double?[]? values) => values is null
        ? null
        : new(kind, $"{title}: {_call.DescribeChanges(values, _finding.Values)}", values, (slot, site) => Spelling.Literal(values[slot]!.Value, site, keepsType: _call is WithinRule));

    private Repair? ToTypical(List<int> slots)
    {
        if (slots.Count == 0 || slots.Any(slot => _call.Slots[slot].Within?.Limit.Typ is null))
        {
            return null;
        }

        double?[] values = [.. _finding.Values.Select((value, slot) => slots.Contains(slot) ? Numbers.ToDouble(_call.Slots[slot].Within!.Limit.Typ!.Value) : value)];
        var names = slots.Where(slot => !Nullable.Equals(values[slot], _finding.Values[slot])).Select(slot => _call.Slots[slot].Within!.Class.Type.Name + ".Typ");
        return new("typical", $"Use the typical value: {string.Join(", ", names)}", values, (slot, site) => Spelling.Typical(_call.Slots[slot].Within!, site, keepsType: _call is WithinRule));
    }

    private Fix? Verified(Repair? repair)
    {
        if (repair is null or { Edits: not null })
        {
            return repair?.Edits is { Count: > 0 } given ? new(repair.Kind, repair.Title, given) : null;
        }

        var (edits, slots) = (new List<TextChange>(), _call.Slots.ToList());
        foreach (var slot in Enumerable.Range(0, slots.Count).Where(slot => _finding.Values[slot] is not null && !Nullable.Equals(repair.Values[slot], _finding.Values[slot])))
        {
            if (_editable[slot] is not { } old || repair.Spell(slot, old.Site) is not { } code)
            {
                return null;
            }

            edits.Add(Spelling.Replace(old.Site.Syntax, code));
            slots[slot] = slots[slot] with { Possible = [.. slots[slot].Possible.Select(possible => possible == old ? old with { Value = repair.Values[slot] } : possible)] };
        }

        // Another arm's fault has its own diagnostic and its own fix.
        bool IsAnotherArm(Finding left) =>
            left.Slot is { } slot && slots[slot].Possible.Count > 1 && left.Blamed != _finding.Blamed && _all.Any(before => before.Blamed == left.Blamed);
        return edits.Count > 0 && Findings.In(_call, slots).All(IsAnotherArm) ? new(repair.Kind, repair.Title, [.. edits.OrderBy(edit => edit.Span.Start)]) : null;
    }
}
