using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>The fixes for one finding. Each is checked by the same search that found the fault, and leaves the call legal.</summary>
internal sealed class Repairs
{
    private readonly CheckedCall _call;
    private readonly Finding _finding;
    private readonly Evaluator _evaluator;

    // For each slot, the value whose code a fix may replace.
    private readonly Possibility?[] _editable;

    public Repairs(CheckedCall call, Finding finding, Evaluator evaluator)
    {
        _call = call;
        _finding = finding;
        _evaluator = evaluator;
        _editable = [.. AllSlots.Select(EditableValue)];
        Nearest = NearestByChanging(IsAtFault) ?? NearestByChanging(IsEditable) ?? NearestByChanging(_ => true);
    }

    /// <summary>The nearest legal values: by changing just what is at fault, if that is enough.</summary>
    public double?[]? Nearest { get; }

    private IEnumerable<int> AllSlots => Enumerable.Range(0, _call.Slots.Count);

    /// <summary>The first repair of each kind that proves to work.</summary>
    public IEnumerable<Fix> Fixes(Repair? forMistake)
    {
        var verified = Candidates(forMistake).OfType<Repair>().Select(Verified).OfType<Fix>();
        return verified.GroupBy(fix => fix.Kind, (_, same) => same.First());
    }

    private static IEnumerable<int> Changed(double?[] before, double?[] after) =>
        Enumerable
            .Range(0, before.Length)
            .Where(slot => before[slot] is not null && !Nullable.Equals(before[slot], after[slot]));

    private Possibility? EditableValue(int slot)
    {
        var possible = ValueInQuestion(slot);
        if (possible?.Number is null || _call.Slots[slot].Argument is null)
        {
            return null;
        }

        return IsConditional(slot) && possible.IsChosenElsewhere ? null : possible;
    }

    private Possibility? ValueInQuestion(int slot)
    {
        if (slot == _finding.Slot)
        {
            return _finding.Blamed;
        }

        // Beside a conditional only the arm at fault may change: the rest is shared with the other arms.
        var isFaultInArm = _finding.Slot is { } blamed && IsConditional(blamed);
        return isFaultInArm || IsConditional(slot) ? null : _call.Slots[slot].Possible[0];
    }

    private bool IsConditional(int slot) => _call.Slots[slot].Possible.Count > 1;

    private bool IsEditable(int slot) => _editable[slot] is not null;

    private bool IsAtFault(int slot) =>
        slot == _finding.Slot || (_finding.Values[slot] is { } value && _call.CheckRange(slot, value) is not null);

    private double?[]? NearestByChanging(Func<int, bool> mayChange) =>
        _call.Nearest(_finding.Values, [.. AllSlots.Select(mayChange)]);

    /// <summary>The repairs to try, in the menu's order.</summary>
    private IEnumerable<Repair?> Candidates(Repair? forMistake)
    {
        yield return forMistake;

        var nearestTitle = _finding.IsRange ? "Use the nearest legal value" : "Make the smallest change";
        yield return ToLiterals("nearest", nearestTitle, Nearest);

        var editableSlots = AllSlots.Where(IsEditable).ToList();
        if (!_finding.IsRange)
        {
            foreach (var slot in editableSlots)
            {
                var values = NearestByChanging(other => other == slot);
                yield return ToLiterals("only " + _call.Slots[slot].Parameter, "Change one value", values);
            }
        }

        yield return ToTypical([.. editableSlots.Where(IsAtFault)]);
        yield return ToTypical(editableSlots);
    }

    private Repair? ToLiterals(string kind, string title, double?[]? values)
    {
        if (values is null)
        {
            return null;
        }

        var changes = _call.DescribeChanges(values, _finding.Values);
        return new(kind, $"{title}: {changes}", values, (slot, spelling) => spelling.Literal(values[slot]!.Value));
    }

