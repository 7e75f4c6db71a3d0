using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class LibraryAndApplicationTests(PackedSdk sdk)
{
    [Fact]
    public async Task Both_reference_the_package_with_a_spec_in_one_or_in_each()
    {
        Library("PlainLibrary", "PanelSdk.Panels.V500HJ1_PE8");
        Library("SpecLibrary", "OWN_1").WithFile("own.panel.yaml", Spec("OWN-1"));
        var inLibrary = Application("InLibrary", "SpecLibrary", "OWN_1");
        var inApplication = Application("InApplication", "PlainLibrary", "OWN_2")
            .WithFile("own.panel.yaml", Spec("OWN-2"));
        var inEach = Application("InEach", "SpecLibrary", "OWN_2").WithFile("own.panel.yaml", Spec("OWN-2"));
        string[] projects = ["PlainLibrary", "SpecLibrary", inLibrary.Name, inApplication.Name, inEach.Name];
        var solution = sdk.PackageUser("Solution")
            .WithFile(
                "All.slnx",
                $"<Solution>{string.Concat(projects.Select(name => $"<Project Path='../{name}/{name}.csproj' />"))}</Solution>"
            );

        (await solution.BuildAsync()).AssertClean();

        Assert.Equal("OWN-1 OWN-1 50400000\n", (await inLibrary.RunAsync()).Output);
        Assert.Equal("V500HJ1-PE8 OWN-2 50400000\n", (await inApplication.RunAsync()).Output);
        Assert.Equal("OWN-1 OWN-2 50400000\n", (await inEach.RunAsync()).Output);

        // The limits of the library's spec reach the application's analyzer.
        (
            await inLibrary.WithFile("Program.cs", BadProgram).BuildAsync("--no-restore", "--no-dependencies")
        ).AssertFailsWith(BadProgramErrors);
    }

    // With the internals visible, any type that both projects generate would clash.
    private Consumer Library(string name, string panel) =>
        sdk.PackageUser(name)
            .WithProject(
                sdk.Reference()
                    + FirmwareNamespace
                    + """<ItemGroup><InternalsVisibleTo Include="InLibrary;InApplication;InEach" /></ItemGroup>""",
                "netstandard2.0",
                "Library"
            )
            .WithFile(
                "Board.cs",
                $"namespace Firmware {{ internal static class Board {{ internal static PanelSdk.PanelSpec Panel => {panel}.Spec; }} }}"
            );

    private Consumer Application(string name, string library, string panel) =>
        sdk.PackageUser(name)
            .WithProject(
                sdk.Reference()
                    + FirmwareNamespace
                    + $"""<ItemGroup><ProjectReference Include="../{library}/{library}.csproj" /></ItemGroup>"""
            )
            .WithFile(
                "Program.cs",
                $$"""
                using Firmware;
                System.Console.WriteLine("{0} {1} {2}", Board.Panel.Model, {{panel}}.Spec.Model, new {{panel}}.Wsvga60.Timing(60, 1344, 625).ClockHz);
                """
            );
}
