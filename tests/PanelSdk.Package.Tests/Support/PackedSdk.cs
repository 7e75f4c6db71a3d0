using System.Reflection;
using System.Xml.Linq;
using PanelSdk.Tests;

namespace PanelSdk.Package.Tests;

/// <summary>A fresh copy of the checkout and the packages packed from it, made once for all tests.</summary>
/// <remarks>Packing the copy leaves the outputs of the running build alone.</remarks>
public sealed class PackedSdk : IAsyncLifetime
{
    private static readonly string[] NotSource = [".git", ".vs", ".idea", "bin", "obj", "artifacts", "TestResults"];

    private static readonly string MachineCache = typeof(PackedSdk)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == "NuGetPackageRoot")
        .Value!;

    // The clone, the feed, the package cache and every consumer lie below this name.
    private readonly string _root = Directory.CreateTempSubdirectory("panelsdk Größe 液晶 ").FullName;

    /// <summary>New for each run, so that no cache can hold a stale package of this version.</summary>
    public string Version { get; } = $"1.0.0-test{Guid.NewGuid():N}";

    public string Feed => Path.Combine(_root, "feed");

    /// <summary>The copy of the checkout. The space is there because users' paths have them.</summary>
    public Consumer Clone => new(Path.Combine(_root, "the clone"), MachineCache);

    private string PackageUsers => Path.Combine(_root, "package users");

    private string ToolFolder => Path.Combine(_root, "tools");

    public string PathOf(string package) => Path.Combine(Feed, $"{package}.{Version}.nupkg");

    public string Reference(string package = "PanelSdk") =>
        $"""<ItemGroup><PackageReference Include="{package}" Version="{Version}" /></ItemGroup>""";

    /// <summary>A folder whose only package source is <see cref="Feed"/>, with a private package cache.</summary>
    public Consumer PackageUser(string name) =>
        new(Directory.CreateDirectory(Path.Combine(PackageUsers, name)).FullName, Path.Combine(_root, "cache"));

    /// <summary>A folder beside <see cref="Clone"/>, which does not see the packages.</summary>
    public Consumer CloneUser(string name) =>
        new(Directory.CreateDirectory(Path.Combine(_root, name)).FullName, MachineCache);

    /// <summary>Runs the installed <c>panel</c> tool in a user's folder.</summary>
    public Task<CommandResult> PanelAsync(Consumer user, params string[] arguments) =>
        user.RunProgramAsync(Path.Combine(ToolFolder, "panel"), arguments);

    public async Task InitializeAsync()
    {
        CopySources(new(Repository.Root), Clone.PathOf(""));

        // The solution's own build has already run the code-quality analyzers. A file, unlike a switch, also holds
        // when a consumer builds the clone, which then has nothing to compile again.
        await File.WriteAllTextAsync(
            Path.Combine(_root, "Directory.Build.targets"),
            """
            <Project>
              <PropertyGroup Condition="$(MSBuildProjectName.StartsWith('PanelSdk'))"><RunAnalyzers>false</RunAnalyzers></PropertyGroup>
            </Project>
            """
        );
        (await Clone.DotnetAsync("pack", "PanelSdk.sln", "-o", Feed, $"-p:PackageVersion={Version}")).AssertClean();

        static XElement Only(string section, string folder) =>
            new(
                section,
                new XElement("clear"),
                new XElement("add", new XAttribute("key", section), new XAttribute("value", folder))
            );
        Directory.CreateDirectory(PackageUsers);
        new XElement(
            "configuration",
            Only("packageSources", Feed),
            Only("fallbackPackageFolders", MachineCache),
            new XElement("packageSourceMapping", new XElement("clear"))
        ).Save(Path.Combine(PackageUsers, "nuget.config"));

        string[] install = ["tool", "install", "PanelSdk.Tool", "--version", Version, "--tool-path", ToolFolder];
        (await PackageUser("installer").DotnetAsync(install)).AssertClean();
    }

    public Task DisposeAsync()
    {
        try
        {
            Directory.Delete(_root, recursive: true);
        }
        catch (Exception locked) when (locked is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server can hold the analyzers open for some minutes.
        }

        return Task.CompletedTask;
    }

    private static void CopySources(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in from.EnumerateFileSystemInfos().Where(entry => !NotSource.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                CopySources(folder, Path.Combine(to, entry.Name));
            }
            else
            {
                File.Copy(entry.FullName, Path.Combine(to, entry.Name));
            }
        }
    }
}
