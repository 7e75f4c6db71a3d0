using PanelSdk.Tests;

namespace PanelSdk.Package.Tests;

/// <summary>What a user writes. The C# is version 7.3, the default on .NET Framework.</summary>
internal static class UserFiles
{
    public const string NotASpec = "format: [";

    // 60 × 1100 × 1125 and 60 × 1344 × 625.
    public const string GoodOutput = "7 74250000 50400000\n";

    public const string GoodProgram = """
        using PanelSdk.Panels;
        namespace Firmware
        {
            internal static class Program
            {
                internal static void Main() => System.Console.WriteLine("{0} {1} {2}",
                    (int)V500HJ1_PE8.CNF1.SELLVDS,
                    new V500HJ1_PE8.Fhd60.Timing(60, 1100, 1125).ClockHz,
                    new Firmware.OWN_1.Wsvga60.Timing(60, 1344, 625).ClockHz);
            }
        }
        """;

    /// <summary>Prints the panel classes that were generated into the program, as <c>[OWN_1]</c>.</summary>
    public const string ListPanelsProgram = """
        var types = typeof(Program).Assembly.GetExportedTypes();
        var panels = System.Array.FindAll(types, type => !type.IsNested && type.Name.StartsWith("OWN_"));
        System.Console.WriteLine("[{0}]", string.Join(" ", System.Array.ConvertAll(panels, panel => panel.Name)));
        """;

    public const string FirmwareNamespace = "<PropertyGroup><RootNamespace>Firmware</RootNamespace></PropertyGroup>";

    public const string BadProgram = """
        _ = new PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing(60, 1100, 1500);
        _ = new PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing(60, 1300, 1400);
        _ = new Firmware.OWN_1.Wsvga60.Timing(60, 1401, 625);
        _ = new Firmware.OWN_1.Wsvga60.Timing(65, 1400, 750);
        """;

    public static string[] BadProgramErrors { get; } =
    [
        "Program.cs(1): error PANEL001",
        "Program.cs(2): error PANEL002",
        "Program.cs(3): error PANEL001",
        "Program.cs(4): error PANEL002",
    ];

    public static string Spec(string model) =>
        Repository.Read("samples/BringUp/EXAMPLE-70.panel.yaml").Replace("EXAMPLE-70", model, StringComparison.Ordinal);

    public static Consumer WithOwnPanel(this Consumer consumer, string program) =>
        consumer.WithFile("own.panel.yaml", Spec("OWN-1")).WithFile("Program.cs", program);
}
