using PanelSdk.Tool;
using static PanelSdk.Tests.SamplePages;

namespace PanelSdk.Tests;

public sealed class DraftToolTests : DraftRig
{
    [Fact]
    public void Import_writes_a_spec_that_lints_and_limits_a_timing()
    {
        Save("sheet.pdf", PdfFile.Of(Cover(), Timing()));
        var output = Run(0, "import @sheet.pdf -o @X.panel.yaml");

        Assert.Matches("(?s)Found:.*Mode1: 5 rows, page 2.*To look up by eye:.*The pin table was not read", output);
        Run(0, "lint @X.panel.yaml");
        Run(0, "check @X.panel.yaml --h-total 1100 --v-total 600 --clock 40MHz");
        Run(1, "check @X.panel.yaml --h-total 1201 --v-total 600 --clock 40MHz");
    }

    [Fact]
    public void Without_a_file_standard_output_is_the_spec_alone()
    {
        var draft = Draft(Timing());

        Assert.Equal(draft.SpecText, Run(0, "import @sheet.pdf").ReplaceLineEndings("\n"));
        Assert.Equal(draft.SpecText, (string?)Json(0, "import @sheet.pdf")["content"]);
    }

    [Fact]
    public void A_pdf_is_known_by_its_content_and_takes_another_model()
    {
        Save("download", PdfFile.Of(Cover(), Timing()));

        Assert.Contains(
            "model: Mine-1\n",
            Run(0, "import @download --model Mine-1").ReplaceLineEndings("\n"),
            StringComparison.Ordinal
        );
        Assert.Contains("--node is not for a datasheet", Run(2, "import @download --node a"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_pin_table_alone_is_imported_as_before()
    {
        Write("pins.md", "| Pin | Name |\n|---|---|\n| 1 | VDD |\n| 2 | GND |\n");

        Assert.DoesNotContain("DRAFT", Run(0, "import @pins.md"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_pdf_shows_its_progress()
    {
        var path = Save("sheet.pdf", PdfFile.Of([Cover(), Timing(), .. Enumerable.Repeat(new PdfPage(), 118)]));
        using var errors = new StringWriter();

        Assert.Equal(
            0,
            CommandLine.Run(["import", path, "-o", PathOf("X.panel.yaml")], new(TextWriter.Null, errors, false))
        );
        Assert.Equal("Read 50 of 120 pages.\nRead 100 of 120 pages.\n", errors.ToString());
    }
}
