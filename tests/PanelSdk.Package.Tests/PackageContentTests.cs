using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using PanelSdk.Tests;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class PackageContentTests(PackedSdk sdk)
{
    private const string RenamedYamlDotNet = "analyzers/dotnet/cs/PanelSdk.YamlDotNet.dll";

    [Fact]
    public void Every_package_has_the_readme_the_licence_docs_and_symbols()
    {
        var packages = Directory.GetFiles(sdk.Feed, "*.nupkg");
        Assert.Contains(sdk.PathOf("PanelSdk.Specs"), packages);
        Assert.All(packages, path =>
        {
            using var package = ZipFile.OpenRead(path);
            var files = package.Entries.Select(entry => entry.FullName).ToList();
            Assert.Contains("README.md", files);
            Assert.Contains("LICENSE", files);
            var libraries = files.Where(file =>
                file.StartsWith("lib/", StringComparison.Ordinal) && Path.GetExtension(file) == ".dll"
            );
            Assert.All(libraries, library =>
            {
                Assert.Contains(Path.ChangeExtension(library, ".xml"), files);
                Assert.True(HasSymbols(package.GetEntry(library)!));
            });
        });
    }

    [Fact]
    public void The_main_package_holds_the_page_of_every_diagnostic()
    {
        var pages = Directory.GetFiles(Repository.PathOf("docs/diagnostics")).Select(Path.GetFileName).ToList();
        using var package = ZipFile.OpenRead(sdk.PathOf("PanelSdk"));

        Assert.Contains("PANEL002.md", pages);
        Assert.All(pages, page => Assert.NotNull(package.GetEntry($"docs/diagnostics/{page}")));
    }

    [Fact]
    public void The_main_package_has_only_assemblies_named_after_it_and_the_notice_names_YamlDotNet()
    {
        using var package = ZipFile.OpenRead(sdk.PathOf("PanelSdk"));
        using var notice = new StreamReader(package.GetEntry("THIRD-PARTY-NOTICES.txt")!.Open());

        Assert.Empty(Bundled(package));
        Assert.NotNull(package.GetEntry(RenamedYamlDotNet));
        Assert.Contains(RenamedYamlDotNet, notice.ReadToEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_notice_of_the_tool_lists_exactly_the_bundled_assemblies()
    {
        using var package = ZipFile.OpenRead(sdk.PathOf("PanelSdk.Tool"));
        using var notice = new StreamReader(package.GetEntry("THIRD-PARTY-NOTICES.txt")!.Open());
        var listed = notice
            .ReadToEnd()
            .Split('\r', '\n')
            .Where(line => line.EndsWith(".dll", StringComparison.Ordinal))
            .ToList();

        Assert.NotEmpty(listed);
        Assert.Equal(Bundled(package).Select(entry => entry.Name).Order(), listed.Order());
    }

    [Theory]
    [InlineData("PanelSdk.Specs", "PanelSdk")]
    [InlineData("PanelSdk.Gpio", "PanelSdk")]
    [InlineData("PanelSdk.Formats", "PanelSdk.Specs")]
    [InlineData("PanelSdk.Datasheets", "PanelSdk.Formats")]
    public void A_package_depends_on_exactly_its_own_version_of_another(string name, string other)
    {
        using var package = ZipFile.OpenRead(sdk.PathOf(name));
        using var nuspec = package.GetEntry($"{name}.nuspec")!.Open();
        var root = XElement.Load(nuspec);
        var ours = root.Descendants(root.Name.Namespace + "dependency")
            .Select(dependency => $"{(string?)dependency.Attribute("id")} {(string?)dependency.Attribute("version")}")
            .Where(dependency => dependency.StartsWith("PanelSdk", StringComparison.Ordinal));

        Assert.Equal([$"{other} [{sdk.Version}]"], ours.Distinct());
    }

    private static IEnumerable<ZipArchiveEntry> Bundled(ZipArchive package) =>
        package.Entries.Where(entry =>
            Path.GetExtension(entry.Name) == ".dll" && !entry.Name.StartsWith("PanelSdk.", StringComparison.Ordinal)
        );

    private static bool HasSymbols(ZipArchiveEntry library)
    {
        using var packed = library.Open();
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        bytes.Position = 0;
        using var image = new PEReader(bytes);
        return image.ReadDebugDirectory().Any(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }
}
