namespace PanelSdk.Package.Tests;

/// <summary>What only the SDK's own compiler can build: Razor files, and the newest C#.</summary>
[Collection(nameof(PackedSdkUsers))]
public sealed class NewestCompilerTests(PackedSdk sdk)
{
    [Fact]
    public async Task The_users_code_in_Razor_files_and_extension_blocks_is_checked()
    {
        var project = $"""
            <Project Sdk="Microsoft.NET.Sdk.Razor">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <AddRazorSupportForMvc>true</AddRazorSupportForMvc>
              </PropertyGroup>
              <ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>
              {sdk.Reference()}
            </Project>
            """;
        const string Component = """
            @using static PanelSdk.Panels.V500HJ1_PE8.Fhd60
            <p>@(new Timing(60, 1100, 1125))</p>
            <p>@(new Timing(60, 1100, 1500))</p>
            @code {
                void Apply() => Scaler.Write(1500);
            }
            """;
        const string Page = """
            @foreach (var lines in new[] { 1125, 1500 })
            {
                <p>@(new PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing(60, 1100, lines))</p>
            }
            """;
        const string Code = """
            using PanelSdk;
            using static PanelSdk.Panels.V500HJ1_PE8.Fhd60;
            public static class Scaler
            {
                public static void Write([Within(typeof(VTotalLines))] int lines) { }
                extension([Within(typeof(VTotalLines))] int lines) { public int Blanking => lines - 1080; public void Send() { } }
                static void Method() => 1500.Send();
                static int Property() => 1500.Blanking;
                static int Legal() => 1125.Blanking;
                static void Rows() { foreach (var lines in (int[])[1125, 1500]) Write(lines); }
            }
            """;
        var user = sdk.PackageUser("Markup")
            .WithFile("Markup.csproj", project)
            .WithFile("Station.razor", Component)
            .WithFile("Views/Report.cshtml", Page)
            .WithFile("Scaler.cs", Code);

        (await user.BuildAsync()).AssertFailsWith(
            "Report.cshtml(3): warning PANEL005",
            "Scaler.cs(10): warning PANEL005",
            "Scaler.cs(7): warning PANEL005",
            "Scaler.cs(8): warning PANEL005",
            "Station.razor(3): error PANEL001",
            "Station.razor(5): warning PANEL005"
        );
    }
}
