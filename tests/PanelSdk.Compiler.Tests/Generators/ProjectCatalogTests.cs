using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PanelSdk.CompilerServices;
using static PanelSdk.Tests.Generators.FeatureSpecs;

namespace PanelSdk.Tests.Generators;

public class ProjectCatalogTests
{
    [Theory]
    [InlineData("Rig", LanguageVersion.Latest)]
    [InlineData("", LanguageVersion.Latest)]
    [InlineData("Rig", LanguageVersion.CSharp7_3)]
    [InlineData("", LanguageVersion.CSharp7_3)]
    public void A_project_lists_its_panels_by_model(string root, LanguageVersion language)
    {
        var project = new TestProject("", Named("class"), Named("B-2", rest: "namespace: Acme.event"), Named("A-1"))
        {
            RootNamespace = root,
            Language = language,
        };
        project.CompileStrictly();

        Assert.Equal(["A-1", "B-2", "class"], Models(project.Load()));
    }

    [Fact]
    public void A_panel_is_found_as_a_built_in_one_is()
    {
        var assembly = new TestProject("", Named("NOVA-7")).Load();
        var generated = assembly.GetType("Rig.NOVA_7")!.GetProperty("Spec")!.GetValue(null);

        Assert.Same(generated, PanelCatalog.FindIn(assembly, " nova_7 "));
        Assert.Null(PanelCatalog.FindIn(assembly, "V500HJ1-PE8"));
        Assert.Null(PanelCatalog.Find("NOVA-7"));
    }

    [Fact]
    public void Finding_one_panel_builds_no_other()
    {
        const string Tripwire = "namespace Rig { partial class A { static A() => throw new Exception(); } }";
        var assembly = new TestProject(Tripwire, Named("A"), Named("B")).Load();

        Assert.Equal("B", PanelCatalog.FindIn(assembly, "B")?.Model);
        Assert.Throws<TargetInvocationException>(() => PanelCatalog.FindIn(assembly, "A"));
    }

    [Fact]
    public void A_project_without_a_spec_has_no_panels() => Assert.Empty(Models(new TestProject().Load()));

    [Fact]
    public void The_built_in_panels_are_listed_without_attributes_that_would_keep_them_from_being_trimmed()
    {
        var sdk = typeof(PanelCatalog).Assembly;

        Assert.Empty(sdk.GetCustomAttributes<CatalogEntryAttribute>());
        Assert.Equal(PanelCatalog.All, PanelCatalog.AllIn(sdk));
        Assert.Equal("V500HJ1-PE8", PanelCatalog.FindIn(sdk, "v500hj1_pe8")?.Model);
    }

    [Fact]
    public void No_type_is_added_that_could_clash_with_one_of_the_user()
    {
        var assembly = new TestProject("", Named("A")).Load();
        var written = assembly
            .GetTypes()
            .Where(type => !type.IsNested && type.Namespace is null or "Rig" or "PanelSdk");

        Assert.Equal(["A", "Anchor"], written.Select(type => type.Name).Order());
    }

    [Theory]
    [InlineData("[Obsolete]")]
    [InlineData("[Obsolete(\"Retired\", DiagnosticId = \"RIG001\")]")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"RIG002\")]")]
    public void A_panel_that_the_user_has_marked_raises_no_warning(string mark) =>
        new TestProject($"namespace Rig {{ {mark} partial class A {{ }} }}", Named("A")).CompileStrictly();

    [Fact]
    public void An_app_and_its_library_share_a_namespace_and_internals_and_list_apart()
    {
        var library = new TestProject("", Named("A"), Named("Both"));
        var libraryImage = Image(
            library,
            "Library",
            "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")]"
        );
        var app = new TestProject("", Named("B"), Named("Both"))
        {
            References = [MetadataReference.CreateFromImage(libraryImage)],
        };
        const string Listing = """
            /// <summary>Asks for the library's panels.</summary>
            public static class Listing
            {
                /// <summary>Their models.</summary>
                public static string Library => string.Join(" ", PanelCatalog.AllIn(typeof(A).Assembly));
            }
            """;
        var context = new AssemblyLoadContext(null, isCollectible: true);
        context.LoadFromStream(new MemoryStream(libraryImage));
        var assembly = context.LoadFromStream(new MemoryStream(Image(app, "App", Listing)));

        Assert.Equal(["B", "Both"], Models(assembly));
        Assert.Equal("A Both", assembly.GetType("Listing")!.GetProperty("Library")!.GetValue(null));
    }

    private static IEnumerable<string> Models(Assembly assembly) =>
        PanelCatalog.AllIn(assembly).Select(panel => panel.Model);

    /// <summary>The project as an assembly of this name, which must build without a warning.</summary>
    private static byte[] Image(TestProject project, string name, string source)
    {
        using var image = new MemoryStream();
        var result = (project with { Source = source }).Compile().WithAssemblyName(name).Emit(image);
        Assert.DoesNotContain(result.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return image.ToArray();
    }
}
