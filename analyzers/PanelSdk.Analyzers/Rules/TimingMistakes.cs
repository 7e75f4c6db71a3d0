using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Recognises the usual mistakes in a timing.</summary>
internal static class TimingMistakes
{
    public static Mistake? Recognize(
        TimingRule call,
        ModeClass mode,
        TimingForm form,
        ProjectFacts project,
        double?[] values,
        int? slot
    )
    {
        var inAnotherUnit = slot is { } at ? UnitMistakes.Recognize(call, values, at, mode.Mode.PixelsPerClock) : null;
        var activeSize = ActiveSize(mode.Mode, form, values, slot);

        // The active line count can also be a legal line length, but that is chance.
        if (activeSize is null && Swapped(call, form, values) is { } swapped)
        {
            return swapped;
        }

        if (inAnotherUnit?.Repair is not null)
        {
            return inAnotherUnit;
        }

        return AnotherMode(call, mode, form, project, values) ?? activeSize ?? inAnotherUnit;
    }

    private static Mistake? ActiveSize(ModeSpec mode, TimingForm form, double?[] values, int? slot)
    {
        var isActiveSize = slot switch
        {
            TimingForm.HTotalSlot => values[slot.Value] == mode.Horizontal.Active
                || values[slot.Value] == mode.HActivePixels,
            TimingForm.VTotalSlot => values[slot.Value] == mode.VActiveLines,
            _ => false,
        };
        if (form.ByPorches || !isActiveSize)
        {
            return null;
        }

        var countsClocks = slot == TimingForm.HTotalSlot && mode.PixelsPerClock > 1 ? ", and counts clocks" : "";
        return new($"That is the active size. The total adds the blanking{countsClocks}.");
    }

    private static Mistake? Swapped(TimingRule call, TimingForm form, double?[] values)
    {
        if (form.ByPorches || values is not [var rate, { } h, { } v])
        {
            return null;
        }

        var across = call.Slots[TimingForm.HTotalSlot].Argument;
        var down = call.Slots[TimingForm.VTotalSlot].Argument;
        double?[] swapped = [rate, v, h];
        if (across is null || down is null || !call.IsLegal(swapped))
        {
            return null;
        }

        var edits = call.HasOneValueEach ? Exchange(across.Syntax, down.Syntax) : [];
        return new(
            "The horizontal and the vertical total look swapped: the other way round, the timing is legal.",
            Repair.ByEdits("swap", "Swap the totals", swapped, edits),
            CoversCall: true
        );
    }

    private static TextChange[] Exchange(SyntaxNode one, SyntaxNode other) =>
        [new(one.Span, other.ToString()), new(other.Span, one.ToString())];

    private static Mistake? AnotherMode(
        TimingRule call,
        ModeClass mode,
        TimingForm form,
        ProjectFacts project,
        double?[] values
    )
    {
        if (values.Contains(null))
        {
            return null;
        }

        var fitting = ModesOfPanel(mode, project).Where(other => IsLegalIn(other.Mode, form, values)).ToList();
        var best = fitting.Find(other => HasSameSize(other.Mode, mode.Mode)) ?? fitting.FirstOrDefault();
        if (best is null)
        {
            return null;
        }

        var edits = call.HasOneValueEach ? ModeSwitch.Edits(call.Operation, best.Timing) : [];
        var repair =
            edits.Count == 0 ? null : Repair.ByEdits("mode", $"Switch to mode {best.Mode.Name}", values, edits);
        return new($"These values are legal in mode {best.Mode.Name}.", repair, CoversCall: true);
    }

    private static IEnumerable<ModeClass> ModesOfPanel(ModeClass mode, ProjectFacts project)
    {
        if (mode.Timing.ContainingType.ContainingType is not { } panel)
        {
            return [];
        }

        var timings = panel.GetTypeMembers().SelectMany(owner => owner.GetTypeMembers("Timing"));
        return timings.Select(project.ModeOf).OfType<ModeClass>();
    }

    private static bool IsLegalIn(ModeSpec mode, TimingForm form, double?[] values)
    {
        var there = form.In(mode);
        return (mode.HasPorches || !there.ByPorches) && there.IsLegal(values);
    }

    private static bool HasSameSize(ModeSpec one, ModeSpec other) =>
        one.HActivePixels == other.HActivePixels && one.VActiveLines == other.VActiveLines;
}
