using PanelSdk.Formats;
using static PanelSdk.Tests.CSamples;

namespace PanelSdk.Tests;

public class CFileTests
{
    private const string Statements = """
        static void board_init(Handle *h)
        {
            Handle lcd = {0};
            /* lcd.Init.Sync = 1; */
            lcd.Init.Sync = 40;
            if (h) h->Init.Sync = 9; else (*h).Init.Sync = 10;
            switch (n) { case 1: lcd.Layers[0].Width = 480; break; }
            lcd.Init.Flags = 1;
            lcd.Init.Flags |= 2;
        #ifdef WIDE
            lcd.Init.Total = 900;
        #endif
        }
        Board::Board(int n) : pins(n) { cfg.clock = 9e6; }
        """;

    [Theory]
    [InlineData("struct t x = { .flags.edge = true, .flags.idle = 0 };")]
    [InlineData("struct t x = { .flags = { .edge = 1 }, .flags.idle = 0, };")]
    [InlineData("struct t x = { .flags = (struct f){ .edge = 1 } };")]
    [InlineData("struct t x __initconst = { flags: { edge: 1 } };")]
    [InlineData("class A { public: const t x{ .flags{ .edge = 1 } }; };")]
    [InlineData("const struct f other = { .edge = 1 }; struct t x = { .flags = &other };")]
    [InlineData("const struct f all[] = { {0}, { .edge = 1 } }; struct t x = { .flags = &all[1] };")]
    [InlineData("static struct { struct f flags; } x = { .flags = { .edge = 0, .edge = 1 } };")]
    [InlineData("#define x() \\\n { .flags.edge = ON, }\n#define ON 1")]
    [InlineData("#define x ((t){ .flags = { .edge = 1 } })")]
    [InlineData("#define T(e) { .flags.edge = e }\nvoid f() { t x = T(1); }")]
    public void A_field_is_found_however_it_is_nested(string text)
    {
        Assert.Equal(1, X(text)["flags.edge"]!.Number);
        Assert.Null(X(text)["flags.other"]);
    }

    [Fact]
    public void Lists_and_strings_keep_their_lines()
    {
        var value = X("struct t x = {\n.name = \"a,\" \"b\",\n.porch = { 1, 2,\n3 } };");
        Assert.Equal("a,b", value["name"]!.Quoted);
        Assert.Equal(
            [(1, 3), (2, 3), (3, 4)],
            value["porch"]!.Items!.Select(item => ((int)item.Number!, item.Place.Line))
        );
    }

    [Fact]
    public void Entries_by_position_take_the_names_of_the_fields()
    {
        var value = X("struct t x = { 1, .c = 3, 4 };").WithFields("a", "b", "c", "d");
        Assert.Equal([1, null, 3, 4], "a b c d".Split(' ').Select(name => value[name]?.Number));
    }

    [Theory]
    [InlineData("struct t x = { COMMON_FIELDS, .b = 1 };", "'COMMON_FIELDS' is not defined")]
    [InlineData("struct t x = BOARD_TIMING();", "'BOARD_TIMING' is a function")]
    [InlineData("struct t x = { 800, 480 };", "names no field")]
    [InlineData("#define x(w) { .a = w }\n#define w 3", "'w' is a parameter of the macro 'x'")]
    public void A_field_that_may_be_set_out_of_sight_is_not_taken_for_zero(string text, string cause) =>
        AssertUnknown(X(text)["a"], line: 1, cause);

    [Fact]
    public void An_assignment_has_its_path_function_and_line()
    {
        var found = Read(Statements)
            .Assignments.Select(one => $"{one.Function} {one.Place.Line} {one.Target} {one.Value.Number}");
        string[] expected =
        [
            "board_init 5 lcd.Init.Sync 40",
            "board_init 6 h.Init.Sync 9",
            "board_init 6 h.Init.Sync 10",
            "board_init 7 lcd.Layers[0].Width 480",
            "board_init 8 lcd.Init.Flags 1",
            "board_init 9 lcd.Init.Flags ",
            "board_init 11 lcd.Init.Total ",
            "Board 14 cfg.clock 9000000",
        ];
        Assert.Equal(expected, found);
    }

