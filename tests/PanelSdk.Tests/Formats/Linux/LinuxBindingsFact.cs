namespace PanelSdk.Tests;

/// <summary>A fact that needs dtc, dt-validate and the panel bindings of Linux 6.1.</summary>
internal sealed class LinuxBindingsFactAttribute : FactAttribute
{
    private const string Variable = "PANELSDK_LINUX_BINDINGS";
    private const string Tarball = "/usr/src/linux-source-6.1.tar.xz";

    private static readonly string[] Files =
    [
        "lvds.yaml",
        "panel/panel-common.yaml",
        "panel/panel-timing.yaml",
        "panel/display-timings.yaml",
        "panel/panel-lvds.yaml",
        "panel/panel-dpi.yaml",
        "panel/advantech,idk-2121wr.yaml",
    ];

    public LinuxBindingsFactAttribute() =>
        Skip =
            Given is not null ? OutsideTool.SkipReason(["dtc", "dt-validate"])
            : File.Exists(Tarball) ? OutsideTool.SkipReason(["dtc", "dt-validate", "tar", "xz"])
            : $"Set {Variable} to Documentation/devicetree/bindings of Linux 6.1, or install {Tarball}.";

    private static string? Given =>
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } folder ? folder : null;

    public static async Task CopyToAsync(string folder)
    {
        Directory.CreateDirectory(Path.Combine(folder, "display/panel"));
        if (Given is null)
        {
            // --occurrence stops at the last file wanted, early in the archive.
            await ExportBench.RunAsync(
                "tar",
                [
                    "xf",
                    Tarball,
                    "-C",
                    folder,
                    "--occurrence",
                    "--strip-components=4",
                    .. Files.Select(file => $"linux-source-6.1/Documentation/devicetree/bindings/display/{file}"),
                ]
            );
            return;
        }

        foreach (var file in Files)
        {
            File.Copy(Path.Combine(Given, "display", file), Path.Combine(folder, "display", file));
        }
    }
}
