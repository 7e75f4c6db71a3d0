namespace PanelSdk.Controllers;

/// <summary>The built-in controllers, for a tool that chooses one at run time.</summary>
public static partial class ControllerCatalog
{
    private static ValueList<ControllerSpec>? _all;

    /// <summary>Every built-in controller, by model.</summary>
    public static IReadOnlyList<ControllerSpec> All => _all ??= Entries().Select(entry => entry.Load()).ToValueList();

    /// <summary>The built-in controller with this model, or null.</summary>
    /// <param name="model">In any letter case, with <c>-</c> or <c>_</c>.</param>
    public static ControllerSpec? Find(string model) =>
        Entries().Where(entry => Lookup.Same(entry.Model, model.Trim())).Select(entry => entry.Load()).FirstOrDefault();

    private static partial (string Model, Func<ControllerSpec> Load)[] Entries();
}
