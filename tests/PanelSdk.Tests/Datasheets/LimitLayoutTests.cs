using static PanelSdk.Tests.SamplePages;

namespace PanelSdk.Tests;

public sealed class LimitLayoutTests : DraftRig
{
    private const string Supply = "Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V";

    // Of the first row under the titles, on a page of SamplePages.Limits.
    private const double FirstRowBaseline = 108;

    [Fact]
    public void The_cover_gives_the_facts_and_the_first_line_warns()
    {
        var draft = Draft(Limits(Supply));

        Assert.StartsWith("# NOBODY HAS CHECKED THIS DRAFT.", draft.SpecText, StringComparison.Ordinal);
        Has(
            draft,
            "model: NOVA-70A  # page 1",
            "vendor: \"Example Displays Co., Ltd.\"  # page 1",
            "interface: rgb  # page 1",
            "width: 800 pixels  # page 1",
            "height: 480 pixels  # page 1",
            "active-width: 154.08 mm  # page 1",
            "active-height: 85.92 mm  # page 1"
        );
    }

    [Fact]
    public void The_heading_tells_ratings_from_operating_limits_and_delays()
    {
        var draft = Draft(
            Ranges("2. Absolute Maximum Ratings", RangeTitles, "Supply voltage | VDD | -0.3 | - | 5.0 | V"),
            Limits(Supply, "Input high voltage | VIH | 0.7 VDD | - | VDD | V"),
            Ranges("4. Power Sequence", RangeTitles, "VDD up to video on | T2 | 20 | - | 50 | ms"),
            Ranges("5. Optical Characteristics", RangeTitles, "Response time | Tr | - | 10 | 20 | ms")
        );
        var lines = LinesOf(draft);
        string After(string line) => lines[lines.IndexOf(line) + 1];

        Assert.StartsWith("vdd: { min: -0.3, max: 5.0, unit: V,", After("absolute-maximum:"), StringComparison.Ordinal);
        Assert.StartsWith(
            "vdd: { min: 3.0, typ: 3.3, max: 3.6, unit: V,",
            After("electrical:"),
            StringComparison.Ordinal
        );
        Assert.StartsWith("T2: { min: 20, max: 50, unit: ms,", After("delays:"), StringComparison.Ordinal);
        Assert.Contains("vih: { min: 0.7 VDD, max: VDD, unit: V,", draft.SpecText, StringComparison.Ordinal);
        AsksFor(draft, "Left out: 1 row of other kinds, such as optical values and setup times, on page 5.");
    }

    [Theory]
    [InlineData("25 | | ", "min: 25")]
    [InlineData(" | 25 | ", "typ: 25")]
    [InlineData(" | | 25", "max: 25")]
    public void A_lone_number_belongs_to_the_column_that_it_stands_in(string cells, string expected)
    {
        string[] rows = [RangeTitles, Supply, $"Supply current | IDD | {cells} | mA"];
        PdfPage Page() => new PdfPage().Lines("3. Electrical Characteristics");

        Assert.All([Page().Table(RangeWidths, rows), Page().UnruledTable(RangeWidths, rows)], page =>
            Assert.Contains($"idd: {{ {expected}, unit: mA,", Draft(page).SpecText, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Supply current | IDD | - | 25 | < | mA", "IDD | - | 25 | mA")]
    [InlineData("Supply current | IDD | - | 25/30 | 40 | mA", "25/30 | 40 | mA")]
    [InlineData("Supply current | IDD | - | 25 | 40 | ", "25 | 40")]
    [InlineData("Supply current | IDD | - | 25 | 40 | V", "25 | 40 | V")]
    [InlineData("Supply current | IDD | 50 | 25 | 40 | mA", "50 | 25 | 40 | mA")]
    public void A_value_whose_column_or_unit_is_in_doubt_is_a_comment(string row, string printed) =>
        Doubts(Draft(Limits(Supply, row)), "idd", printed);

    [Fact]
    public void A_title_may_give_the_unit()
    {
        var page = new PdfPage()
            .Lines("2. Power Sequence")
            .Table([80, 80, 80], "Parameter | Value | <", "^ | Min.(ms) | Max.(ms)", "T1 | 0.5 | 10", "T2 | 200 | -");

        Has(Draft(page), "T1: { min: 0.5, max: 10, unit: ms }  # page 2", "T2: { min: 200, unit: ms }  # page 2");
    }

    [Fact]
    public void A_delay_may_be_an_inequality() =>
        Has(
            Draft(new PdfPage().Lines("2. Power Sequence", "0.5 ms <= T1 <= 10 ms")),
            "T1: { min: 0.5 ms, max: 10 ms, unit: ms }  # page 2"
        );

    [Fact]
    public void An_m_in_the_symbol_font_is_a_micro_and_no_milli()
    {
        var page = Limits("Standby current | ISB | - | 25 | 40 | ")
            .Text("m", left: 468, FirstRowBaseline, font: "Symbol")
            .Text("A", left: 473.3, FirstRowBaseline);

        Assert.Matches("isb: { typ: 25, max: 40, unit: \"?[uµ]A", Draft(page).SpecText);
    }

    [Fact]
    public void A_footnote_mark_is_no_digit_of_the_value()
    {
        var page = Limits("Supply current | IDD | - | 25 | 40 | mA")
            .Text("1", left: 365.5, FirstRowBaseline - 4, size: 5.5);

        Doubts(Draft(page), "idd", "25¹ | 40 | mA");
    }

    [Fact]
    public void A_table_that_is_a_picture_is_a_gap_with_its_page()
    {
        var draft = Draft(Limits(Supply), new PdfPage().Lines("4. Timing").Picture());

        Assert.Contains(SpecOf(draft).Gaps, gap =>
            gap.Missing.Contains("'4 Timing' has only a picture, on page 3", StringComparison.Ordinal)
        );
        Assert.Empty(SpecOf(draft).Modes);
    }

    [Theory]
    [InlineData("a }, b: [c] # d")]
    [InlineData("\"quoted\" \\n 'text'")]
    [InlineData("*alias &anchor !!tag")]
    [InlineData("null")]
    public void A_sheet_s_text_stays_text(string text)
    {
        var draft = Draft(Pins($"1 | VDD | {text}", "2 | GND | Ground"));

        Assert.Equal(text, SpecOf(draft).Connectors[0].Pins[0].Description);
    }
}
