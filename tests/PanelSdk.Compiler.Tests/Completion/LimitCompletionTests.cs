using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Tests.Completion;

public sealed class LimitCompletionTests
{
    private const string Spec = """
        format: 1
        model: P1
        vendor: Acme
        namespace: Rig
        interface: lvds
        modes:
          M:
            h-active: 1280
            v-active: 800
            clock: { min: 66.3, typ: 72.4, max: 79, unit: MHz }
            frame-rate: { min: 55, typ: 59.94, max: 65, unit: Hz }
            h-total: { min: 1380, typ: 1440, max: 1500 }
            v-total: { min: 824, typ: 838, max: 872 }
        power:
          delays:
            T1: { min: 0.57, typ: 1.5, max: 10, unit: ms }
            T2: { above: 0, max: 50, unit: ms }
        """;

    private const string Declarations = """
        class Board
        {
            [Within(typeof(P1.M.VTotalLines))] public int Field;
            [Within(typeof(P1.M.VTotalLines))] public int Lines { get; set; }
            public int this[[Within(typeof(P1.M.VTotalLines))] int lines] => 0;
            public Board() { }
            public Board([Within(typeof(P1.M.VTotalLines))] int lines) { }
            public static void Set(string name, [Within(typeof(P1.M.VTotalLines))] int lines) { }
            public static void Set(bool on, [Within(typeof(P1.M.HTotalClocks))] int clocks) { }
            public static void Show(P1.M.Timing? timing) { }
            public static void Word([Within(typeof(P1.M.VTotalLines))] ushort lines) { }
            public static void Byte([Within(typeof(P1.M.VTotalLines))] byte lines) { }
            public static void Ref([Within(typeof(P1.M.VTotalLines))] ref int lines) { }
            public static void Hz([Within(typeof(P1.M.ClockHz))] int hz) { }
            public static void Khz([Within(typeof(P1.M.ClockHz), PanelUnit.Kilohertz)] uint khz) { }
            public static void Mhz([Within(typeof(P1.M.ClockHz), PanelUnit.Megahertz)] decimal mhz) { }
            public static void WholeMhz([Within(typeof(P1.M.ClockHz), PanelUnit.Megahertz)] int mhz) { }
            public static void Rate([Within(typeof(P1.M.FrameRateHz))] float hz) { }
            public static void Both([Within(typeof(P1.M.FrameRateHz)), Within(typeof(V500HJ1_PE8.Fhd50.FrameRateHz))] double hz) { }
        }
        delegate void Writer([Within(typeof(P1.M.VTotalLines))] int lines);
        static class Extensions { public static void Write(this Board board, [Within(typeof(P1.M.VTotalLines))] int lines) { } }
        """;

    private const string Lines = "P1.M.VTotalLines.Min | P1.M.VTotalLines.Typ | P1.M.VTotalLines.Max";

    // The tests of one class run in turn, so they share one workspace and one run of the generator.
    private static readonly Editor Open = new(Spec, Declarations);

    [Theory]
    [InlineData("new P1.M.Timing(60, 1440, $);")]
    [InlineData("new P1.M.Timing(60, 1440,$")]
    [InlineData("new P1.M.Timing(60, 1440, VTo$);")]
    [InlineData("new P1.M.Timing(, , $);")]
    [InlineData("new P1.M.Timing(60, 1440, /* lines */$);")]
    [InlineData("new P1.M.Timing(60, 1440, // lines\n    $\nConsole.WriteLine();")]
    [InlineData("new P1.M.Timing(vTotalLines: $);")]
    [InlineData("new P1.M.Timing(vTotalLines: M$, frameRateHz: 60")]
    [InlineData("P1.M.Timing timing = new(60, 1440, $);")]
    [InlineData("P1.M.Timing timing = new(vTotalLines: $")]
    [InlineData("Board.Show(new(60, 1440, $));")]
    [InlineData("P1.M.Timing.Typical.With(vTotalLines: $);")]
    [InlineData("P1.M.Timing.TryCreate(60, 1440, $")]
    [InlineData("P1.M.Timing.TryFromClock(72e6, 1440, $, out _, out _);")]
    [InlineData("Board.Set(\"a\", $);")]
    [InlineData("new Board($);")]
    [InlineData("new Board().Write($);")]
    [InlineData("new Board()?.Write($);")]
    [InlineData("_ = new Board()[$];")]
    [InlineData("Writer write = null; write($);")]
    [InlineData("void Local([Within(typeof(P1.M.VTotalLines))] int lines) { } Local($);")]
    [InlineData("new Board().Lines = $")]
    [InlineData("new Board().Field = Ma$;")]
    [InlineData("_ = new Board { Lines = $ };")]
    [InlineData("class C : Board { C() : base($) { } }")]
    [InlineData("class C() : Board($);")]
    [InlineData("class C { [Within(typeof(P1.M.VTotalLines))] int _lines = $; }")]
    [InlineData("class C { [Within(typeof(P1.M.VTotalLines))] int Lines => $; }")]
    [InlineData("class C { void M([Within(typeof(P1.M.VTotalLines))] int lines = $) { } }")]
    [InlineData("class C { [return: Within(typeof(P1.M.VTotalLines))] int M() { return $ } }")]
    public async Task ALimitedPlaceListsItsLimitFirst(string code) =>
        Assert.Equal(Lines, Labels((await Open.Type(code).ListAsync()).Take(3)));

