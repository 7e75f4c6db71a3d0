using static PanelSdk.Tests.ProvedValueTests;

namespace PanelSdk.Tests;

/// <summary>The analyzer is silent on whatever it cannot prove.</summary>
public class NoFalseAlarmTests
{
    [Theory]
    [InlineData("lines = 1125;")]
    [InlineData("lines -= args.Length;")]
    [InlineData("while (lines > 1125) lines--;")]
    [InlineData("(lines, _) = (1125, 0);")]
    [InlineData("System.Threading.Interlocked.Exchange(ref lines, 1125);")]
    [InlineData("int.TryParse(args[0], out lines);")]
    [InlineData("ref var alias = ref lines; alias = 1125;")]
    [InlineData("Action change = () => lines = 1125; change();")]
    [InlineData("Change(); void Change() => (lines) = 1125;")]
    [InlineData("lines.Reset();")]
    public Task A_local_that_may_change(string change) =>
        Analysis.Expect(
            $$"""
            {{Fhd60}}
            var lines = 1500;
            {{change}}
            _ = new Timing(60, 1100, lines);
            static class Extensions { public static void Reset(this ref int value) => value = 1125; }
            """
        );

    [Fact]
    public Task A_member_that_may_have_another_value() =>
        Analysis.Expect(
            Fhd60
                + """
                _ = new Timing(60, 1100, Config.Mutable);
                _ = new Timing(60, 1100, Config.SetByStaticConstructor);
                _ = new Timing(60, 1100, Config.Settable);
                _ = new Timing(60, 1100, Config.Cycle);
                _ = new Timing(60, 1100, new Config().SetByConstructor);
                _ = new Timing(60, 1100, new Config().SetByOtherPart);
                _ = new Timing(60, 1100, new Config().SetByOut);
                _ = new Timing(60, 1100, new Config().Init);
                _ = new Timing(60, 1100, new Config().Virtual);
                _ = new Timing(60, 1100, default(Value).Offset + 1125);

                partial class Config
                {
                    public static int Mutable = 1500;
                    public static readonly int SetByStaticConstructor = 1500;
                    public static int Settable { get; set; } = 1500;
                    public static int Cycle => Cycle + 1500;
                    public readonly int SetByConstructor = 1500, SetByOut = 1500;
                    public int SetByOtherPart { get; } = 1500;
                    public int Init { get; init; } = 1500;
                    public virtual int Virtual => 1500;
                    static readonly Timing Early = new(60, 1100, Late + 1125);
                    static readonly int Late = 1500;
                    static Config() => SetByStaticConstructor = 1125;
                    public Config() { this.SetByConstructor = 1125; int.TryParse("1125", out SetByOut); }
                }
                partial class Config { Config(int lines) => SetByOtherPart = lines; }
                struct Value() { public readonly int Offset = 1500; }
                """
        );

