using System.IO.Compression;
using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class TrimmingTests(PackedSdk sdk)
{
    private static readonly string[] Trimmable =
    [
        "PanelSdk",
        "PanelSdk.Datasheets",
        "PanelSdk.Formats",
        "PanelSdk.Gpio",
        "PanelSdk.Specs",
    ];

    [Fact]
    public void Only_the_packages_tried_here_are_marked_trimmable() =>
        Assert.Equal(
            Trimmable,
            Directory.GetFiles(sdk.Feed, "*.nupkg").SelectMany(MarkedLibraries).Order(StringComparer.Ordinal)
        );

    [Fact]
    public async Task A_trimmed_publish_has_no_warning_and_runs()
    {
        // A rooted assembly is checked whole, not only where this program calls it.
        var settings = $"""
            <PropertyGroup>
              <PublishTrimmed>true</PublishTrimmed>
              <UseAppHost>true</UseAppHost>
              <TrimmerSingleWarn>false</TrimmerSingleWarn>
              <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
            </PropertyGroup>
            <ItemGroup><TrimmerRootAssembly Include="{string.Join(';', Trimmable)}" /></ItemGroup>
            """;
        const string Program = """
            System.Console.WriteLine("{0} {1} {2} {3}",
                new Firmware.OWN_1.Wsvga60.Timing(60, 1344, 625).ClockHz,
                PanelSdk.PanelCatalog.Find("v500hj1-pe8").Model,
                PanelSdk.Specs.SpecFile.Load("own.panel.yaml").Model,
                PanelSdk.PanelCatalog.FindIn(typeof(Program).Assembly, "own-1").Model);
            """;
        var user = sdk.PackageUser("Trimmed")
            .WithProject(string.Concat(Trimmable.Select(sdk.Reference)) + FirmwareNamespace + settings)
            .WithOwnPanel(Program);

        (await user.DotnetAsync("publish", "--use-current-runtime", "--self-contained", "-o", "out")).AssertClean();

        Assert.True(File.Exists(user.PathOf("out/System.Private.CoreLib.dll")));
        Assert.False(File.Exists(user.PathOf("out/Microsoft.VisualBasic.Core.dll")), "Nothing was trimmed.");
        Assert.Equal("50400000 V500HJ1-PE8 OWN-1 OWN-1\n", (await user.RunPublishedAsync("out")).Output);
    }

    private static List<string> MarkedLibraries(string path)
    {
        using var package = ZipFile.OpenRead(path);
        return
        [
            .. package
                .Entries.Where(entry =>
                    entry.FullName.StartsWith("lib/net8.0/", StringComparison.Ordinal) && IsMarked(entry)
                )
                .Select(entry => Path.GetFileNameWithoutExtension(entry.Name)),
        ];
    }

    // The mark is an assembly attribute that holds this key as text.
    private static bool IsMarked(ZipArchiveEntry library)
    {
        using var bytes = new StreamReader(library.Open());
        return bytes.ReadToEnd().Contains("IsTrimmable", StringComparison.Ordinal);
    }
}