    [Theory]
    [InlineData("Board.Word($);", Lines)]
    [InlineData("Board.Hz($);", "(int)P1.M.ClockHz.Min | (int)P1.M.ClockHz.Typ | (int)P1.M.ClockHz.Max")]
    [InlineData("Board.Khz($);", "66300 | 72400 | 79000")]
    [InlineData("Board.Mhz($);", "66.3m | 72.4m | 79m")]
    [InlineData("Board.WholeMhz($);", "79")]
    [InlineData(
        "Board.Rate($);",
        "(float)P1.M.FrameRateHz.Min | (float)P1.M.FrameRateHz.Typ | (float)P1.M.FrameRateHz.Max"
    )]
    [InlineData("using static Rig.P1.M; Board.Word(VT$);", "VTotalLines.Min | VTotalLines.Typ | VTotalLines.Max")]
    [InlineData("using static Rig.P1.M.VTotalLines; var Max = 0; Board.Word($);", "Min | Typ | P1.M.VTotalLines.Max")]
    [InlineData("using V = Rig.P1.M.VTotalLines; Board.Word($);", "V.Min | V.Typ | V.Max")]
    [InlineData(
        "var P1 = 0; Board.Word($);",
        "Rig.P1.M.VTotalLines.Min | Rig.P1.M.VTotalLines.Typ | Rig.P1.M.VTotalLines.Max"
    )]
    [InlineData(
        "new P1.PowerDelays($);",
        "TimeSpan.FromTicks(5700) | TimeSpan.FromMilliseconds(P1.Power.T1Milliseconds.Typ) | TimeSpan.FromMilliseconds(P1.Power.T1Milliseconds.Max)"
    )]
    [InlineData("new P1.PowerDelays(t2: $);", "TimeSpan.FromMilliseconds(P1.Power.T2Milliseconds.Max)")]
    [InlineData(
        "V500HJ1_PE8.PowerDelays.TryCreate(out _, out _, t5: $);",
        "TimeSpan.FromMilliseconds(V500HJ1_PE8.Power.T5Milliseconds.Min)"
    )]
    public async Task WhatIsInsertedCompilesAndIsLegal(string code, string expected)
    {
        var offers = await Open.Type(code).OffersAsync();

        Assert.Equal(expected, Labels(offers));
        foreach (var offer in offers)
        {
            var diagnostics = await (await Open.CommitAsync(offer))
                .WithAnalyzers([new PanelAnalyzer()])
                .GetAllDiagnosticsAsync();
            Assert.Empty(
                diagnostics
                    .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                    .Select(diagnostic => diagnostic.ToString())
            );
        }
    }

