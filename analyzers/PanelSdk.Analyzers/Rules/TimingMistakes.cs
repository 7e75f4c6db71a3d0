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
        return (activeSize is null ? Swapped(call, form, values) : null)
            ?? (inAnotherUnit?.Repair is null ? null : inAnotherUnit)
            ?? AnotherMode(call, mode, form, project, values)
            ?? activeSize
            ?? inAnotherUnit;
    }

    private static Mistake? Swapped(TimingRule call, TimingForm form, double?[] values)
    {
        if (
            form.ByPorches
            || values is not [var rate, { } h, { } v]
            || call.Slots[1].Argument is not { } across
            || call.Slots[2].Argument is not { } down
            || !call.IsLegal([rate, v, h])
        )
        {
            return null;
        }

        var isPlain = call.Slots.All(slot => slot.Possible.Count == 1);
        return new(
            "The horizontal and the vertical total look swapped: the other way round, the timing is legal.",
            new("swap", "Swap the totals", [rate, v, h], (_, _) => null)
            {
                Edits = isPlain
                    ?
                    [
                        .. new[] { (across, down), (down, across) }
                            .OrderBy(pair => pair.Item1.Syntax.SpanStart)
                            .Select(pair => new TextChange(pair.Item1.Syntax.Span, pair.Item2.Syntax.ToString())),
                    ]
                    : [],
            },
            CoversCall: true
        );
    }

    private static Mistake? AnotherMode(
        TimingRule call,
        ModeClass mode,
        TimingForm form,
        ProjectFacts project,
        double?[] values
    )
    {
        bool Fits(ModeSpec other) =>
            form.In(other) is var there
            && (other.HasPorches || !form.ByPorches)
            && values.Select((value, slot) => there.CheckRange(slot, value!.Value)).All(violation => violation is null)
            && there.CheckTogether(values) is null;

        var siblings = mode.Timing.ContainingType.ContainingType?.GetTypeMembers()
            .SelectMany(owner => owner.GetTypeMembers("Timing"))
            .Select(project.ModeOf)
            .OfType<ModeClass>()
            ?? [];
        var fitting = values.Contains(null)
            ? null
            : siblings
                .Where(other => Fits(other.Mode))
                .OrderBy(other =>
                    (other.Mode.HActivePixels, other.Mode.VActiveLines)
                    != (mode.Mode.HActivePixels, mode.Mode.VActiveLines)
                )
                .FirstOrDefault();
        if (fitting is null)
        {
            return null;
        }

        var edits = call.Slots.All(slot => slot.Possible.Count == 1)
            ? ModeSwitch.Edits(call.Operation, fitting.Timing)
            : [];
        return new(
            $"These values are legal in mode {fitting.Mode.Name}.",
            edits.Count == 0
                ? null
                : new("mode", $"Switch to mode {fitting.Mode.Name}", values, (_, _) => null) { Edits = edits },
            CoversCall: true
        );
    }

    private static Mistake? ActiveSize(ModeSpec mode, TimingForm form, double?[] values, int? slot) =>
        !form.ByPorches
        && (
            (slot == 1 && (values[1] == mode.Horizontal.Active || values[1] == mode.HActivePixels))
            || (slot == 2 && values[2] == mode.VActiveLines)
        )
            ? new(
                $"That is the active size. The total adds the blanking{(slot == 1 && mode.PixelsPerClock > 1 ? ", and counts clocks" : "")}."
            )
            : null;
}
