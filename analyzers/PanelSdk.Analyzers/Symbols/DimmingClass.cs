using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Recognises <c>PanelDimming</c>, and the generated <c>Dimming</c> that wraps it.</summary>
internal static class DimmingClass
{
    public static bool Is(INamedTypeSymbol? type) =>
        IsPanelDimming(type)
        || (
            type is { Name: "Dimming" }
            && type.GetMembers("ToPanelDimming") is [IMethodSymbol unwrap]
            && IsPanelDimming(unwrap.ReturnType)
        );

    private static bool IsPanelDimming(ITypeSymbol? type) =>
        type is { Name: "PanelDimming", ContainingAssembly.Name: SdkAttributes.AssemblyName };
}