    [Fact]
    public void Assignments_fold_into_one_value_for_each_variable()
    {
        var variables = Read(Statements)
            .AssignedVariables()
            .ToDictionary(variable => variable.Name, variable => variable.Value);
        Assert.Equal(40, variables["lcd"]["Init.Sync"]!.Number);
        Assert.Null(variables["lcd"]["Init.Other"]);
        AssertUnknown(variables["lcd"]["Init.Flags"], line: 8, "different values");
        AssertUnknown(variables["lcd"]["Init.Total"], line: 11, "'#ifdef WIDE'");
        AssertUnknown(variables["h"]["Init.Sync"], line: 6, "different values");
    }

    [Theory]
    [InlineData("t.edge = 1;", 1)]
    [InlineData("if (old) t.edge = 1;", null)]
    [InlineData("if (old) { t.edge = 1; }", null)]
    public void Only_a_statement_that_surely_runs_replaces_an_initial_zero(string statement, int? expected)
    {
        var variable = Assert.Single(
            Read($"void f(void) {{ T t = {{ .edge = 0 }}; {statement} }}").AssignedVariables()
        );
        Assert.Equal(expected, variable.Value["edge"]!.Number);
    }

    [Fact]
    public void A_header_beside_the_file_is_read()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            File.WriteAllText(
                Path.Combine(folder.FullName, "board.h"),
                "#ifndef B\r\n#define B\r\n#include \"board.h\"\r\n#define W 800\r\n#endif"
            );
            var path = Path.Combine(folder.FullName, "main.c");
            File.WriteAllText(path, "#include <sdk.h>\n#include \"board.h\"\nint x = W;");
            var source = CFile.Read(InputFile.Read(path, node: null));
            Assert.Equal(800, Assert.Single(source.Definitions).Value.Number);
            Assert.Equal(["sdk.h"], source.UnreadIncludes);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static TheoryData<string, string> BrokenFiles =>
        new()
        {
            { "int x = { 1,", "never closed" },
            { "#if A\nint x;", "never closed" },
            { "#endif", "has no #if" },
            { $"int x = {new string('{', 100)}{new string('}', 100)};", "limit of 64" },
            { $"int x = {new string('(', 100)}1{new string(')', 100)};", "limit of 64" },
            { new string('{', 100), "limit of 64" },
            { Chain(n => $"#define M{n} M{n + 1} M{n + 1}\n") + "int x = M0;", "Macros expand past the limit" },
            { Chain(n => $"const int c{n} = c{n + 1} + c{n + 1};") + "int x = c0;", "refer to each other" },
        };

    [Theory]
    [MemberData(nameof(BrokenFiles))]
    public void A_broken_or_endless_file_is_refused(string text, string cause)
    {
        var error = Assert.Throws<InputFileException>(() => X(text).Number);
        Assert.Contains(cause, error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused()
    {
        const string Whole =
            $"enum {{ A, B = 2 }};\n#define T(a) {{ .a = a, [1] = {{ 2 }} }}\nconst t x = T(B), y{{ (int)x.a, &x }};\n{Statements}";
        const string Marks = "{}()[],;=.&#:*";
        ImportSamples.AssertNeverCrashes(random =>
        {
            var at = random.Next(Whole.Length - 8);
            var source = Read(Whole.Remove(at, random.Next(8)).Insert(at, Marks[random.Next(Marks.Length)].ToString()));
            var values = source.Definitions.Concat(source.AssignedVariables()).Select(definition => definition.Value);
            var draft = new PanelDraft();
            draft.Notes.AddRange(
                values.Select(value =>
                    $"{value.Number} {value["Init.Sync"]?.Number} {value.WithFields("a")["a"]?.Number}"
                )
            );
            return draft;
        });
    }

    private static string Chain(Func<int, string> link) => string.Concat(Enumerable.Range(0, 40).Select(link));
}
