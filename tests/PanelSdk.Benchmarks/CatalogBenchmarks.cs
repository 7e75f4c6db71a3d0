using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;

namespace PanelSdk.Benchmarks;

/// <summary>Loads the library afresh and uses one built-in panel, against using them all. A test shows that one builds no other.</summary>
public class CatalogBenchmarks
{
    private readonly string _library = typeof(PanelCatalog).Assembly.Location;

    [Benchmark(Baseline = true)]
    public string? AllPanels() => Use(catalog => catalog.GetProperty(nameof(PanelCatalog.All))!.GetValue(null));

    [Benchmark]
    public string? OnePanel() =>
        Use(catalog => catalog.GetMethod(nameof(PanelCatalog.Find))!.Invoke(null, ["V500HJ1-PE8"]));

    private string? Use(Func<Type, object?> use)
    {
        var context = new AssemblyLoadContext(null, isCollectible: true);
        var result = use(context.LoadFromAssemblyPath(_library).GetType(typeof(PanelCatalog).FullName!)!)
            ?.GetType()
            .Name;
        context.Unload();
        return result;
    }
}
