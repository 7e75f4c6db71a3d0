using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Each power sequence as a diagram and as steps, then the delays and the signals.</summary>
internal static class PowerSection
{
    public static Markup Render(PowerSpec power)
    {
        var delays = PanelDelays.TryCreate(power, out var defaults, out _) ? defaults : null;
        var hasPowerOn = power.Sequences.Any(sequence => Lookup.Same(sequence.Name, PowerPlan.PowerOn));
        var limits = LimitGrid.Render([.. power.Delays.Select(delay => (delay.Key, delay))], power.Section);
        return Html(
            $"""
            {HtmlIf(
                power.Sequences.Count > 0,
                $"<p class='intro'>The diagrams are not to scale, and high means on. The times of the steps follow from the default delays.</p>"
            )}
            {HtmlIf(!hasPowerOn, $"<p class='none'>The spec gives no power-on sequence, so none is drawn.</p>")}{Note(
                power.Note
            )}
            {power.Sequences.Select(sequence =>
                Article(power, sequence, delays is null ? null : PowerPlan.Create(delays, sequence.Name))
            )}
            <div class='flow'>
            {HtmlIf(
                power.Delays.Count > 0,
                $"<article>{Heading("Delays", null, power.Section)}{limits}{LimitGrid.Rules(power.Rules)}</article>"
            )}
            {HtmlIf(
                power.Signals.Count > 0,
                $"<article class='whole'>{Heading("Signals", null, null)}{TableSection.Facts(power.Signals)}</article>"
            )}
            </div>
            """
        );
    }

    private static Markup Article(PowerSpec power, SequenceSpec sequence, PowerPlan? plan)
    {
        var isAssumed = sequence.Steps.Any(step => step.Waits.Any(wait => wait.IsAssumed));
        return Html(
            $"""
            <article class='whole'>
            {Heading(sequence.Name, sequence.Description, sequence.Section ?? power.Section)}
            <div class='halves'>
            <figure class='scrolls'>{SequenceDiagram.Render(power, sequence)}</figure>
            <div>
            <table class='steps'><thead><tr><th>Step</th><th>Waits for</th><th>At</th></tr></thead><tbody>
            {sequence.Steps.Select((step, index) => Row(step, index + 1, plan?.Steps[index].Start))}
            </tbody></table>
            {Detail(
                isAssumed
                    ? "* The datasheet does not show which edges this delay spans. This is the safest reading."
                    : null
            )}{Note(sequence.Note)}
            </div>
            </div>
            </article>
            """
        );
    }

    private static Markup Row(StepSpec step, int number, TimeSpan? start)
    {
        var waits = string.Join(
            ", ",
            step.Waits.Select(wait => $"{wait.Delay}{(wait.IsAssumed ? "*" : "")} after {wait.Since}")
        );
        return Html(
            $"""
            <tr><th scope='row'><span class='step'>{number}</span>{step.Edge}</th><td>{waits}{Detail(
                step.Ramp is null ? null : $"Then {step.Ramp} to settle"
            )}</td><td>{(start is { } time ? PlannedWait.Text(time) : "–")}</td></tr>
            """
        );
    }
}
