using static PanelSdk.Tests.CSamples;

namespace PanelSdk.Tests;

public class CConditionTests
{
    private const string TwoWidths = "#if BIG\n#define W 800\n#else\n#define W 480\n#endif\n";

    [Theory]
    [InlineData($"#define BIG 1\n{TwoWidths}int x = W;", 800)]
    [InlineData($"#undef BIG\n{TwoWidths}int x = W;", 480)]
    [InlineData($"{TwoWidths}#if BIG\nint x = W;\n#endif", 800)]
    [InlineData($"{TwoWidths}#define W 3\nint x = W;", 3)]
    [InlineData("#if 0\nit's prose\n#elif 1 || OTHER\nint x = 2;\n#else\nint x = 3;\n#endif", 2)]
    [InlineData("#ifdef A\n#define W 5\n#else\n#define W 5\n#endif\nint x = W;", 5)]
    [InlineData("#ifndef H\n#define H\n#define N 2\n#endif\n#if N == 2\nint x = 1;\n#else\nint x = 0;\n#endif", 1)]
    [InlineData("#ifdef __cplusplus\nextern \"C\" {\n#endif\nint x = 6;\n#ifdef __cplusplus\n}\n#endif", 6)]
    [InlineData("#define A\n#undef B\n#if defined(A) && !defined B\nint x = 1;\n#else\nint x = 0;\n#endif", 1)]
    [InlineData("#if defined(A)\n#define W 1\n#else\n#define W 2\n#endif\n#ifndef A\nint x = W;\n#endif", 2)]
    public void A_condition_that_the_file_settles_is_followed(string text, long expected) =>
        Assert.Equal(expected, X(text).Number);

    [Fact]
    public void Two_definitions_under_an_undecided_condition_make_the_name_unknown()
    {
        var value = X($"{TwoWidths}int x = W + 1;");
        AssertUnknown(value, line: 6, "'W' has different definitions, at sample.c(2), sample.c(4)");
        AssertUnknown(value, line: 6, "'#if BIG' at sample.c(1)");
        Assert.Equal("W", value.Unknown!.Name);
    }

    [Theory]
    [InlineData("#define W 1\n#ifdef A\n#undef W\n#define W 2\n#endif\nint x = W;", 6, "different definitions")]
    [InlineData("#ifdef A\nconst int w = 1;\n#else\nconst int w = 2;\n#endif\nint x = w;", 6, "different definitions")]
    [InlineData("#ifdef A\n#define B 1\n#endif\nint x = 1\n#if B\n+ 1\n#endif\n;", 4, "'#if B'")]
    [InlineData("enum { P,\n#ifdef A\nQ,\n#endif\nR };\nint x = R;", 5, "'#ifdef A'")]
    public void What_depends_on_the_build_is_unknown(string text, int line, string cause) =>
        AssertUnknown(X(text), line, cause);

    [Theory]
    [InlineData("#ifdef A\n#define W 800\n#endif\nint x = W;")]
    [InlineData("#ifndef W\n#define W 800\n#endif\nint x = W;")]
    public void The_only_definition_is_read_with_a_note(string text)
    {
        Assert.Equal(800, X(text).Number);
        Assert.Contains("definition: W.", Assert.Single(Read(text).Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_field_is_known_only_if_every_build_gives_it_the_same_value()
    {
        var value = X(
            """
            struct t x = {
            #ifdef A
                .same = 1, .differs = 1, .once = 1
            #else
                .same = 1, .differs = 2
            #endif
            };
            """
        );
        Assert.Equal(1, value["same"]!.Number);
        AssertUnknown(value["differs"], line: 3, "different values, at sample.c(3), sample.c(5)");
        AssertUnknown(value["once"], line: 3, "depends on '#ifdef A'");
    }

    [Fact]
    public void Each_branch_has_its_own_definition()
    {
        var source = Read("#ifdef A\n#define W 1\nint x = W;\n#else\n#define W 2\nint x = W;\n#endif");
        Assert.Equal([1, 2], source.Definitions.Select(definition => definition.Value.Number));
    }

    [Fact]
    public void Branches_that_each_open_the_same_block_leave_later_code_in_its_own_function()
    {
        var source = Read(
            "void f(void) {\n#ifdef A\nif (a) {\n#else\nif (b) {\n#endif\n}\n}\nvoid g(void) { h.w = 1; }"
        );
        Assert.Equal("g", Assert.Single(source.Assignments).Function);
    }
}
