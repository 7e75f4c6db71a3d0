using System.Text;
using PanelSdk.Datasheets;

namespace PanelSdk.Tests;

public sealed class TextSheetTests : DraftRig
{
    private const string Markdown = """
        # 3. Electrical Characteristics

        | Item | Symbol | Min. | Typ. | Max. | Unit |
        |---|---|---|---|---|---|
        | Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V |
        | Standby current | ISB | - | - | 25 | µA |
        """;

    private const string Tabs =
        "3. Electrical Characteristics\n\n\nItem\tSymbol\tMin.\tTyp.\tMax.\tUnit\nSupply voltage\tVDD\t3.0\t3.3\t3.6\tV\nStandby current\tISB\t\t\t25\tµA\n";

    private const string Spaces = """
        3. Electrical Characteristics


        Item               Symbol    Min.    Typ.    Max.    Unit
        Supply voltage     VDD       3.0     3.3     3.6     V
        Standby current    ISB                       25      µA
        """;

    private const string Recognised = """
        3. Electrical Characteristics


        Item Symbol Min. Typ. Max. Unit
        Supply voltage VDD 3.0 3.3 3.6 V
        Standby current ISB - - 25 µA
        """;

    [Theory]
    [InlineData(Markdown)]
    [InlineData(Tabs)]
    [InlineData(Spaces)]
    [InlineData(Recognised)]
    public void Each_layout_gives_the_values_with_their_lines(string text)
    {
        var draft = DraftOfText(text);

        Assert.Matches("vdd: { min: 3.0, typ: 3.3, max: 3.6, unit: V,.*# line 5\n", draft.SpecText);
        Assert.Matches("isb: { max: 25, unit: \"?[uµ]A.*# line 6\n", draft.SpecText);
    }

    [Fact]
    public void A_stray_zero_byte_is_named_with_its_line()
    {
        Write("sheet.txt", Spaces.Replace("VDD", "VDD\0", StringComparison.Ordinal));

        Assert.Contains(
            "sheet.txt(5): This line has a zero byte",
            Run(2, "import @sheet.txt"),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("iso-8859-1", "\n")]
    public void Encoding_and_line_ends_change_nothing(string encodingName, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] saved = [.. encoding.GetPreamble(), .. encoding.GetBytes(Markdown.ReplaceLineEndings(lineEnd))];

        Assert.Equal(DraftOfText(Markdown).SpecText, DraftOf("sheet.txt", saved).SpecText);
    }

    [Theory]
    [InlineData("Supply current IDD 25 mA")]
    [InlineData("Supply current IDD 25 40 mA")]
    public void Without_positions_too_few_numbers_have_no_column(string row) =>
        Doubts(DraftOfText($"{Recognised}\n{row}"), "idd", row);

    [Fact]
    public void Form_feeds_give_pages() =>
        Assert.Matches("vdd: .*# page 2\n", DraftOfText($"Cover\n\f{Spaces}").SpecText);

    private DatasheetDraft DraftOfText(string text) => DraftOf("sheet.txt", Encoding.UTF8.GetBytes(text));
}
