using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Tests;

public sealed class LineAndCellTests
{
    [Theory]
    [InlineData("a, b ,,c", "a|b||c")]
    [InlineData("a, \"b,c\" ,d", "a|b,c|d")]
    [InlineData("\"say \"\"hi\"\"\",b", "say \"hi\"|b")]
    [InlineData("7\" panel,b\nc", "7\" panel|b/c")]
    [InlineData("\"a\r\nb\",c\r\n,,\r\nd", "a\nb|c/d")]
    [InlineData("a,\"never closed", "a|never closed")]
    public void A_quote_counts_only_at_the_start_of_a_cell(string text, string expected) =>
        Assert.Equal(
            expected,
            string.Join('/', CsvRows.Read(LinesOf(text), ',').Select(cells => string.Join('|', cells)))
        );

    [Fact]
    public void Borrowed_lines_are_a_text_reader_s_whatever_their_ends_and_wherever_a_block_stops()
    {
        var text = new string(new Random(16).GetItems<char>("ab \r\n", 100_000));
        using var expected = new StringReader(text);
        var lines = LinesOf(text);

        for (var number = 1; expected.ReadLine() is { } line; number++)
        {
            Assert.True(lines.TryBorrow(out var borrowed));
            Assert.Equal((line, number), (borrowed.ToString(), lines.Number));
        }

        Assert.False(lines.TryBorrow(out _));
    }

    private static InputLines LinesOf(string text) => new(new MemoryStream(Encoding.UTF8.GetBytes(text)), "file");
}
