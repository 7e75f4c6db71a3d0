namespace PanelSdk.Package.Tests;

/// <summary>A user's folder outside the checkout.</summary>
public sealed class Consumer(string directory, string packageCache)
{
    public string Name => Path.GetFileName(directory);

    public string PathOf(string relativePath) => Path.Combine(directory, relativePath);

    public Consumer WithFile(string relativePath, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relativePath))!);
        File.WriteAllText(PathOf(relativePath), text);
        return this;
    }

    /// <summary>Writes a project file named after the folder, with warnings as errors.</summary>
    public Consumer WithProject(string body, string frameworks = "net10.0", string outputType = "Exe") =>
        WithFile(
            $"{Name}.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {(
                frameworks.Contains(';')
                    ? $"<TargetFrameworks>{frameworks}</TargetFrameworks>"
                    : $"<TargetFramework>{frameworks}</TargetFramework>"
            )}
                <OutputType>{outputType}</OutputType>
                <UseAppHost>false</UseAppHost>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
              </PropertyGroup>
              {body}
            </Project>
            """
        );

    public Task<CommandResult> DotnetAsync(params string[] arguments) =>
        Dotnet.RunAsync(directory, packageCache, arguments);

    /// <summary>Builds in Release, as pack does, so that a reference to the clone finds it already built.</summary>
    public Task<CommandResult> BuildAsync(params string[] options) =>
        DotnetAsync(["build", "-c", "Release", .. options]);

    public Task<CommandResult> RunProgramAsync(string program, params string[] arguments) =>
        Dotnet.RunProgramAsync(program, directory, packageCache, arguments);

    /// <summary>Runs a program that carries its own runtime.</summary>
    public Task<CommandResult> RunPublishedAsync(string folder) => RunProgramAsync(PathOf($"{folder}/{Name}"));

    public Task<CommandResult> RunAsync(params string[] arguments) =>
        DotnetAsync([$"bin/Release/net10.0/{Name}.dll", .. arguments]);
}
