using static PanelSdk.Tests.SamplePages;

namespace PanelSdk.Tests;

public sealed class TimingLayoutTests : DraftRig
{
    private static readonly string[] TypedIn =
    [
        "h-active: 800  # page 2",
        "v-active: 480  # page 2",
        "clock: { min: 27, typ: 33, max: 45, unit: MHz, symbol: fclk }  # page 2",
        "h-total: { min: 900, typ: 1000, max: 1200, symbol: th }  # page 2",
        "v-total: { min: 500, typ: 550, max: 650, symbol: tv }  # page 2",
    ];

    [Fact]
    public void A_ruled_table_is_a_mode_that_raises_no_doubt()
    {
        var draft = Draft(Timing());

        Has(draft, TypedIn);
        Assert.DoesNotContain("# Check", draft.SpecText, StringComparison.Ordinal);
        Assert.DoesNotContain("In doubt", draft.SpecText, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_needs_no_lines() =>
        Has(Draft(new PdfPage().Lines("4. Timing").UnruledTable(RangeWidths, TimingRows)), TypedIn);

    [Fact]
    public void A_table_runs_over_a_page() =>
        Has(
            Draft(Ranges("4. Timing", TimingRows[..4]), new PdfPage().Table(RangeWidths, TimingRows[4..])),
            "h-total: { min: 900, typ: 1000, max: 1200, symbol: th }  # page 2",
            "v-total: { min: 500, typ: 550, max: 650, symbol: tv }  # page 3"
        );

    [Theory]
    [InlineData("Signal | Item | Symbol")]
    [InlineData("Item | < | Symbol")]
    [InlineData("Item | Symbol | <")]
    public void Names_units_and_values_may_be_merged(string titles)
    {
        var page = new PdfPage()
            .Lines("4. Timing")
            .Table(
                [70, 100, 50, 60, 60, 60, 50],
                $"{titles} | Min. | Typ. | Max. | Unit",
                "DCLK | Frequency | fclk | 27 | 33 | 45 | MHz",
                "Horizontal | Period | th | 900 | 1000 | 1200 | DCLK",
                "^ | Active | thd | 800 | < | < | ^",
                "Vertical | Period | tv | 500 | 550 | 650 | H",
                "^ | Active | tvd | 480 | < | < | ^"
            );

        Has(Draft(page), TypedIn);
    }

    [Fact]
    public void The_titles_decide_which_column_is_which()
    {
        var swapped = TimingRows
            .Select(row => row.Split('|'))
            .Select(cells => string.Join('|', cells[0], cells[1], cells[3], cells[4], cells[2], cells[5]));

        Has(Draft(Ranges("4. Timing", [.. swapped])), TypedIn);
    }

    [Fact]
    public void Each_table_is_a_mode()
    {
        string[] slower = [RangeTitles, "DCLK frequency | fclk | 25 | 27.5 | 30 | MHz", .. TimingRows[2..]];
        var draft = Draft(Ranges("4.1 Timing at 60 Hz", TimingRows), Ranges("4.2 Timing at 50 Hz", slower));

        Assert.Equal(2, SpecOf(draft).Modes.Count);
        Has(draft, "clock: { min: 25, typ: 27.5, max: 30, unit: MHz, symbol: fclk }  # page 3");
    }

    [Fact]
    public void A_sum_shows_that_the_back_porch_holds_the_sync()
    {
        var page = Timing(
            "H front porch | thfp | - | 154 | - | DCLK",
            "HS pulse width | thpw | 1 | 20 | 40 | DCLK",
            "H back porch | thbp | - | 46 | - | DCLK",
            "V front porch | tvfp | - | 47 | - | H",
            "VS pulse width | tvpw | 1 | 10 | 20 | H",
            "V back porch | tvbp | - | 23 | - | H"
        );

        Has(
            Draft(page),
            "sync-in-back-porch: true  # ours: the total is the sum of the other rows without the sync",
            "h-back-porch: { typ: 46, symbol: thbp }  # page 2"
        );
    }

    [Fact]
    public void A_blank_that_does_not_make_the_total_is_reported() =>
        AsksFor(
            Draft(Timing("Horizontal blanking | thb | 100 | 210 | 400 | DCLK")),
            "800 active plus a blank of 210 is not the h-total of 1000"
        );

    [Theory]
    [InlineData("80 | 200 | 400", "h-blank", "80 | 200 | 400 | DCLK")]
    [InlineData("100 | 200 | 300", "h-total", "900 | 1000 | 1200 | DCLK")]
    public void Of_a_total_and_a_blank_that_disagree_the_narrower_stays(string blank, string widerKey, string printed)
    {
        var draft = Draft(Timing($"Horizontal blanking | thb | {blank} | DCLK"));

        Doubts(draft, widerKey, printed);
        AsksFor(draft, "the limits of h-total are not those of 800 active plus h-blank");
    }

    [Fact]
    public void A_clock_that_does_not_make_the_frame_rate_is_reported() =>
        AsksFor(
            Draft(Timing("Frame rate | fv | 50 | 70 | 80 | Hz")),
            "give a frame rate of 60 Hz, and the table says 70 Hz"
        );

    [Theory]
    [InlineData("h-front-porch", "H front porch | thbp | 10 | 20 | 30 | DCLK")]
    [InlineData("h-front-porch", "H front porch | thfp | 10 | 20 | 30 | H")]
    [InlineData("h-sync", "HS pulse width | thpw | 1 | 2 | 3 | us")]
    public void A_row_whose_name_symbol_and_unit_disagree_is_a_comment(string key, string row) =>
        Doubts(Draft(Timing(row)), key, row);
}
