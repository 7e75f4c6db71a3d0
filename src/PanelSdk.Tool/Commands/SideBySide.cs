namespace PanelSdk.Tool;

/// <summary>Something that <c>compare</c> lists for both panels, and does not judge. A side is null where its spec is silent.</summary>
internal sealed record SideBySide(string Subject, string? Fitted, string? Replacement)
{
    /// <summary>What at least one of the specs states.</summary>
    public static List<SideBySide> Of(PanelSwap swap)
    {
        SideBySide Row(string subject, Func<PanelSpec, string?> textOf) =>
            new(subject, textOf(swap.Fitted), textOf(swap.Replacement));

        List<SideBySide> rows =
        [
            Row("Lane rate", panel => panel.Link.LaneRateMbps?.ToString()),
            Row("Delays that the panel takes", DelaysTakenBy),
            Row("Signals to wait for", panel => Steps(panel, step => step.IsAwaited)),
            Row("Commands", panel => Steps(panel, step => step.Edge.IsCommand)),
        ];
        return rows.FindAll(row => (row.Fitted ?? row.Replacement) is not null);
    }

    private static string? DelaysTakenBy(PanelSpec panel)
    {
        var delays = panel.Power.Delays.Where(delay => delay.TakenBy == DelayTaker.Panel);
        return Listed(delays.Select(delay => $"{delay.Key} {delay}"));
    }

    private static string? Steps(PanelSpec panel, Func<StepSpec, bool> isWanted)
    {
        var steps = panel.Power.Sequences.SelectMany(sequence => sequence.Steps).Where(isWanted);
        return Listed(steps.Select(step => step.Edge.ToString()).Distinct());
    }

    private static string? Listed(IEnumerable<string> texts) =>
        string.Join("; ", texts) is { Length: > 0 } list ? list : null;
}
