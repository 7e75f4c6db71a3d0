using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class PackageReferenceTests(PackedSdk sdk)
{
    [Fact]
    public async Task A_good_timing_builds_without_a_warning_on_each_framework_and_runs()
    {
        const string Settings =
            "<PropertyGroup><LangVersion>7.3</LangVersion><StartupObject>Firmware.Power</StartupObject></PropertyGroup>";
        const string Power = """
            using System;
            using System.Threading.Tasks;
            using PanelSdk;
            using PanelSdk.Panels;
            namespace Firmware
            {
                internal static class Power
                {
                    private static async Task Main()
                    {
                        Program.Main();
                        var delays = new V500HJ1_PE8.PowerDelays(t5: TimeSpan.FromMilliseconds(600));
                        var sequencer = new PowerSequencer(delays, (edge, cancellation) => Console.Out.WriteLineAsync(edge.ToString()));
                        await sequencer.PowerOnAsync();
                        await sequencer.PowerOffAsync();
                    }
                }
            }
            """;
        var user = sdk.PackageUser("Good")
            .WithProject(sdk.Reference() + FirmwareNamespace + Settings, "net10.0;net8.0;net48")
            .WithOwnPanel(GoodProgram)
            .WithFile("Power.cs", Power)
            .WithFile("Anzeige ü/液晶 7.panel.yaml", Spec("OWN-2"))
            .WithFile(
                "Second.cs",
                "internal static class Second { internal static object Spec => Firmware.OWN_2.Spec; }"
            );

        (await user.BuildAsync()).AssertClean();

        var output = (await user.RunAsync()).AssertClean().Output;
        Assert.StartsWith(GoodOutput + "VCC on\n", output, StringComparison.Ordinal);
        Assert.EndsWith("VCC off\n", output, StringComparison.Ordinal);
        Assert.True(File.Exists(user.PathOf("bin/Release/net8.0/Good.dll")));

        // .NET Framework is only on Windows. The current runtime can still run this program, and with it the netstandard2.0 library.
        Assert.Equal(
            output,
            (
                await user.DotnetAsync(
                    "exec",
                    "--runtimeconfig",
                    "bin/Release/net10.0/Good.runtimeconfig.json",
                    "bin/Release/net48/Good.exe"
                )
            ).Output
        );
    }

    [Theory]
    [InlineData("PanelSdk")]
    [InlineData("PanelSdk.Specs")]
    public async Task A_bad_timing_fails_the_build(string package)
    {
        var user = sdk.PackageUser($"Bad.{package}")
            .WithProject(sdk.Reference(package) + FirmwareNamespace)
            .WithOwnPanel(BadProgram);

        var build = await user.BuildAsync();

        build.AssertFailsWith(BadProgramErrors);
        Assert.Contains($"({Dotnet.RepositoryUrl}/blob/main/docs/diagnostics/PANEL001.md)", build.Output);
    }

    [Fact]
    public async Task A_bad_timing_fails_a_project_that_gets_the_package_through_a_library()
    {
        sdk.PackageUser("Library").WithProject(sdk.Reference(), "netstandard2.0", "Library");
        var user = sdk.PackageUser("LibraryUser")
            .WithProject(
                """<ItemGroup><ProjectReference Include="../Library/Library.csproj" /></ItemGroup>"""
                    + FirmwareNamespace
            )
            .WithOwnPanel(BadProgram);

        (await user.BuildAsync()).AssertFailsWith(BadProgramErrors);
    }

    [Fact]
    public async Task A_broken_spec_is_an_error_at_its_line_and_the_other_spec_still_generates()
    {
        var user = sdk.PackageUser("Broken")
            .WithProject(sdk.Reference() + FirmwareNamespace)
            .WithOwnPanel(GoodProgram)
            .WithFile("broken.panel.yaml", "format: 1\nmodel: BROKEN\nvendr: Acme\n");

        (await user.BuildAsync()).AssertFailsWith("broken.panel.yaml(3): error PANEL102");
    }

    [Fact]
    public async Task Specs_are_found_once_each_in_any_letter_case_and_not_in_output_folders()
    {
        const string Items = """
            <ItemGroup>
              <AdditionalFiles Include="listed.panel.yaml;$(MSBuildProjectDirectory)/panels/by-path.panel.yaml;notes.txt" />
              <AdditionalFiles Remove="removed.panel.yaml" />
            </ItemGroup>
            <Target Name="ListFiles" AfterTargets="CoreCompile">
              <WriteLinesToFile File="files.txt" Lines="@(AdditionalFiles->'%(Filename)%(Extension)')" />
            </Target>
            """;
        string[] specs =
        [
            "panels/by-path.panel.yaml",
            "listed.panel.yaml",
            "panels/deep/mixed.Panel.Yml",
            "short.panel.yml",
            "upper.PANEL.YAML",
        ];
        string[] others =
        [
            "bin/copy.panel.yaml",
            "obj/copy.panel.yaml",
            "removed.panel.yaml",
            "other.yaml",
            "notes.txt",
        ];
        var user = sdk.PackageUser("Found")
            .WithProject(sdk.Reference() + Items)
            .WithFile(
                "Program.cs",
                "_ = new[] { Found.P0.Spec, Found.P1.Spec, Found.P2.Spec, Found.P3.Spec, Found.P4.Spec };"
            );
        Array.ForEach(specs, file => user.WithFile(file, Spec($"P{Array.IndexOf(specs, file)}")));
        Array.ForEach(others, file => user.WithFile(file, NotASpec));

        (await user.BuildAsync()).AssertClean();

        Assert.Equal(
            specs.Select(Path.GetFileName).Append("notes.txt").Order(),
            File.ReadLines(user.PathOf("files.txt")).Order()
        );
    }

    [Fact]
    public async Task A_project_can_opt_out_and_list_its_specs_and_Roslyn_4_8_is_not_called_old()
    {
        const string OptOut = """
            <PropertyGroup><EnableDefaultPanelSpecItems>false</EnableDefaultPanelSpecItems></PropertyGroup>
            <ItemGroup><AdditionalFiles Include="own.panel.yaml" /></ItemGroup>
            """;
        var user = sdk.PackageUser("OptOut")
            .WithProject(sdk.Reference() + FirmwareNamespace + OptOut)
            .WithOwnPanel(GoodProgram)
            .WithFile("left-out.panel.yaml", NotASpec);

        (await user.BuildAsync("-p:CompilerApiVersion=roslyn4.8")).AssertClean();
    }

    [Fact]
    public async Task An_old_compiler_gets_a_warning_in_place_of_the_analyzer()
    {
        var user = sdk.PackageUser("Old")
            .WithProject(sdk.Reference())
            .WithFile("Program.cs", BadProgram.Split('\n')[0]);

        var build = await user.BuildAsync("-p:CompilerApiVersion=roslyn4.7");

        Assert.Equal(["Old.csproj: warning PANEL900"], build.Diagnostics);
        Assert.Contains("needs Roslyn 4.8 or later, and this build uses 4.7", build.Output, StringComparison.Ordinal);
    }
}
