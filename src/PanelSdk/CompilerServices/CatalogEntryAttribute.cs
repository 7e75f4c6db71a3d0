using System.ComponentModel;
using System.Reflection;
#if NET
using System.Diagnostics.CodeAnalysis;
#endif

namespace PanelSdk.CompilerServices;

/// <summary>Lists a generated panel on its assembly, for <see cref="PanelCatalog.AllIn"/>.</summary>
/// <remarks>An attribute adds no name to the user's project, so it cannot clash with one.</remarks>
/// <param name="model">The panel's model.</param>
/// <param name="panelClass">The generated class. The trimmer keeps its <c>Spec</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class CatalogEntryAttribute(
    string model,
#if NET
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
#endif
    Type panelClass
) : Attribute
{
    /// <summary>The panel's model.</summary>
    public string Model { get; } = model;

    /// <summary>The generated class.</summary>
#if NET
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
#endif
    public Type PanelClass { get; } = panelClass;

    /// <summary>Builds the panel's data, if nothing has used it yet.</summary>
    internal PanelSpec Load() =>
        (PanelSpec)PanelClass.GetProperty("Spec", BindingFlags.Public | BindingFlags.Static)!.GetValue(null)!;
}
