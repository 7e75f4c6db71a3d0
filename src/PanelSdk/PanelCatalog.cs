using System.Reflection;
using PanelSdk.CompilerServices;

namespace PanelSdk;

/// <summary>The built-in panels and those of a project, for a tool that chooses one at run time.</summary>
public static partial class PanelCatalog
{
    private static ValueList<PanelSpec>? _all;

    /// <summary>Every built-in panel, by model.</summary>
    public static IReadOnlyList<PanelSpec> All => _all ??= Entries().Select(entry => entry.Load()).ToValueList();

    /// <summary>The built-in panel with this model, or null. It builds no other panel's data.</summary>
    /// <param name="model">In any letter case, with <c>-</c> or <c>_</c>.</param>
    public static PanelSpec? Find(string model) =>
        Entries().Where(entry => Lookup.Same(entry.Model, model.Trim())).Select(entry => entry.Load()).FirstOrDefault();

    /// <summary>Every panel that was generated from the spec files of one project, by model.</summary>
    /// <param name="assembly">The project's assembly: <c>typeof(Program).Assembly</c>, or that of a library's type.</param>
    public static IReadOnlyList<PanelSpec> AllIn(Assembly assembly)
    {
        if (IsBuiltIn(assembly))
        {
            return All;
        }

        var entries = assembly.GetCustomAttributes<CatalogEntryAttribute>();
        return entries
            .OrderBy(entry => entry.Model, StringComparer.Ordinal)
            .Select(entry => entry.Load())
            .ToValueList();
    }

    /// <summary>The panel with this model among those of one project, or null. It builds no other panel's data.</summary>
    /// <param name="assembly">The project's assembly: <c>typeof(Program).Assembly</c>, or that of a library's type.</param>
    /// <param name="model">In any letter case, with <c>-</c> or <c>_</c>.</param>
    public static PanelSpec? FindIn(Assembly assembly, string model)
    {
        if (IsBuiltIn(assembly))
        {
            return Find(model);
        }

        var entries = assembly.GetCustomAttributes<CatalogEntryAttribute>();
        return entries.FirstOrDefault(entry => Lookup.Same(entry.Model, model.Trim()))?.Load();
    }

    private static bool IsBuiltIn(Assembly assembly) =>
        (assembly ?? throw new ArgumentNullException(nameof(assembly))) == typeof(PanelCatalog).Assembly;

    private static partial (string Model, Func<PanelSpec> Load)[] Entries();
}