    [Theory]
    [InlineData("Console.WriteLine($);")]
    [InlineData("Unknown($);")]
    [InlineData("var lines = $;")]
    [InlineData("Board.Set($);")]
    [InlineData("Board.Byte($);")]
    [InlineData("Board.Ref($);")]
    [InlineData("Board.Both($);")]
    [InlineData("Board.Word(1, $);")]
    [InlineData("Board.Word(other: $);")]
    [InlineData("Board.Word(P1.$);")]
    [InlineData("Board.Word(1 + $);")]
    [InlineData("Board.Word(\"$\");")]
    [InlineData("Board.Word(/* $ */);")]
    [InlineData("Board.Word( // $\n);")]
    [InlineData("Board.Word(Math.Abs($));")]
    [InlineData("Board.Word(830)$;")]
    [InlineData("new Board().Lines += $;")]
    [InlineData("P1.M.Timing.TryCreate(60, 1440, 838, $);")]
    public async Task ElsewhereNothingIsOffered(string code) => Assert.Empty(await Open.Type(code).OffersAsync());

    [Fact]
    public async Task EachOverloadThatStillFitsAddsItsLimit() =>
        Assert.Equal(
            $"{Lines} | {Lines.Replace("VTotalLines", "HTotalClocks")}",
            Labels(await Open.Type("Board.Set(unknown, $);").OffersAsync())
        );

    [Fact]
    public async Task AnOfferShowsItsValueAndTheConstantsTooltip()
    {
        var offers = await Open.Type("new V500HJ1_PE8.Fhd60.Timing(60, 1100, $);").OffersAsync();
        var description = await Open.DescribeAsync(offers[2]);
        var hover = await Open.Type("_ = V500HJ1_PE8.Fhd60.VTotalLines.$Max;").HoverAsync();

        Assert.Equal(["1090 lines", "1125 lines", "1480 lines"], offers.Select(offer => offer.InlineDescription));
        Assert.Equal($"int VTotalLines.Max = 1480\n{hover.Split('\n')[1]}", description);
        Assert.Equal("ClockHz.Min, 66.3 MHz", (await Open.Type("Board.Khz($);").OffersAsync())[0].InlineDescription);
    }

    [Fact]
    public async Task ADescriptionMarksItsDeclarationAsRoslynDoes()
    {
        async Task<IEnumerable<string>> MarksAsync(string code, string label)
        {
            var item = (await Open.Type(code).ListAsync()).Single(item => item.DisplayText == label);
            var description = await CompletionService
                .GetService(Open.Document)!
                .GetDescriptionAsync(Open.Document, item);
            return description!.TaggedParts.Where(part => part.Text.Length == 0).Select(part => part.Tag);
        }

        var roslyns = await MarksAsync("_ = P1.M.VTotalLines.$;", "Max");

        Assert.NotEmpty(roslyns);
        Assert.Equal(roslyns, await MarksAsync("Board.Word($);", "P1.M.VTotalLines.Max"));
    }

    [Fact]
    public async Task OffersJoinTheListThatTypingOpens() =>
        Assert.Equal(
            Lines,
            Labels(
                (await Open.Type("Board.Word(V$);").ListAsync(CompletionTrigger.CreateInsertionTrigger('V'))).Where(
                    Editor.IsOffer
                )
            )
        );

    [Fact]
    public async Task EveryPrefixOfAProgramIsSafe()
    {
        const string Program = """
            P1.M.Timing timing = new(60, hTotalClocks: 1440, /* c */ 838);
            Board.Set("a", new Board(830) { Lines = 830 }[830]);
            P1.PowerDelays.TryCreate(out var made, out _, t1: (1, b: 2));
            class C(int x = 1) : Board(x) { enum E { A = 1 } C() : this(1) { } int P { get { return 1; } } int M() => 1; }
            """;
        var offered = 0;
        for (var length = 0; length <= Program.Length; length++)
        {
            // The provider is called directly, since the service may swallow what it throws.
            var (provider, document) = (new LimitCompletionProvider(), Open.Type(Program[..length]).Document);
            var word = CompletionService
                .GetService(document)!
                .GetDefaultCompletionListSpan(SourceText.From(Program[..length]), length);
            await provider.ProvideCompletionsAsync(
                new(
                    provider,
                    document,
                    length,
                    word,
                    CompletionTrigger.Invoke,
                    await document.GetOptionsAsync(),
                    default
                )
            );
            offered += Program[..length].EndsWith("Lines = ", StringComparison.Ordinal)
                ? (await Open.OffersAsync()).Count
                : 0;
        }

        Assert.Equal(3, offered);
    }

    private static string Labels(IEnumerable<CompletionItem> items) =>
        string.Join(" | ", items.Select(item => item.DisplayText));
}
