using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Tests;

public sealed class DeviceTreeImportTests
{
    private const string Rest =
        "vactive = <480>; hfront-porch = <40>; hsync-len = <48>; hback-porch = <88>; vfront-porch = <13>; vsync-len = <3>; vback-porch = <32>; clock-frequency = <33000000>;";

    private const string Board = $$"""
        /dts-v1/;
        #include <dt-bindings/gpio/gpio.h>
        #define MHZ(n) ((n) * \
            1000000)
        #define JOIN(a, b) a ## b
        #define REVISION 2
        / {
            #address-cells = <1>; // it's a comment
            panel {
                compatible = "acme,ab-12", "panel-lvds";
                enable-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>; mac = [00 1a]; levels = /bits/ 8 <1 2>;
                width-mm = <154>; height-mm = <86>; data-mapping = "jeida-24";
                ports { port@0 { dual-lvds-odd-pixels; }; };
                display-timings {
                    native-mode = <&wide>;
                    narrow { hactive = <640>; {{Rest}} };
                    wide: timing@1 { hactive = <JOIN(8, 00)>; {{Rest}} interlaced; };
                    tv { hactive = <720>; {{Rest}} interlaced; };
                    gone: old { hactive = <320>; {{Rest}} };
                };
            };
        };
        /delete-node/ &gone;
        &wide {
            /delete-property/ interlaced;
        #if defined(REVISION) && REVISION > 1
            clock-frequency = <MHZ(30) MHZ(33) MHZ(30 + 10)>;
        #else
            this isn't read
        #endif
        };
        &{/panel/display-timings/timing@1} { hsync-len = <0x14>; };
        &pins { PIN(a-1, UP); };
        """;

    private const string Amlogic = AmlogicImportTests.Node;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void ReadsAWholeBoard(string newline)
    {
        var panel = Read(Board.ReplaceLineEndings(newline));

        Assert.Equal([800, 640], panel.Timings.Select(timing => timing.Horizontal.Active));
        Assert.Equal(
            new SourceTiming(new(30e6m, 33e6m, 40e6m), Axis(800, 40, 20, 88), Axis(480, 13, 3, 32))
            {
                Line = 17,
                IsInitial = true,
            },
            panel.Timings[0]
        );
        Assert.Equal(
            "acme AB-12 Lvds 2 Jeida 8 154 86",
            $"{panel.Vendor} {panel.Model} {panel.Link.Interface?.Value} {panel.Link.Lanes?.Value} {panel.Link.Mapping?.Value} {panel.Link.BitsPerColor?.Value} {panel.WidthMillimeters} {panel.HeightMillimeters}"
        );
        Assert.Collection(
            panel.Notes,
            note => Assert.Contains("'tv' is marked 'interlaced'", note),
            note => Assert.Contains("are not read: mac, levels.", note),
            note => Assert.Contains("dt-bindings/gpio/gpio.h", note)
        );
    }

    [Theory]
    [InlineData("narrow", 640)]
    [InlineData("&wide", 800)]
    [InlineData("/panel/display-timings/timing@1", 800)]
    [InlineData("demo", 1920)]
    public void PicksANode(string node, int width) =>
        Assert.Equal(width, Assert.Single(Read(Board + Amlogic, node).Timings).Horizontal.Active);

    [Theory]
    [InlineData("010", 8)]
    [InlineData("(2 + 3 * 4 - 1 - 1)", 12)]
    [InlineData("(1 << 4 | 3 & ~1)", 18)]
    [InlineData("(2 > 1 ? 100 / 8 % 7 : 9)", 5)]
    [InlineData("'A'", 65)]
    [InlineData("(-4 + 10UL)", 6)]
    public void EvaluatesCellsAsC(string cell, int value) =>
        Assert.Equal(value, Read($"panel-timing {{ hactive = <{cell}>; {Rest} }};").Timings[0].Horizontal.Active);

