namespace PanelSdk.Tests;

/// <summary>The analyzer sees a value wherever it can be proved.</summary>
public class ProvedValueTests
{
    internal const string Fhd60 = "using static PanelSdk.Panels.V500HJ1_PE8.Fhd60;\n";

    [Fact]
    public Task Every_way_to_write_a_call() =>
        Analysis.Expect(
            Fhd60
                + """
                using T = PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing;
                _ = new Timing(vTotalLines: {|PANEL001:1500|}, frameRateHz: 60, hTotalClocks: 1100);
                T targetTyped = new(60, 1100, {|PANEL001:0x5DC|});
                T[] collection = [new(60, 1100, 1125), new(60, 1100, {|PANEL001:1_500|})];
                Func<T> lambda = () => T.FromClock(74.25e6, {|PANEL001:(int)1400.7|}, 1125);
                PanelTiming converted = new T(60, {|PANEL001:HTotalClocks.Max + 1|}, 1125);

                class Base([Within(typeof(VTotalLines))] int lines)
                {
                    static readonly T Field = new(60, 1100, {|PANEL001:1500|});
                    T Property { get; } = new(60, 1100, {|PANEL001:1500|});
                    T Computed => new(60, 1100, {|PANEL001:1500 + 0 * 1|});
                    public Base() : this({|PANEL001:1500|}) { }
                    public int Lines => lines;
                }
                class Primary() : Base({|PANEL001:1500|});
                class Classic : Base { Classic() : base({|PANEL001:1500|}) { } }
                """
        );

    [Fact]
    public Task Members_and_locals_with_one_value() =>
        Analysis.Expect(
            Fhd60
                + """
                var once = 1500;
                int later;
                later = once / 2 * 2;
                var rate = 60;
                _ = new Timing(rate, 1100, {|PANEL001:once|});
                _ = new Timing(rate, 1100, {|PANEL001:later|});
                _ = new Timing(60, 1100, {|PANEL001:Config.Constant|});
                _ = new Timing(60, 1100, {|PANEL001:Config.ReadOnly|});
                _ = new Timing(60, 1100, {|PANEL001:Config.Stored|});
                _ = new Timing(60, 1100, {|PANEL001:Config.Computed|});
                _ = new Timing(60, 1100, {|PANEL001:Config.Returned|});
                _ = new Timing(60, 1100, {|PANEL001:new Config().Instance|});
                _ = new Timing(60, 1100, {|PANEL001:(int)Size.Tall|});
                _ = new Timing(60, 1100, {|PANEL001:(ushort)(Config.ReadOnly * 1.0)|});
                _ = new Timing(60, 1100, {|PANEL001:Timing.Typical.VTotalLines + 400|});
                _ = new Timing(60, 1100, Config.ReadOnly - 375);
                Action captured = () => _ = new Timing(60, 1100, {|PANEL001:once|});
                if (args.Length > 0) { _ = new Timing(60, 1100, {|PANEL001:once|}); }

                enum Size { Tall = 1500 }
                class Config
                {
                    public const int Constant = 1500;
                    public static readonly int ReadOnly = Constant;
                    public static int Stored { get; } = ReadOnly + 1;
                    public static int Computed => Stored;
                    public static int Returned { get { return 1500; } }
                    public readonly int Instance = 1500;
                }
                """
        );

    [Fact]
    public Task Each_arm_of_a_conditional() =>
        Analysis.Expect(
            Fhd60
                + """
                var big = args.Length > 0;
                _ = new Timing(60, 1100, big ? {|PANEL005:1500|} : 1125);
                _ = new Timing(big ? 60 : {|PANEL005:64|}, 1100, 1125);
                _ = new Timing(60, 1100, (big ? {|PANEL005:1500|} : args.Length));
                _ = new Timing(60, 1100, big ? 1125 : {|PANEL005:1400|});
                _ = new Timing(60, big ? 1100 : 1110, big ? 1125 : {|PANEL005:1400|});
                var lines = big ? 1500 : 1125;
                _ = new Timing(60, 1100, {|PANEL005:lines|});
                var alwaysBad = big ? 1500 : 1600;
                if (Environment.TickCount == 5) { _ = new Timing(60, 1100, {|PANEL001:alwaysBad|}); }
                _ = new Timing(60, 1100, args.Length switch { 0 => 1125, 1 => {|PANEL005:1500|}, 2 => {|PANEL005:1400|}, _ => throw new Exception() });
                """
        );

    [Fact]
    public Task With_is_checked_with_what_it_inherits() =>
        Analysis.Expect(
            Fhd60
                + """
                _ = Timing.Typical.With(vTotalLines: 1200);
                _ = Timing.Typical.With(vTotalLines: {|PANEL002:1400|});
                _ = Timing.Typical.With(hTotalClocks: 1030).With(vTotalLines: 1290);
                _ = Timing.Typical.With(hTotalClocks: 1180).With(vTotalLines: {|PANEL002:1200|});
                _ = Timing.Typical.With(null, {|PANEL002:1300|}, null);
                _ = Timing.Typical.{|PANEL002:With(hTotalClocks: 1300, vTotalLines: 1400)|};
                _ = Timing.Typical.With(vTotalLines: {|PANEL001:1500|}).With(frameRateHz: 60).With(hTotalClocks: 1100);
                var wide = Timing.FromClock(79_650_000, 1180, 1125);
                _ = wide.With(vTotalLines: {|PANEL002:1200|});
                _ = default(Timing).With(vTotalLines: {|PANEL002:1400|});
                void Unknown(Timing timing, int? lines)
                {
                    _ = timing.With(vTotalLines: 1300);
                    _ = timing.With(vTotalLines: {|PANEL002:1400|});
                    _ = Timing.Typical.With(hTotalClocks: 1220, vTotalLines: lines);
                }
                """
        );

