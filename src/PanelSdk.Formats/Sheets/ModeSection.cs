using static PanelSdk.Formats.Sheets.Captions;
using static PanelSdk.Formats.Sheets.Markup;

namespace PanelSdk.Formats.Sheets;

/// <summary>Each mode's legal region beside its limits.</summary>
internal static class ModeSection
{
    public static Markup Render(PanelSpec panel) =>
        panel.Modes.Count == 0
            ? Html($"<p class='none'>The spec gives no timing mode, so no region is plotted.</p>")
            : Html(
                $"""
                <p class='intro'>Frame rate × line length × line count must stay inside the clock's range, so two totals that are each in range can be illegal together. The shaded totals are the legal ones.</p>
                {panel.Modes.Select(Article)}
                """
            );

    private static Markup Article(ModeSpec mode)
    {
        var size = $"{Numbers.Text(mode.HActivePixels)} × {Numbers.Text(mode.VActiveLines)}";
        var lanes = mode.PixelsPerClock > 1 ? $"{Numbers.Text(mode.PixelsPerClock)} pixels a clock" : null;
        (string Label, Limit? Limit)[] rows =
        [
            (lanes is null ? "Clock" : "Clock of one lane", mode.ClockHz),
            ("Frame rate", mode.FrameRateHz),
            ("Line rate", mode.LineRateHz),
            .. Rows("H", "Line length (H total)", mode.Horizontal),
            .. Rows("V", "Line count (V total)", mode.Vertical),
        ];
        return Html(
            $"""
            <article class='whole'>
            {Heading(mode.Name, Dotted(size, lanes, mode.Description), mode.Section)}
            <div class='halves'>
            {RegionPlot.Render(mode)}
            <div>
            <p class='typical'><small>Typical timing</small>{mode.Typical}</p>
            {LimitGrid.Render(
                [
                    .. rows.Where(row => row.Limit is not null).Select(row =>
                        (row.Label, row.Limit! with { Description = null })
                    ),
                ],
                mode.Section
            )}
            {LimitGrid.Rules([.. mode.Horizontal.Rules ?? new(), .. mode.Vertical.Rules ?? new()])}{Note(mode.Note)}
            </div>
            </div>
            </article>
            """
        );
    }

    private static (string Label, Limit? Limit)[] Rows(string letter, string total, AxisSpec axis) =>
        [
            (total, axis.Total),
            ($"{letter} blank", axis.Blank),
            ($"{letter} front porch", axis.FrontPorch),
            ($"{letter} sync", axis.Sync),
            ($"{letter} back porch, without sync", axis.BackPorch),
        ];
}
