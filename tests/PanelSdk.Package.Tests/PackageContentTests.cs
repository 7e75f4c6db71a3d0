using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace PanelSdk.Package.Tests;

[Collection(nameof(PackedSdkUsers))]
public sealed class PackageContentTests(PackedSdk sdk)
{
    [Fact]
    public void Every_package_has_the_readme_the_licence_docs_and_symbols()
    {
        var packages = Directory.GetFiles(sdk.Feed, "*.nupkg");
        Assert.Contains(PathOf("PanelSdk.Specs"), packages);
        Assert.All(packages, path =>
        {
            using var package = ZipFile.OpenRead(path);
            var files = package.Entries.Select(entry => entry.FullName).ToList();
            Assert.Contains("README.md", files);
            Assert.Contains("LICENSE", files);
            var libraries = files.Where(file => file.StartsWith("lib/", StringComparison.Ordinal) && Path.GetExtension(file) == ".dll");
            Assert.All(libraries, library =>
            {
                Assert.Contains(Path.ChangeExtension(library, ".xml"), files);
                Assert.True(HasSymbols(package.GetEntry(library)!));
            });
        });
    }

    [Fact]
    public void The_main_package_bundles_YamlDotNet_alone_and_with_its_notice()
    {
        using var package = ZipFile.OpenRead(PathOf("PanelSdk"));
        var bundled = package.Entries.Where(entry => Path.GetExtension(entry.Name) == ".dll" && !entry.Name.StartsWith("PanelSdk.", StringComparison.Ordinal));
        Assert.Equal("analyzers/dotnet/cs/YamlDotNet.dll", Assert.Single(bundled).FullName);
        Assert.NotNull(package.GetEntry("THIRD-PARTY-NOTICES.txt"));
    }

    private static bool HasSymbols(ZipArchiveEntry library)
    {
        using var packed = library.Open();
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        bytes.Position = 0;
        using var image = new PEReader(bytes);
        return image.ReadDebugDirectory().Any(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    private string PathOf(string package) => Path.Combine(sdk.Feed, $"{package}.{sdk.Version}.nupkg");
}