    // 60 Hz × 1030 clocks × 1294 lines is 79.97 MHz, and 57 Hz × 1030 clocks × 1362 lines is 79.96 MHz.
    [Fact]
    public async Task A_partly_known_call_that_leaves_no_legal_choice()
    {
        var messages = await Analysis.Expect(
            Fhd60
                + """
                var any = args.Length;
                _ = {|PANEL002:new Timing(59, any, 1400)|};
                _ = new Timing(60, any, 1294);
                _ = new Timing(60, any, {|PANEL002:1295|});
                _ = new Timing(any, any, 1362);
                _ = new Timing(any, any, {|PANEL002:1363|});
                _ = Timing.FromClock({|PANEL002:60_000_000|}, any, any);
                _ = new Timing(any, any, any);
                """
        );

        Assert.StartsWith(
            "No line length makes this legal. At best, 60 Hz × 1030 clocks × 1295 lines needs 80.031 MHz; V500HJ1-PE8 Fhd60 allows 60 to 80 MHz (section 6.1).",
            messages[1]
        );
    }

    [Fact]
    public Task Porches_and_their_rules() =>
        Analysis.Expect(
            """
            _ = ACME_101.Wvga.Timing.FromPorches(33.3e6, 210, 6, 40, 22, 3, 20);
            _ = ACME_101.Wvga.Timing.FromPorches(33.3e6, 210, {|PANEL002:7|}, 40, 22, 3, 20);
            _ = ACME_101.Wvga.Timing.FromPorches(33.3e6, 210, 7, args.Length, 22, 3, 20);
            _ = ACME_101.Wvga.Timing.FromPorches(33.3e6, 210, 6, 40, 22, {|PANEL001:4|}, 20);
            _ = new ACME_101.Wvga.Timing({|PANEL001:0|}, 1056, 525);
            """,
            new SpecText(ExampleSpecs.Acme + "\n    rules: [h-sync + h-back-porch = 46]")
        );

    [Fact]
    public Task Every_way_to_write_a_delay() =>
        Analysis.Expect(
            """
            using static PanelSdk.Panels.V500HJ1_PE8;
            using static System.TimeSpan;
            _ = new PowerDelays(t5: FromMilliseconds(500), t6: FromSeconds(0.1), t4: FromTicks(5_000_000), t1: FromMicroseconds(500));
            _ = new PowerDelays(t5: {|PANEL001:FromMilliseconds(499)|});
            _ = new PowerDelays(t5: {|PANEL001:FromMilliseconds(499.9999)|});
            _ = new PowerDelays(t5: {|PANEL001:FromMilliseconds(499, 999)|}, t4: FromMilliseconds(499, microseconds: 1000));
            _ = new PowerDelays(t5: {|PANEL001:FromSeconds(0.4)|}, t4: FromSeconds(0, 500));
            _ = new PowerDelays(t2: {|PANEL001:FromSeconds(1)|}, t1: {|PANEL001:FromMinutes(1)|});
            _ = new PowerDelays(t1: {|PANEL001:FromMicroseconds(499)|}, t5: {|PANEL001:FromTicks(4_999_999)|});
            _ = new PowerDelays(t5: {|PANEL001:Zero|}, t2: {|PANEL001:MaxValue|}, t6: {|PANEL001:default(TimeSpan)|}, t4: default, t3: null);
            _ = new PowerDelays(t5: {|PANEL001:new TimeSpan(500)|}, t2: {|PANEL001:new TimeSpan(0, 0, 1)|}, t6: new TimeSpan(0, 0, 0, 0, 100));
            _ = new PowerDelays(t5: {|PANEL001:Config.Short|}, t4: Config.Short + Config.Short, t2: {|PANEL001:Config.Short * 2|});
            _ = new PowerDelays(t2: FromMilliseconds(20), t7: {|PANEL002:FromMilliseconds(21)|});
            _ = new PowerDelays(t2: FromMilliseconds(20), t7: FromMilliseconds(20));
            _ = new PowerDelays(t7: FromMilliseconds(200));
            _ = new PowerDelays(t7: {|PANEL002:FromMilliseconds(201)|});
            _ = new PowerDelays(t5: FromMilliseconds(args.Length), t4: FromSeconds(double.NaN));
            PowerDelays.TryCreate(out _, out _, t5: Zero);
            static class Config { public static readonly TimeSpan Short = FromMilliseconds(250); }
            """
        );

    [Fact]
    public async Task A_number_cast_to_a_connector() =>
        Assert.Equal(
            "V500HJ1-PE8 CNF1 has no pin 52; its pins are 1 to 51 (section 5.1).",
            (
                await Analysis.Expect(
                    """
                    using static PanelSdk.Panels.V500HJ1_PE8;
                    _ = (CNF1){|PANEL004:52|};
                    _ = (CNF1)51;
                    var index = 0;
                    _ = (CNF1){|PANEL004:index|};
                    _ = (CNF1)(index + 1);
                    _ = (CNF1)args.Length == (CNF1)0;
                    _ = (DayOfWeek)52;
                    """
                )
            )[0]
        );

    [Fact]
    public async Task One_mistake_is_one_diagnostic() =>
        Assert.Collection(
            await Analysis.Expect(
                """
                _ = new V420DK1_KS1.Uhd60.Timing(60, {|PANEL001:2250|}, 550);
                _ = new V420DK1_KS1.Uhd60.Timing({|PANEL001:120|}, 550, 1125);
                _ = new V500HJ1_PE8.Fhd60.Timing(60, {|PANEL001:2200|}, 1125);
                """
            ),
            message => Assert.Contains("swapped", message),
            message => Assert.Contains("legal in mode Fhd120", message),
            message => Assert.Contains("write 1100", message)
        );
}
