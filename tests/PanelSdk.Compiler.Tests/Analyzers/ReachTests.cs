using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Tests;

/// <summary>The analyzer skips code by its text. Each case here reaches a limit from a file or a line that hardly shows it.</summary>
public class ReachTests
{
    private const string Timing = "V500HJ1_PE8.Fhd60.Timing";
    private const string Within = "[Within(typeof(V500HJ1_PE8.Fhd60.VTotalLines))]";
    private const string Make = $"_ = new {Timing}(60, 1100, lines);";
    private const string Helper = $"static class Board {{ public static void Apply(int lines) {{ {Make} }} }}";
    private const string HelperWithResult =
        $"static class Board {{ public static int Apply(int lines) {{ {Make} return 1; }} }}";

    private static readonly Type[] SdkTypes = typeof(PanelCatalog).Assembly.GetExportedTypes();

    /// <summary>Declarations, and a statement in another file that gives 1500 lines where 1480 is the most.</summary>
    public static TheoryData<string, string> Ways =>
        new()
        {
            { Helper, "Board.Apply(1500);" },
            { Helper + " static class Rack { public static void Run(int n) { Board.Apply(n); } }", "Rack.Run(1500);" },
            { $"global using T = PanelSdk.Panels.{Timing};", "_ = new T(60, 1100, 1500);" },
            { $"global using t = PanelSdk.Panels.{Timing};", "_ = new t(60, 1100, 1500);" },
            { "global using static PanelSdk.Panels.V500HJ1_PE8.Fhd60;", "_ = Timing.Typical.With(vTotalLines: 1500);" },
            { "global using static Board; " + Helper, "Apply(1500);" },
            { $"static class Board {{ public static {Timing}? Now; }}", "Board.Now = new(60, 1100, 1500);" },
            {
                $"static class Board {{ public static {Timing}? Now; }}",
                "var now = Board.Now;\nnow = new /* */ (60, 1100, 1500);"
            },
            { $"static class Board {{ public static void apply(int lines) {{ {Make} }} }}", "Board.apply(1500);" },
            { $"static class board {{ public static void Apply(int lines) {{ {Make} }} }}", "board.Apply(1500);" },
            { $"static class Ölweg {{ public static void Größe(int lines) {{ {Make} }} }}", "Ölweg.Größe(1500);" },
            { $"static class Board {{ public static void Apply(this int lines) {{ {Make} }} }}", "1500.Apply();" },
            { $"class Board {{ public Board(int lines) {{ {Make} }} }}", "_ = new Board(1500);" },
            { $"class Board {{ public Board(int lines = 1500) {{ {Make} }} }}", "Board board;\nboard = new();" },
            {
                $"class Board {{ public Board(int lines) {{ {Make} }} }} class Rack : Board {{ public Rack(int n) : base(n) {{ }} }}",
                "_ = new Rack(1500);"
            },
            {
                $"class Board : System.Collections.Generic.List<string> {{ public void Add(int lines) {{ {Make} }} }} class Rack : Board {{ }}",
                "_ = new Rack { 1500 };"
            },
            {
                $"static class Board {{ public static void Add(this System.Collections.ArrayList list, {Within} int lines, int spare) {{ }} }}",
                "_ = new System.Collections.ArrayList { { 1500, 0 } };"
            },
            {
                $"class Board {{ public int this[{Within} int lines] => 0; }}",
                "var board = new Board();\n_ = board[1500];"
            },
            {
                $"class Board : System.Collections.Generic.List<string> {{ public void Add({Within} int lines) {{ }} }}",
                "_ = new Board { 1125, 1500 };"
            },
            { $"delegate void Setter({Within} int lines);", "Setter set = _ => { };\nset(1500);" },
            {
                $"static class Board {{ public static void Set({Within} int lines) {{ }} }}",
                "Action<int> set;\nset = Board.Set;\nset(1500);"
            },
            {
                $"global using W = PanelSdk.WithinAttribute; static class Board {{ [W(typeof(V500HJ1_PE8.Fhd60.VTotalLines))] public static int lines; }}",
                "Board.lines = 1500;"
            },
            { Helper, "First(1500);\nvoid First(int n) => Second(n);\nvoid Second(int n) => Board.Apply(n);" },
            { Helper, @"\u0042oard.App\u006cy(1500);" },
            { Helper, "@Board.\u00a0@Apply(1500);" },
            { Helper, "Board.App\u200dly(1500);" },
            { Helper, "_ = \"http://rig\"; Board.Apply(1500);" },
            { Helper, "/* // */ Board.Apply(1500);" },
            { Helper, "// a\u2028Board.Apply(1500);" },
            { HelperWithResult, "_ = $\"http://{Board.Apply(1500)}\";" },
            { HelperWithResult, "_ = 2 /* half *// Board.Apply(1500);" },
            { Helper, "again: Board.Apply(1500); /* Apply */ /* Apply */" },
            { Helper, "checked { Board.Apply(1500); }" },
            { Helper, "using var held = new System.IO.MemoryStream();\nBoard.Apply(1500);" },
        };

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task A_fault_is_found_once_by_each_way_to_a_limit(string declarations, string statements)
    {
        var caller = $"class Caller {{ void Run() {{ Idle();\n{statements}\nIdle(); }} void Idle() {{ }} }}";

        await AssertOneFaultIn(caller, new(declarations));
    }

