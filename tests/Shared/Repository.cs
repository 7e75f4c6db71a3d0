namespace PanelSdk.Tests;

/// <summary>The files of the checkout that the tests run in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static IEnumerable<string> BuiltInSpecs =>
        Directory.GetFiles(PathOf("spec-data"), "*.panel.yaml").Order(StringComparer.Ordinal);

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    public static string Read(string relativePath) => File.ReadAllText(PathOf(relativePath));

    private static string FindRoot()
    {
        var directory = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(directory.FullName, "PanelSdk.sln")))
        {
            directory = directory.Parent
                ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return directory.FullName;
    }
}
