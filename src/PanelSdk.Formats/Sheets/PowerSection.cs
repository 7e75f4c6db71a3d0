using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Each power sequence as a diagram and as steps, then the delays and the signals.</summary>
internal static class PowerSection
{
    private const string Intro =
        "The diagrams are not to scale, and high means on. The times of the steps follow from the default delays.";

    private const string AssumedFootnote =
        "* The datasheet does not show which edges this delay spans. This is the safest reading.";

    public static Markup Render(PowerSpec power)
    {
        var defaults = PanelDelays.TryCreate(power, out var delays, out _) ? delays : null;
        var intro = HtmlIf(power.Sequences.Count > 0, $"<p class='intro'>{Verbatim(Intro)}</p>");
        var hasPowerOn = power.Sequences.Any(sequence => Lookup.Same(sequence.Name, PowerPlan.PowerOn));
        var absence = HtmlIf(
            !hasPowerOn,
            $"<p class='none'>The spec gives no power-on sequence, so none is drawn.</p>"
        );
        var sequences = power.Sequences.Select(sequence => SequenceArticle(power, sequence, defaults));
        return Html(
            $"""
            {intro}
            {absence}{Note(power.Note)}
            {sequences}
            <div class='flow'>
            {CautionsArticle(power)}{DelaysArticle(power)}
            {SignalsArticle(power)}
            </div>
            """
        );
    }

    private static Markup SequenceArticle(PowerSpec power, SequenceSpec sequence, PanelDelays? defaults)
    {
        var plan = defaults is null ? null : PowerPlan.Create(defaults, sequence.Name);
        var rows = sequence.Steps.Select((step, index) => StepRow(step, index + 1, plan?.Steps[index].Start));
        var hasAssumedWait = sequence.Steps.SelectMany(step => step.Waits).Any(wait => wait.IsAssumed);
        var footnote = hasAssumedWait ? AssumedFootnote : null;
        return Html(
            $"""
            <article class='whole'>
            {Heading(sequence.Name, sequence.Description, sequence.Section ?? power.Section)}{sequence.Caveats().Select(
                Note
            )}
            <div class='halves'>
            <figure class='scrolls'>{SequenceDiagram.Render(power, sequence)}</figure>
            <div>
            <table class='steps'><thead><tr><th>Step</th><th>Waits for</th><th>At</th></tr></thead><tbody>
            {rows}
            </tbody></table>
            {Detail(footnote)}{Note(sequence.Note)}
            </div>
            </div>
            </article>
            """
        );
    }

    private static Markup StepRow(StepSpec step, int number, TimeSpan? start)
    {
        var header = Html($"<th scope='row'><span class='step'>{number}</span>{step.Label}</th>");
        var waits = (step.IsAwaited ? "The panel, for up to " : "") + string.Join(", ", step.Waits.Select(WaitText));
        var ramp = step.Ramp is null ? null : $"Then {step.Ramp} to settle";
        var time = start is { } known ? PlannedWait.Text(known) : "–";
        return Html($"<tr>{header}<td>{waits}{Detail(ramp)}</td><td>{time}</td></tr>");
    }

    private static string WaitText(WaitSpec wait)
    {
        var footnoteMark = wait.IsAssumed ? "*" : "";
        return $"{wait.Delay}{footnoteMark} after {wait.Since}";
    }

    private static Markup CautionsArticle(PowerSpec power)
    {
        var cautions = power.CautionSentences().Select(caution => Html($"<p>{caution}</p>")).ToList();
        var heading = Heading("Cautions", about: null, section: null);
        return cautions.Count == 0 ? Empty : Html($"<article class='whole'>{heading}{cautions}</article>");
    }

    private static Markup DelaysArticle(PowerSpec power)
    {
        if (power.Delays.Count == 0)
        {
            return Empty;
        }

        var heading = Heading("Delays", about: null, power.Section);
        List<LimitRow> rows = [.. power.Delays.Select(delay => new LimitRow(delay.Key, delay))];
        var limits = LimitGrid.Render(rows, power.Section);
        return Html($"<article>{heading}{limits}{LimitGrid.Rules(power.Rules)}</article>");
    }

    private static Markup SignalsArticle(PowerSpec power)
    {
        if (power.Signals.Count == 0)
        {
            return Empty;
        }

        var heading = Heading("Signals", about: null, section: null);
        return Html($"<article class='whole'>{heading}{FactTable.Render(power.Signals)}</article>");
    }
}