    [Theory]
    [InlineData(Helper, "class Caller { Action Run = () => Board.Apply(1500); }")]
    [InlineData(Helper, "class Caller { int Lines { set { Board.Apply(1500); } } }")]
    [InlineData(
        $"class Board {{ public Board(int lines) {{ {Make} }} }}",
        "class Caller : Board { Caller() : base(1500) { } }"
    )]
    [InlineData($"class Board {{ public Board(int lines) {{ {Make} }} }}", "class Caller() : Board(1500);")]
    [InlineData(
        $"class Board {{ protected void Apply(int lines) {{ {Make} }} }} partial class Caller : Board;",
        "partial class Caller { void Run() { Apply(1500); } }"
    )]
    [InlineData(
        $"interface IBoard {{ [return: Within(typeof(V500HJ1_PE8.Fhd60.VTotalLines))] int Lines(); }}",
        "class Caller : IBoard { public int Lines() { return 1500; } }"
    )]
    [InlineData(
        $"class RowsAttribute : Attribute {{ public RowsAttribute({Within} int lines) {{ }} }}",
        "[Rows(1500)] class Caller;"
    )]
    [InlineData($"partial class Program {{ static void Apply(int lines) {{ {Make} }} }}", "Apply(1500);")]
    public Task A_fault_is_found_in_each_kind_of_member(string declarations, string caller) =>
        AssertOneFaultIn(caller, new(declarations));

    [Theory]
    [InlineData("Board.Set(1500);", false)]
    [InlineData("Board.Set(1500);", true)]
    [InlineData("1500.Send();", false)]
    [InlineData("1500.Send();", true)]
    [InlineData("Rack.First.Lines = 1500;", false)]
    [InlineData("Rack.First.Lines = 1500;", true)]
    public async Task A_limit_in_a_library_is_reached(string statement, bool isInSameSolution)
    {
        var boards = new TestProject(
            $"public class Board {{ public static void Set({Within} int lines) {{ }} {Within} public int Lines {{ get; set; }} }}"
                + $"public static class Sending {{ public static void Send({Within} this int lines) {{ }} }}"
        ).Compile();

        // This one has no reference to the SDK.
        var racks = CSharpCompilation.Create(
            "Racks",
            [CSharpSyntaxTree.ParseText("public static class Rack { public static Board First = new Board(); }")],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location), boards.ToMetadataReference()],
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        var project = new TestProject
        {
            References = [.. new[] { boards, racks }.Select(library => ReferenceTo(library, isInSameSolution))],
        };

