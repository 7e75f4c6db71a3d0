using Microsoft.CodeAnalysis.CodeFixes;

namespace PanelSdk.Tests;

public class FixAllTests
{
    [Theory]
    [InlineData(FixAllScope.Document)]
    [InlineData(FixAllScope.Project)]
    [InlineData(FixAllScope.Solution)]
    public async Task Every_call_in_the_scope_gets_its_own_nearest_values(FixAllScope scope)
    {
        string[] before = [File("A", "60, 1100, 1500", "60, 1100, 1125", "60, 900, 1000"), File("B", "70, 1100, 1125")];
        string[] after =
        [
            File("A", "60, 1100, 1212", "60, 1100, 1125", "60, 1030, 1090"),
            scope == FixAllScope.Document ? before[1] : File("B", "63, 1100, 1125"),
        ];

        Assert.Equal(after, await (await FixWorkspace.Open(before)).FixAll("Use the nearest", scope));
    }

    [Fact]
    public async Task A_call_with_another_mistake_is_left_alone()
    {
        var workspace = await FixWorkspace.Open(File("A", "60, 2200, 1125", "60, 1100, 1500", "60, 2100, 1125"));

        Assert.Equal(
            [File("A", "60, 1100, 1125", "60, 1100, 1500", "60, 1050, 1125")],
            await workspace.FixAll("Convert pixels", FixAllScope.Document)
        );
    }

    [Fact]
    public async Task A_fix_applies_also_where_the_menu_shows_it_under_another_title()
    {
        // In the second call, the smallest change is the change of the line count.
        var workspace = await FixWorkspace.Open(File("A", "60, 1150, 1200", "60, 1200, 1120"));

        Assert.Equal(
            [File("A", "60, 1150, 1159", "60, 1200, 1111")],
            await workspace.FixAll("Change one value: vTotalLines", FixAllScope.Document)
        );
    }

    private static string File(string name, params string[] arguments) =>
        $"class {name} {{ object[] all = [\n{string.Concat(arguments.Select(given => $"    new V500HJ1_PE8.Fhd60.Timing({given}), // kept\n"))}]; }}";
}
