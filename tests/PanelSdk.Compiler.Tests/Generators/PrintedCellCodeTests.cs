namespace PanelSdk.Tests;

public class PrintedCellCodeTests
{
    private const string Spec = """
        format: 1
        model: P1
        electrical:
          vdd: { min: 3.0, typ: (3.3), max: 3.6, unit: V }
          vih: { min: 0.7 VDD, max: TBD, unit: V }
          vcom: { typ: TBD, unit: V }
          idd: TBD
        power:
          delays:
            t4: { min: -, max: -, unit: ms }
        """;

    private const string Program = """
        System.Console.WriteLine();

        static class Uses
        {
            public static string Printed() => P1.Electrical.VihVolts.Limit.Printed!.ToString();

            static void Drive([PanelSdk.Within(typeof(P1.Electrical.VihVolts))] double volts) { }

            static void TooLow() => Drive(2);
        }
        """;

    [Fact]
    public async Task The_analyzer_says_that_a_bound_is_ours()
    {
        var project = new TestProject(Program, new SpecText(Spec));

        var error = Assert.Single(await Analysis.Of(project.Compile()));

        Assert.Contains(
            "PanelSdk worked out 2.31 V from VDD at its typical 3.3 V, which is provisional.",
            error.GetMessage(System.Globalization.CultureInfo.InvariantCulture)
        );
    }

    [Fact]
    public void Generated_code_keeps_the_printed_cells()
    {
        var uses = new TestProject(Program, new SpecText(Spec)).Load().GetType("Uses")!;

        Assert.Equal(
            "PrintedLimit { Min = 0.7 VDD, Typ = , Max = TBD, IsProvisional = True }",
            uses.GetMethod("Printed")!.Invoke(null, [])
        );
    }
}