    [Theory]
    [InlineData(
        $"t {{\nhactive = <WIDTH>; {Rest} }};",
        "board.dts(2): 'hactive' cannot be evaluated: the macro 'WIDTH'"
    )]
    [InlineData($"t {{ hactive = <1 2>; {Rest} }};", "<min typ max>")]
    [InlineData($"t {{ hactive = <(1 / 0)>; {Rest} }};", "divides by zero")]
    [InlineData($"t {{ hactive = /bits/ 16 <8>; {Rest} }};", "32-bit cells")]
    [InlineData($"t {{ hactive = <8> {Rest} }};", "Add its ';'")]
    [InlineData($"t {{ hactive = <8>; doubleclk; {Rest} }};", "'doubleclk'")]
    [InlineData("/ { panel { compatible = \"acme,x\"; }; };", "timing is in the driver")]
    [InlineData(Board + Amlogic, "/lcd/lvds_0 (Demo) at board.dts(33)")]
    public void NamesTheFault(string text, string message) => Assert.Contains(message, Refusal(text));

    [Fact]
    public void RefusesInputPastItsLimits()
    {
        Assert.Contains("Nodes nest deeper", Refusal("/dts-v1/;" + string.Concat(Enumerable.Repeat("a {", 9999))));
        Assert.Contains("Expressions nest deeper", Refusal($"t {{ hactive = <{new string('(', 9999)}>; }};"));
        Assert.Contains(
            "Macros expand past",
            Refusal(
                string.Concat(
                    Enumerable.Range(0, 40).Select(n => $"#define M{n} M{n + 1} M{n + 1} {new string('x', 200)}\n")
                ) + "/ { a = <M0>; };"
            )
        );
    }

    [Fact]
    public void FollowsOnlyIncludesBesideTheSource()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var inner = folder.CreateSubdirectory("board").FullName;
            File.WriteAllText(Path.Combine(folder.FullName, "above.dtsi"), "&t { hactive = <1>; };");
            File.WriteAllText(
                Path.Combine(inner, "lcd.dtsi"),
                $"/ {{ t: panel-timing {{ hactive = <800>; {Rest} }}; }};"
            );
            File.WriteAllText(Path.Combine(inner, "loop.dtsi"), "#include \"loop.dtsi\"");
            PanelDraft Including(string text) =>
                Importers.Read(new(Path.Combine(inner, "board.dts"), Encoding.UTF8.GetBytes(text), null));

            var panel = Including("/include/ \"lcd.dtsi\"\n#include \"../above.dtsi\"\n");

            Assert.Equal(800, panel.Timings[0].Horizontal.Active);
            Assert.Contains("../above.dtsi", Assert.Single(panel.Notes));
            Assert.Contains(
                "includes itself",
                Assert.Throws<InputFileException>(() => Including("#include \"loop.dtsi\"")).Message
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void DamagedFilesAreReadOrRefused()
    {
        var (random, read) = (new Random(6), 0);
        for (var round = 0; round < 1500; round++)
        {
            var text = Mutations.Mutate(round % 2 == 0 ? Board : Amlogic, random);
            var exception = Record.Exception(() =>
                Read(text).ToSetup().Check(PanelCatalog.All[round % PanelCatalog.All.Count])
            );
            Assert.True(exception is null or InputFileException, $"{exception}\n{text}");
            read += exception is null ? 1 : 0;
        }

        Assert.InRange(read, 100, 1400);
    }

    private static SourceAxis Axis(int active, int front, int sync, int back) =>
        new(active, null, SourceRange.Only(front), SourceRange.Only(sync), SourceRange.Only(back));

    private static PanelDraft Read(string text, string? node = null) =>
        Importers.Read(new("board.dts", Encoding.UTF8.GetBytes(text), node));

    private static string Refusal(string text) => Assert.Throws<InputFileException>(() => Read(text)).Message;
}