        await AssertOneFaultIn($"class Caller {{ void Run() {{ {statement} }} }}", project);
    }

    [Theory]
    [InlineData("_ = (V500HJ1_PE8.CNF1)99;", "PANEL004")]
    [InlineData("_ = (ACME_101.CN1)99;", "PANEL004")]
    [InlineData(
        "_ = ACME_101.Wxga60.Timing.Typical;\nvar typical = Own.Typical;\n_ = typical.With(vTotalLines: 900);",
        "PANEL001"
    )]
    public async Task A_panel_of_the_project_is_reached_like_a_built_in_one(string statements, string id)
    {
        var project = new TestProject(
            "static class Own { public static readonly ACME_101.Wxga60.Timing Typical = ACME_101.Wxga60.Timing.Typical; }",
            new SpecText(ExampleSpecs.Acme)
        );

        var found = await Analysis.Of(With($"class Caller {{ void Run() {{ {statements} }} }}", project));

        Assert.Equal(id, Assert.Single(found).Id);
    }

    [Fact]
    public async Task A_chain_of_files_of_any_length_is_followed()
    {
        // Each file comes before the one that it leads to, so each round of the search finds just one more.
        const int Length = 40;
        var links = Enumerable
            .Range(0, Length)
            .Select(index => CSharpSyntaxTree.ParseText($"class Link{index} : Link{index + 1};"));
        var last = CSharpSyntaxTree.ParseText($"class Link{Length} {{ public void Apply(int lines) {{ {Make} }} }}");
        var caller = CSharpSyntaxTree.ParseText("class Caller { void Run(Link0 link) { link.Apply(1500); } }");

        var found = await Analysis.Of(
            new TestProject()
                .CreateCompilation()
                .RemoveAllSyntaxTrees()
                .AddSyntaxTrees([CSharpSyntaxTree.ParseText(TestProject.Usings), caller, .. links, last])
        );

        Assert.Equal("PANEL005", Assert.Single(found).Id);
    }

    [Fact]
    public async Task An_edit_to_one_file_changes_what_the_others_reach()
    {
        var analyzer = new PanelAnalyzer();
        var before = With("class Caller { void Run() { Board.Apply(1500); } }", new(Helper.Replace(Make, "")));
        var board = before.SyntaxTrees.First();
        var after = before.ReplaceSyntaxTree(
            board,
            board.WithChangedText(Microsoft.CodeAnalysis.Text.SourceText.From(Helper))
        );

        Assert.Empty(await before.WithAnalyzers([analyzer]).GetAnalyzerDiagnosticsAsync());
        Assert.Single(await after.WithAnalyzers([analyzer]).GetAnalyzerDiagnosticsAsync());
    }

    /// <summary>A new name here must go into <c>ProjectLeads.CheckedCalls</c>, or its calls are not checked.</summary>
    [Fact]
    public void The_SDK_has_limits_only_on_the_calls_that_the_analyzer_looks_for()
    {
        static bool IsLimited(ICustomAttributeProvider part) => part.IsDefined(typeof(WithinAttribute), inherit: false);

        var limited = SdkTypes
            .SelectMany(type => type.GetMembers())
            .Where(member =>
                IsLimited(member) || (member is MethodBase method && method.GetParameters().Any(IsLimited))
            )
            .Select(member => member is ConstructorInfo ? member.DeclaringType!.Name : member.Name);

        Assert.Equal(
            ["Dimming", "FromClock", "FromPorches", "PowerDelays", "Timing", "With"],
            limited.Distinct().Order()
        );
    }

    /// <summary>The analyzer takes a file that names none of the SDK's types to be out of its reach.</summary>
    [Fact]
    public void Each_extension_method_of_the_SDK_takes_one_of_its_types()
    {
        var extensions = SdkTypes
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(ExtensionAttribute)))
            .ToList();

        Assert.NotEmpty(extensions);
        Assert.All(extensions, method =>
            Assert.Contains(method.GetParameters(), parameter =>
                parameter.ParameterType.Assembly == method.DeclaringType!.Assembly
            )
        );
    }

    private static MetadataReference ReferenceTo(Compilation library, bool isInSameSolution)
    {
        if (isInSameSolution)
        {
            return library.ToMetadataReference();
        }

        using var image = new MemoryStream();
        Assert.Empty(library.Emit(image).Diagnostics.Where(IsError));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static Compilation With(string caller, TestProject project)
    {
        var tree = CSharpSyntaxTree.ParseText(caller, project.ParseOptions, "Caller.cs");
        var compilation = project.Compile().AddSyntaxTrees(tree);
        if (tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement))
        {
            compilation = compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication));
        }

        Assert.Empty(compilation.GetDiagnostics().Where(IsError));
        return compilation;
    }

    private static async Task AssertOneFaultIn(string caller, TestProject project)
    {
        var found = Assert.Single(await Analysis.Of(With(caller, project)));

        Assert.Equal("Caller.cs", found.Location.SourceTree?.FilePath);
        Assert.Matches("1,?500", found.GetMessage(System.Globalization.CultureInfo.InvariantCulture));
    }
}
