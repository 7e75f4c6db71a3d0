namespace PanelSdk;

/// <summary>The built-in panels, for a tool that chooses one at run time.</summary>
public static partial class PanelCatalog
{
    private static ValueList<PanelSpec>? _all;

    /// <summary>Every built-in panel, by model.</summary>
    public static IReadOnlyList<PanelSpec> All => _all ??= Entries().Select(entry => entry.Load()).ToValueList();

    /// <summary>The built-in panel with this model, or null. It builds no other panel's data.</summary>
    /// <param name="model">In any letter case, with <c>-</c> or <c>_</c>.</param>
    public static PanelSpec? Find(string model) =>
        Entries().Where(entry => Lookup.Same(entry.Model, model.Trim())).Select(entry => entry.Load()).FirstOrDefault();

    private static partial (string Model, Func<PanelSpec> Load)[] Entries();
}
