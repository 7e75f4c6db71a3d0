using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using PanelSdk.Tests;

namespace PanelSdk.Benchmarks;

/// <summary>Edits and builds a small project on a warm compiler, without and with the package and one spec. The target is a ratio of at most 1.15.</summary>
public class RebuildBenchmarks
{
    private const string Program = "System.Console.WriteLine(VALUE);";

    private string _folder = "";
    private int _edits;

    [GlobalSetup(Target = nameof(Plain))]
    public void SetupPlain() => Create("");

    [GlobalSetup(Target = nameof(WithPanelSdk))]
    public void SetupWithPanelSdk()
    {
        var version = $"1.0.0-bench{Guid.NewGuid():N}";
        Create($"""<ItemGroup><PackageReference Include="PanelSdk" Version="{version}" /></ItemGroup>""", () =>
        {
            Dotnet("pack", Repository.PathOf("src/PanelSdk"), "-o", "feed", $"-p:PackageVersion={version}");
            File.WriteAllText(Path.Combine(_folder, "acme.panel.yaml"), ExampleSpecs.Acme);
        });
    }

    [GlobalCleanup]
    public void Cleanup() => Directory.Delete(_folder, recursive: true);

    [Benchmark(Baseline = true)]
    public void Plain() => Rebuild("60 * 1440 * 838");

    [Benchmark]
    public void WithPanelSdk() => Rebuild("new Rig.ACME_101.Wxga60.Timing(60, 1440, 838)");

    private void Create(string reference, Action? prepare = null)
    {
        _folder = Directory.CreateTempSubdirectory("panelsdk-").FullName;
        Directory.CreateDirectory(Path.Combine(_folder, "feed"));
        prepare?.Invoke();
        File.WriteAllText(
            Path.Combine(_folder, "Rig.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
              {reference}
            </Project>
            """
        );
        Dotnet("restore", "--source", "feed", "--packages", "obj/packages");
    }

    private void Rebuild(string value)
    {
        File.WriteAllText(Path.Combine(_folder, "Program.cs"), $"{Program.Replace("VALUE", value)} // Edit {++_edits}");
        Dotnet("build", "--no-restore");
    }

    private void Dotnet(params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [.. arguments, "-nodeReuse:false"])
            {
                WorkingDirectory = _folder,
                RedirectStandardOutput = true,
            }
        )!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(output);
        }
    }
}