    private Repair? ToTypical(List<int> slots)
    {
        if (slots.Count == 0)
        {
            return null;
        }

        double?[] values = [.. _finding.Values];
        var names = new List<string>();
        foreach (var slot in slots)
        {
            if (_call.Slots[slot].Within is not { Limit.Typ: { } typical } within)
            {
                return null;
            }

            values[slot] = Numbers.ToDouble(typical);
            if (!Nullable.Equals(values[slot], _finding.Values[slot]))
            {
                names.Add(within.Class.Type.Name + ".Typ");
            }
        }

        var title = $"Use the typical value: {string.Join(", ", names)}";
        return new("typical", title, values, (slot, spelling) => spelling.Typical(_call.Slots[slot].Within!));
    }

    /// <summary>Null unless every edit can be written, and they leave the call and the later links legal.</summary>
    private Fix? Verified(Repair repair)
    {
        var ownEdits = repair.Edits ?? EditsFor(repair);
        if (ownEdits is not { Count: > 0 } || LaterChanges(repair) is not { } laterChanges)
        {
            return null;
        }

        var edits = ownEdits.ToList();
        var title = repair.Title;
        foreach (var change in laterChanges)
        {
            if (EditsFor(change) is not { } laterEdits)
            {
                return null;
            }

            edits.AddRange(laterEdits);
            title += $", and in a later With: {change.Link.DescribeChanges(change.After, change.Before)}";
        }

        return new(repair.Kind, title, [.. edits.OrderBy(edit => edit.Span.Start)]);
    }

    private List<LinkChange>? LaterChanges(Repair repair)
    {
        if (_call is not TimingRule timing)
        {
            return [];
        }

        // Later links inherit only the values that no conditional chooses.
        double?[] certain = [.. repair.Values.Select((value, slot) => IsConditional(slot) ? null : value)];
        return new LaterLinks(_evaluator).Changes(timing, certain);
    }

    /// <summary>Null if a value cannot be written, or if the call would still be illegal.</summary>
    private List<TextChange>? EditsFor(Repair repair)
    {
        var edits = new List<TextChange>();
        var slots = _call.Slots.ToList();
        foreach (var slot in Changed(_finding.Values, repair.Values))
        {
            if (_editable[slot] is not { } old)
            {
                return null;
            }

            if (Edit(old.Site, spelling => repair.Spell(slot, spelling), repair.KeepsLocals) is not { } edit)
            {
                return null;
            }

            edits.Add(edit);
            var repaired = old with { Value = repair.Values[slot] };
            var arms = slots[slot].Possible.Select(possible => possible == old ? repaired : possible);
            slots[slot] = slots[slot] with { Possible = [.. arms] };
        }

        return Findings.In(_call, slots).All(IsInAnotherArm) ? edits : null;
    }

    /// <summary>Null if a value cannot be written.</summary>
    private List<TextChange>? EditsFor(LinkChange change)
    {
        var edits = new List<TextChange>();
        foreach (var slot in Changed(change.Before, change.After))
        {
            var site = change.Link.Slots[slot].Possible[0].Site;
            if (Edit(site, spelling => spelling.Literal(change.After[slot]!.Value), keepsLocal: false) is not { } edit)
            {
                return null;
            }

            edits.Add(edit);
        }

        return edits;
    }

    /// <summary>Another arm's fault has its own diagnostic and its own fix.</summary>
    private bool IsInAnotherArm(Finding remaining)
    {
        var isInArm = remaining.Slot is { } slot && IsConditional(slot);
        var wasFoundBefore = Findings.In(_call, _call.Slots).Any(before => before.Blamed == remaining.Blamed);
        return isInArm && wasFoundBefore && remaining.Blamed != _finding.Blamed;
    }

    /// <summary>A local that only this call reads changes where it is declared, so that it keeps its name and its use.</summary>
    private TextChange? Edit(IOperation site, Func<Spelling, string?> spell, bool keepsLocal)
    {
        TextChange? EditAt(IOperation place, bool keepsType) =>
            spell(new Spelling(place, keepsType)) is { } code ? Spelling.Replace(place.Syntax, code) : null;

        var initializer = keepsLocal ? null : Locals.InitializerOfOnlyUse(site, _evaluator);
        var atDeclaration = initializer is null ? null : EditAt(initializer, keepsType: true);
        return atDeclaration ?? EditAt(site, keepsType: _call is WithinRule);
    }
}
