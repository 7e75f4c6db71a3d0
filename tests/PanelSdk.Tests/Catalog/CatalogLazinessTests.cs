using System.Runtime.Loader;

namespace PanelSdk.Tests;

public class CatalogLazinessTests
{
    [Fact]
    public void Using_one_panel_builds_no_other_panels_data()
    {
        var library = new AssemblyLoadContext(null, isCollectible: true).LoadFromAssemblyPath(
            typeof(PanelCatalog).Assembly.Location
        );
        var find = library
            .GetType(typeof(PanelCatalog).FullName!)!
            .GetMethod(nameof(PanelCatalog.Find))!
            .CreateDelegate<Func<string, object>>();
        long BytesToFind(string model)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.NotNull(find(model));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Each panel's data is still to be built when it is first asked for, whichever came before it.
        Assert.All(PanelCatalog.All, panel => Assert.True(BytesToFind(panel.Model) > 10 * BytesToFind(panel.Model)));
    }
}
