using Microsoft.CodeAnalysis;
using PanelSdk.Controllers;

namespace PanelSdk.Analyzers;

/// <summary>A generated controller class, read back from its attribute.</summary>
internal static class ControllerClass
{
    /// <summary>Null for any other type.</summary>
    public static ControllerSpec? From(INamedTypeSymbol type)
    {
        if (type.Find(SdkAttributes.Controller) is not { ConstructorArguments: [{ Value: string rows }] })
        {
            return null;
        }

        try
        {
            return ControllerRows.Read(rows);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            // Someone wrote the attribute by hand. The run-time check says what is wrong with it.
            return null;
        }
    }

    /// <summary>Whether a method is <c>Drive</c>: that of a generated class, or that of <c>ControllerSpec</c>.</summary>
    public static bool IsDrive(IMethodSymbol method) =>
        method is { Name: "Drive", Parameters: [{ Type.Name: "PanelTiming" }], ReturnType.Name: "ControllerSetting" }
        && (
            method.ContainingType
                is { Name: nameof(ControllerSpec), ContainingAssembly.Name: SdkAttributes.AssemblyName }
            || method.ContainingType.Find(SdkAttributes.Controller) is not null
        );
}
