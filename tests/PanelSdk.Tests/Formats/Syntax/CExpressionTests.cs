using static PanelSdk.Tests.CSamples;

namespace PanelSdk.Tests;

public class CExpressionTests
{
    public static TheoryData<string, long> Expressions =>
        new()
        {
            { "(18 * 1000 * 1000)", 18_000_000 },
            { "9e6", 9_000_000 },
            { "6.5e+6", 6_500_000 },
            { "800U - 1", 799 },
            { "0U - 1", 4_294_967_295 },
            { "-7 / 2", -3 },
            { "7 / 2 * 2.0", 6 },
            { "8.2 * 1000000", 8_199_999 },
            { "33.3f * 1000000", 33_300_000 },
            { "(uint16_t)480 + (unsigned long) 1", 481 },
            { "(uint8_t)300", 44 },
            { "(int8_t)200", -56 },
            { "(uint32_t)-1 > 0", 1 },
            { "-1 < 0U", 0 },
            { "(double)1 / 2 * 4", 2 },
            { "0x1Fu + 010 + 0b11", 42 },
            { "1 + 2 * 3 << 1 | 1", 15 },
            { "3 > 2 ? 10 : 20", 10 },
            { "~0 & 0xff", 255 },
            { "4000000000 + 1", 4_000_000_001 },
        };

    [ToolFact("gcc")]
    public async Task The_expected_values_are_those_of_gcc()
    {
        using var bench = new ExportBench();
        var assertions = Expressions.Select(row => $"_Static_assert((long long)({row[0]}) == {row[1]}, \"{row[0]}\");");
        var source = bench.Save("values.c", string.Join('\n', assertions.Prepend("#include <stdint.h>")));
        await ExportBench.RunAsync("gcc", "-std=gnu11", "-w", "-fsyntax-only", source);
    }

    [Theory]
    [MemberData(nameof(Expressions))]
    [InlineData("16'000'000", 16_000_000)]
    [InlineData("static_cast<uint8_t>(257) + uint16_t(2)", 3)]
    [InlineData("FLAG_A | FLAG_C | BIT(4)", 21)]
    [InlineData("(polarity_t)true", 1)]
    [InlineData("0 && MISSING", 0)]
    [InlineData("1 ? 5 : MISSING", 5)]
    public void An_expression_has_the_value_that_C_gives_it(string expression, long expected) =>
        Assert.Equal(expected, X($"long x = {expression};").Number);

    [Theory]
    [InlineData("2 * WIDTH", "'WIDTH' is not defined")]
    [InlineData("FLAG_A | FLAG_B", "'FLAG_B' is not defined")]
    [InlineData("(WIDTH) - 1", "'WIDTH' is not defined")]
    [InlineData("MHZ(9) + 1", "'MHZ' is a function")]
    [InlineData("(pixels_t)800", "the type 'pixels_t'")]
    [InlineData("1 / 0", "divides by zero")]
    [InlineData("3000 * 1000 * 1000", "overflows")]
    [InlineData("1e30", "overflows")]
    [InlineData("1 << 40", "overflows")]
    [InlineData("800 480", "not a constant number")]
    [InlineData("09", "not a constant number")]
    [InlineData("\"800\"", "not a constant number")]
    public void What_cannot_be_evaluated_is_unknown_at_its_line(string expression, string cause) =>
        AssertUnknown(X($"\nlong x = {expression};"), line: 2, cause);

    [Theory]
    [InlineData("#define W 400 + 400\nint x = W * 2;", 1200)]
    [InlineData("#define MHZ(n) ((n) * \\  \n 1000000) // why\nint x = MHZ(9);", 9_000_000)]
    [InlineData("#define W 1\n// goes on \\\n#define W 2\nint x = W;", 1)]
    [InlineData("#define W 1\n#undef W\n#define W 2\nint x = W;", 2)]
    [InlineData("#define OF(p) p##_W\n#define LCD_W 7\nint x = OF(LCD);", 7)]
    [InlineData("typedef enum { A, B = 5, C, D = C * 2, E } e_t; int x = A + E;", 13)]
    [InlineData("enum class Size : int { W = 800 }; int x = Size::W;", 800)]
    [InlineData("static const int h = 2, w = h * 4; int x = w;", 8)]
    [InlineData("const int w = 2.5; int x = w * 2;", 4)]
    [InlineData("namespace n { constexpr uint16_t w{800}; } int x = n::w;", 800)]
    [InlineData("const struct t all[] = { { .w = 1 }, { .w = 2 } }; int x = all[1].w;", 2)]
    [InlineData("const int w = 1; void f(void) { int w = 3; int x = w; }", 3)]
    [InlineData("const char *page = R\"(it's /* {\n\")\"; int x = 4;", 4)]
    public void A_name_stands_for_its_macro_enum_or_constant(string text, long expected) =>
        Assert.Equal(expected, X(text).Number);

    [Theory]
    [InlineData("int w = 1; int x = w;", "may change")]
    [InlineData("void f(void) { int w = 1; if (big) w = 2; int x = w; }", "may change")]
    [InlineData("void f(void) { int w = 1; ask(&w); int x = w; }", "may change")]
    [InlineData("void f(void) { const int w = 1; } void g(void) { int x = w; }", "'w' is not defined")]
    [InlineData("const int w = 1; void f(int w) { int x = w; }", "'w'")]
    [InlineData("const int w = 1; void f(void) { int w; ask(&w); int x = w; }", "'w'")]
    [InlineData("const int a = b, b = a; int x = a;", "through itself")]
    public void A_variable_is_no_constant(string text, string cause) => AssertUnknown(X(text), line: 1, cause);
}
