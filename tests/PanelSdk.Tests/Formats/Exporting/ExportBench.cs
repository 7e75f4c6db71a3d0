using System.Text;
using PanelSdk.Formats;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>The panels that the text exports are tried on, and a folder for the outside tools' files.</summary>
internal sealed class ExportBench : IDisposable
{
    public const string Hostile = "a */ b /* \"c\" ??/ ??) µ€\u202E\n#error d\r\n\\";

    public static PanelSpec Acme { get; } = Parse(ExampleSpecs.Acme);

    public static PanelSpec EveryKey { get; } =
        SpecFile.Load(Repository.PathOf("tests/PanelSdk.Tests/Specs/Format1/every-key.panel.yaml"));

    /// <summary>Made without the reader, as a caller of the library can.</summary>
    public static PanelSpec HostilePanel { get; } =
        EveryKey with
        {
            Model = Hostile,
            Vendor = Hostile,
            Modes = new[]
            {
                EveryKey.Modes[0] with
                {
                    Model = Hostile,
                    Name = Hostile,
                    Section = Hostile,
                },
            }.ToValueList(),
            Connectors = EveryKey
                .Connectors.Select(connector =>
                    connector with
                    {
                        Name = Hostile,
                        Pins = connector
                            .Pins.Select(pin => pin with { Name = "É", Description = Hostile })
                            .ToValueList(),
                    }
                )
                .ToValueList(),
        };

    public static IEnumerable<PanelSpec> AllPanels => [.. PanelCatalog.All, Acme, EveryKey, HostilePanel];

    public static IEnumerable<(PanelSpec Panel, ModeSpec Mode)> Modes =>
        AllPanels.SelectMany(panel => panel.Modes, (panel, mode) => (panel, mode));

    /// <summary>The modes that a format can hold. An Amlogic node is only for LVDS and V-by-One.</summary>
    public static IEnumerable<(PanelSpec Panel, ModeSpec Mode)> ModesFor(string format) =>
        Modes.Where(each =>
            format != "amlogic" || each.Panel.Interface is PanelInterface.Lvds or PanelInterface.VByOne
        );

    public string Folder { get; } = Directory.CreateTempSubdirectory("panel-export-").FullName;

    public static PanelSpec Parse(string yaml)
    {
        var file = SpecFile.Parse(yaml, "test.panel.yaml");
        Assert.Empty(file.Errors);
        return file.Spec!;
    }

    public static string Export(PanelSpec panel, PanelTiming? timing, string format) =>
        Encoding.UTF8.GetString(PanelExport.Export(panel, timing, format).Content.Span);

    /// <summary>The output of a tool that must succeed without a warning.</summary>
    public static async Task<string> RunAsync(string tool, params string[] arguments)
    {
        var (exitCode, output, errors) = await OutsideTool.RunAsync(tool, arguments);
        Assert.True(exitCode == 0 && errors.Length == 0, errors);
        return output;
    }

    public string Save(string name, string text)
    {
        var path = Path.Combine(Folder, name);
        File.WriteAllText(path, text);
        return path;
    }

    public async Task<string> CompileTreeAsync(string source, string name = "panel")
    {
        var blob = Path.Combine(Folder, name + ".dtb");
        await RunAsync("dtc", "-o", blob, Save(name + ".dts", source));
        return blob;
    }

    /// <summary>Compiles a program without a warning, beside the files saved so far, and gives its output.</summary>
    public async Task<string> RunProgramAsync(string compiler, string standard, string source)
    {
        var program = Path.Combine(Folder, "program.exe");
        await RunAsync(compiler, standard, "-Wall", "-Wextra", "-pedantic", "-o", program, Save("program.c", source));
        return await RunAsync(program);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    public static Blanking Blanking(PanelTiming timing) =>
        PanelSdk.Formats.Blanking.Of(timing, DatasheetSetup.TimingOf(timing));

    public static VideoMode VideoMode(PanelTiming timing, long clockStepHz) =>
        PanelSdk.Formats.VideoMode.From(timing, Blanking(timing), clockStepHz);
}
