using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Each mode's legal region beside its limits.</summary>
internal static class ModeSection
{
    private const string Intro =
        "Frame rate × line length × line count must stay inside the clock's range, "
        + "so two totals that are each in range can be illegal together. The shaded totals are the legal ones.";

    public static Markup Render(PanelSpec panel)
    {
        if (panel.Modes.Count == 0)
        {
            return Verbatim("<p class='none'>The spec gives no timing mode, so no region is plotted.</p>");
        }

        return Html(
            $"""
            <p class='intro'>{Verbatim(Intro)}</p>
            {panel.Modes.Select(Article)}
            """
        );
    }

    private static Markup Article(ModeSpec mode)
    {
        var size = $"{Numbers.Text(mode.HActivePixels)} × {Numbers.Text(mode.VActiveLines)}";
        var perClock = mode.Packing.IsOneToOne ? null : mode.Packing.ToString();
        var about = Dotted(size, perClock, mode.Description);
        var horizontalRules = mode.Horizontal.Rules ?? ValueList<LimitRule>.Empty;
        var verticalRules = mode.Vertical.Rules ?? ValueList<LimitRule>.Empty;
        var signaling = FactTable.Render(SignalingKey.Facts(mode.Signaling));
        return Html(
            $"""
            <article class='whole'>
            {Heading(mode.Name, about, mode.Section)}
            <div class='halves'>
            {RegionPlot.Render(mode)}
            <div>
            <p class='typical'><small>Typical timing</small>{mode.Typical}</p>
            {LimitGrid.Render(Rows(mode), mode.Section)}
            {signaling}{LimitGrid.Rules([.. horizontalRules, .. verticalRules])}{Remarks(mode)}{Note(mode.Note)}
            </div>
            </div>
            </article>
            """
        );
    }

    private static IEnumerable<Markup> Remarks(ModeSpec mode) =>
        ModeRemarks.Of(mode).Select(remark => Html($"<p class='rule'>{remark}</p>"));

    private static List<LimitRow> Rows(ModeSpec mode)
    {
        LimitRow?[] rows =
        [
            Row(mode.PixelsPerClock > 1 ? "Clock of one lane" : "Clock", mode.ClockHz),
            Row("Frame rate", mode.FrameRateHz),
            Row("Line rate", mode.LineRateHz),
            Row("Lane rate", mode.LaneBudget?.RateMbps),
            .. AxisRows("H", "Line length (H total)", mode.Horizontal),
            .. AxisRows("V", "Line count (V total)", mode.Vertical),
        ];
        return [.. rows.OfType<LimitRow>()];
    }

    private static LimitRow?[] AxisRows(string letter, string totalLabel, AxisSpec axis) =>
        [
            Row(totalLabel, axis.Total),
            Row($"{letter} blank", axis.Blank),
            Row($"{letter} front porch", axis.FrontPorch),
            Row($"{letter} sync", axis.Sync),
            Row($"{letter} back porch, without sync", axis.BackPorch),
        ];

    // The label stands in for the description, except for what the datasheet prints in another unit.
    private static LimitRow? Row(string label, Limit? limit) =>
        limit is null ? null : new LimitRow(label, limit with { Description = PrintedValues.Of(limit) });
}