    [Theory]
    [InlineData("if (false) Use(1500);")]
    [InlineData("if (Config.Tall) Use(1500);")]
    [InlineData("if (!Config.Tall) { } else Use(1500);")]
    [InlineData("if (Config.Tall && args.Length > 0) Use(1500);")]
    [InlineData("if (Config.Name == \"tall\") Use(1500);")]
    [InlineData("Use(Config.Tall ? 1500 : 1125);")]
    [InlineData("Use(Config.Count switch { 1 => 1125, 2 => 1500, _ => 1600 });")]
    [InlineData("Use(Config.Count switch { > 0 and < 2 => 1125, _ => 1600 });")]
    [InlineData("_ = Config.Count switch { 1 => 0, _ => Use(1500) };")]
    [InlineData("switch (Config.Count) { case 1: break; case 2: Use(1500); break; default: Use(1600); break; }")]
    [InlineData("while (Config.Tall) Use(1500);")]
    [InlineData("for (; Config.Tall;) Use(1500);")]
    [InlineData("_ = Config.Tall && Use(1500) > 0;")]
    [InlineData("_ = Config.Tall ? Use(1500) : 0;")]
    [InlineData("return; Use(1500);")]
    [InlineData("if (!Config.Tall) return; Use(1500);")]
    [InlineData("if (!Config.Tall) { Console.Write(1); throw new Exception(); } Use(1500);")]
    [InlineData("var lines = 1500; if (lines <= VTotalLines.Max) Use(lines);")]
    [InlineData("var lines = 1500; if (lines is >= 1090 and <= 1480) Use(lines);")]
    [InlineData("var lines = 1500; if (VTotalLines.Limit.Allows(lines)) Use(lines);")]
    [InlineData(
        "var lines = 1500; var ok = Timing.TryCreate(60, 1100, lines, out _, out _); if (!ok) return; _ = new Timing(60, 1100, lines);"
    )]
    [InlineData(
        "var lines = 1400; if (Timing.TryCreate(60, 1100, lines, out _, out _)) _ = new Timing(60, 1100, lines);"
    )]
    [InlineData("var lines = 1500; Use(Math.Min(lines, VTotalLines.Max));")]
    [InlineData("var lines = 1500; Use(lines > VTotalLines.Max ? VTotalLines.Max : lines);")]
    [InlineData("var lines = 1500; Use(VTotalLines.Limit.Allows(lines) ? lines : 1125);")]
    [InlineData("int? lines = 1125; Use(lines ?? 1500);")]
    [InlineData("var big = args.Length > 0; _ = new Timing(60, big ? 1200 : 1030, big ? 1100 : 1290);")]
    [InlineData("_ = new Timing(60, args.Length > 0 ? 1200 : 1030, args.Length == 0 ? 1290 : 1100);")]
    [InlineData("var big = args.Length > 0; var lines = big ? 1500 : 1125; if (!big) Use(lines);")]
    [InlineData("var lines = Config.IsBig() ? 1500 : 1125; if (Config.IsSmall()) Use(lines);")]
    [InlineData("var lines = Config.IsBig() ? 1500 : 1125; if (!Config.IsSmall()) return; Use(lines);")]
    [InlineData("if (Config.IsSmall()) Use(Config.Chosen);")]
    [InlineData("var big = args.Length > 0; if (!big) Use(big ? 1500 : 1125);")]
    [InlineData("var big = args.Length > 0; var lines = big ? 1500 : 1125; Use(big ? 1125 : lines);")]
    [InlineData("var big = args.Length > 0; Use((big ? 1500 : 1000) + (big ? -375 : 125));")]
    [InlineData("var wraps = 65536 + 1125; Use(unchecked((ushort)wraps));")]
    [InlineData("foreach (var lines in new[] { 1125 }) Use(lines);")]
    [InlineData("for (var lines = 1000; lines < 1100; lines++) if (lines >= 1090) Use(lines);")]
    public Task Code_that_may_never_see_the_value(string code) =>
        Analysis.Expect(
            $$"""
            {{Fhd60}}
            {{code}}
            static int Use([Within(typeof(VTotalLines))] int lines) => lines;
            static class Config
            {
                public static readonly bool Tall = false;
                public static readonly int Count = 1;
                public static readonly string Name = "short";
                public static readonly int Chosen = IsBig() ? 1500 : 1125;
                public static bool IsBig() => Environment.TickCount > 0;
                public static bool IsSmall() => !IsBig();
            }
            """
        );

    [Fact]
    public Task Binary_rounding() =>
        Analysis.Expect(
            """
            Supply(12 * 1.1);
            Supply(12 * 0.9);
            Rating(-0.3f);
            Rating({|PANEL001:-0.31f|});
            void Supply([Within(typeof(V500HJ1_PE8.Electrical.VccVolts))] double volts) { }
            void Rating([Within(typeof(V500HJ1_PE8.AbsoluteMaximum.VccVolts))] float volts) { }
            """
        );

    [Fact]
    public Task Types_that_only_share_a_name() =>
        Analysis.Expect(
            """
            _ = new Fhd60.Timing(60, 1100, 1500);
            _ = new PowerDelays(TimeSpan.Zero);
            class Fhd60 { public record Timing(double frameRateHz, int hTotalClocks, int vTotalLines); }
            record PowerDelays(TimeSpan? t5);
            """
        );
}
