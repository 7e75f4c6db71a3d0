using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>The fixes for the usual mistakes in a timing.</summary>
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
        var byClock = call.Slots[TimingForm.RateSlot].Parameter == TimingCheck.ClockParameter;
        var modes = ModesOfPanel(mode, project).ToList();
        var hints = new TimingHints(mode.Mode, byClock, values, (other, tried) => form.In(other).IsLegal(tried))
        {
            PanelModes = modes.Select(other => other.Mode),
            GivesBothTotals = call.Slots.Skip(TimingForm.HTotalSlot).All(total => total.Argument is not null),
        };
        return hints.For(slot) switch
        {
            UnitHint hint => UnitMistakes.WithRepair(hint, values, slot!.Value, mode.Mode.Packing),
            SwapHint hint => Swap(call, hint),
            ModeHint hint => SwitchMode(call, hint, modes.First(other => other.Mode == hint.Mode), values),
            { } hint => new(hint.Text),
            null => null,
        };
    }

    private static Mistake Swap(TimingRule call, SwapHint hint)
    {
        var across = call.Slots[TimingForm.HTotalSlot].Argument!;
        var down = call.Slots[TimingForm.VTotalSlot].Argument!;
        var edits = call.HasOneValueEach ? Exchange(across.Syntax, down.Syntax) : [];
        return new(hint.Text, Repair.ByEdits("swap", "Swap the totals", hint.Meant, edits), CoversCall: true);
    }

    private static TextChange[] Exchange(SyntaxNode one, SyntaxNode other) =>
        [new(one.Span, other.ToString()), new(other.Span, one.ToString())];

    private static Mistake SwitchMode(TimingRule call, ModeHint hint, ModeClass fitting, double?[] values)
    {
        var edits = call.HasOneValueEach ? ModeSwitch.Edits(call.Operation, fitting.Timing) : [];
        var repair =
            edits.Count == 0 ? null : Repair.ByEdits("mode", $"Switch to mode {hint.Mode.Name}", values, edits);
        return new(hint.Text, repair, CoversCall: true);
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
}
