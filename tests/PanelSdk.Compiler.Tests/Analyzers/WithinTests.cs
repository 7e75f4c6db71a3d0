using Microsoft.CodeAnalysis;
using static PanelSdk.Tests.ProvedValueTests;

namespace PanelSdk.Tests;

public class WithinTests
{
    [Fact]
    public Task Every_place_that_takes_a_value() =>
        Analysis.Expect(
            Fhd60
                + """
                var board = new Board { Property = {|PANEL001:1500|}, Field = {|PANEL001:1500|}, [{|PANEL001:1500|}] = 0 };
                board.Property = 1125;
                board.Optional = {|PANEL001:1500|};
                board.Optional ??= {|PANEL001:1500|};
                board.Optional = null;
                (board.Field, board.Property) = (1125, {|PANEL001:1500|});
                board.Defaulted();
                board.Extended({|PANEL001:1500|});
                board.Generic(0, {|PANEL001:1500|});
                Writer write = lines => { };
                write({|PANEL001:1500|});
                _ = new Settings({|PANEL001:1500|}, {|PANEL001:1500|}) with { OnParameter = {|PANEL001:1500|}, OnProperty = {|PANEL001:1500|} };
                _ = new Timing(60, 1100, Board.ReportedOnce);
                void Local([Within(typeof(VTotalLines))] int? lines = {|PANEL001:1500|}) { }
                var defaulted = ([Within(typeof(VTotalLines))] int lines = {|PANEL001:1500|}) => lines;
                Func<int> lambda = [return: Within(typeof(VTotalLines))] () => {|PANEL001:1500|};

                delegate void Writer([Within(typeof(VTotalLines))] int lines);
                record Settings([Within(typeof(VTotalLines))] int OnParameter, [property: Within(typeof(VTotalLines))] int OnProperty);
                static class Extensions { public static void Extended(this Board board, [Within(typeof(VTotalLines))] long lines) { } }
                class Board
                {
                    [Within(typeof(VTotalLines))] public const int ReportedOnce = {|PANEL001:1500|};
                    [Within(typeof(VTotalLines))] public int Field = {|PANEL001:1500|};
                    [Within(typeof(VTotalLines))] public int Property { get; set; } = {|PANEL001:1500|};
                    [Within(typeof(VTotalLines))] public int? Optional { get; set; }
                    [Within(typeof(VTotalLines))] public int Computed => {|PANEL001:1500|};
                    public int this[[Within(typeof(VTotalLines))] int lines] { set { } }
                    public void Defaulted([Within(typeof(VTotalLines))] int lines = {|PANEL001:1500|}) { }
                    public void Generic<T>(T other, [Within(typeof(VTotalLines))] ushort lines) { }
                    public void Read([Within(typeof(VTotalLines))] out int lines) => lines = {|PANEL001:1500|};
                    [return: Within(typeof(VTotalLines))]
                    public int Returned(bool tall)
                    {
                        Func<int> other = () => 1;
                        if (tall) { return {|PANEL001:1500|}; }
                        return 1125;
                    }
                }
                """
        );

    [Fact]
    public Task Through_interfaces_and_overrides() =>
        Analysis.Expect(
            Fhd60
                + """
                new Scaler().Write({|PANEL001:1500|});
                new Newer().Write({|PANEL001:1500|});
                ((IScaler<int>)new Newer()).Write({|PANEL001:1500|});
                new Newer().Lines = {|PANEL001:1500|};
                new Hiding().Write(1500);

                interface IScaler<T>
                {
                    void Write([Within(typeof(VTotalLines))] int lines);
                    [Within(typeof(VTotalLines))] int Lines { get; set; }
                    [return: Within(typeof(VTotalLines))] int Read();
                }
                class Scaler : IScaler<int>
                {
                    public virtual void Write(int lines) { }
                    public virtual int Lines { get; set; }
                    int IScaler<int>.Read() => {|PANEL001:1500|};
                }
                class Newer : Scaler
                {
                    public override void Write([Within(typeof(VTotalLines))] int count) { }
                    public override int Lines { get => {|PANEL001:1500|}; set { } }
                }
                class Hiding : Scaler { public new void Write(int lines) { } }
                """
        );

    [Fact]
    public Task Across_assemblies()
    {
        var library = new TestProject(
            """
            public static class Driver
            {
                public const int Tall = 900;
                public static void Write([Within(typeof(ACME_101.Wxga60.VTotalLines))] int lines) { }
            }
            """,
            new SpecText(ExampleSpecs.Acme)
        );
        return Analysis.Expect(
            new TestProject(
                """
                Driver.Write({|PANEL001:Driver.Tall|});
                Driver.Write(Driver.Tall - 50);
                _ = {|PANEL002:new ACME_101.Wxga60.Timing(65, 1500, 872)|};
                """
            )
            {
                References = [MetadataReference.CreateFromImage(library.Emit())],
            }
        );
    }

    [Fact]
    public async Task In_the_unit_that_the_user_counts_in()
    {
        var messages = await Analysis.Expect(
            Fhd60
                + """
                Pll({|PANEL001:80_001|});
                Pll(80_000);
                Wait({|PANEL001:499_999|});
                Wait(500_000);
                Sleep({|PANEL001:TimeSpan.FromSeconds(0.499)|});
                Sleep(TimeSpan.FromSeconds(0.5));
                void Pll([Within(typeof(ClockHz), PanelUnit.Kilohertz)] uint khz) { }
                void Wait([Within(typeof(V500HJ1_PE8.Power.T5Milliseconds), PanelUnit.Microseconds)] long us) { }
                void Sleep([Within(typeof(V500HJ1_PE8.Power.T5Milliseconds))] TimeSpan delay) { }
                """
        );

        Assert.Equal(
            "80001 kHz is above 80000 kHz by 1 kHz; V500HJ1-PE8 Fhd60 allows 60000 to 80000 kHz for ClockHz (section 6.1). Nearest legal: 80000 kHz.",
            messages[0]
        );
    }

    [Fact]
    public Task A_value_under_two_limits_must_keep_both() =>
        Analysis.Expect(
            """
            Write(1395);
            Write({|PANEL001:1396|});
            Write({|PANEL001:1500|});
            void Write([Within(typeof(V500HJ1_PE8.Fhd60.VTotalLines)), Within(typeof(V420DK1_KS1.Fhd60.VTotalLines))] int lines) { }
            """
        );

    [Fact]
    public async Task One_that_cannot_be_checked_is_an_error() =>
        Assert.Collection(
            await Analysis.Expect(
                Fhd60
                    + """
                    record Board([property: {|PANEL003:Within(typeof(V500HJ1_PE8.Fhd60))|}] int Lines)
                    {
                        [{|PANEL003:Within(typeof(VTotalLines))|}] string Text = "";
                        [{|PANEL003:Within(typeof(ClockHz), PanelUnit.Volts)|}] int Clock { get; set; }
                        [return: {|PANEL003:Within(typeof(VTotalLines))|}] TimeSpan Delay() => default;
                        void Outer() { void Inner([{|PANEL003:Within(null!)|}] int lines) { } }
                    }
                    """
            ),
            message => Assert.StartsWith("Fhd60 is not a limit.", message),
            message => Assert.Contains("type string", message),
            message => Assert.StartsWith("ClockHz is a frequency, and Volts measures a voltage.", message),
            message => Assert.Contains("cannot limit a TimeSpan", message),
            message => Assert.StartsWith("null is not a limit.", message)
        );
}
