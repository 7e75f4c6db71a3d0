using static PanelSdk.Package.Tests.UserFiles;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class OtherGeneratorTests(PackedSdk sdk)
{
    private const string GeneratorProject = """
        <PropertyGroup>
          <RunAnalyzers>false</RunAnalyzers>
          <IncludeBuildOutput>false</IncludeBuildOutput>
          <SuppressDependenciesWhenPacking>true</SuppressDependenciesWhenPacking>
        </PropertyGroup>
        <ItemGroup>
          <PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="[4.8.0]" />
          <PackageReference Include="Microsoft.CodeAnalysis.Analyzers" Version="3.11.0" ExcludeAssets="all" />
          <PackageReference Include="YamlDotNet" Version="[13.7.1]" GeneratePathProperty="true" />
          <None Include="$(OutputPath)/Other.dll;$(PkgYamlDotNet)/lib/netstandard2.0/YamlDotNet.dll" Pack="true" PackagePath="analyzers/dotnet/cs" />
        </ItemGroup>
        """;

    // It writes down the version of the YamlDotNet that it was given.
    private const string Generator = """
        using Microsoft.CodeAnalysis;
        [Generator]
        internal sealed class OtherGenerator : IIncrementalGenerator
        {
            public void Initialize(IncrementalGeneratorInitializationContext context)
            {
                var major = typeof(YamlDotNet.Core.Parser).Assembly.GetName().Version.Major;
                context.RegisterPostInitializationOutput(output =>
                    output.AddSource("Other.g.cs", "internal static class Other { internal const int YamlVersion = " + major + "; }"));
            }
        }
        """;

    private const string GeneratorReference = """
        <PropertyGroup><RestoreAdditionalProjectSources>../Other/feed</RestoreAdditionalProjectSources></PropertyGroup>
        <ItemGroup><PackageReference Include="Other" Version="1.0.0" /></ItemGroup>
        """;

    [Fact]
    public async Task A_generator_that_bundles_another_YamlDotNet_keeps_its_own()
    {
        var other = sdk.PackageUser("Other")
            .WithProject(GeneratorProject, "netstandard2.0", "Library")
            .WithFile("OtherGenerator.cs", Generator);
        (await other.DotnetAsync("pack", "-o", "feed")).AssertClean();
        var user = sdk.PackageUser("TwoGenerators")
            .WithProject(sdk.Reference() + GeneratorReference + FirmwareNamespace)
            .WithOwnPanel("""System.Console.WriteLine("{0} {1}", Other.YamlVersion, Firmware.OWN_1.Spec.Model);""");

        (await user.BuildAsync()).AssertClean();

        Assert.Equal("13 OWN-1\n", (await user.RunAsync()).Output);
    }
}
