using System.Reflection;
using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>What there is to check in a call of a method, a constructor or a property.</summary>
/// <param name="Kind">The rule for the call as a whole, if there is one.</param>
/// <param name="HasLimitedParameter">Whether a parameter has <c>[Within]</c>.</param>
/// <param name="LimitedReceiver">The receiver of its extension block, if that has <c>[Within]</c>.</param>
internal sealed record Callee(SiteKind? Kind, bool HasLimitedParameter, IParameterSymbol? LimitedReceiver)
{
    // Extension blocks are newer than the oldest compiler that we load into.
    private static readonly PropertyInfo? ExtensionParameter = typeof(INamedTypeSymbol).GetProperty(
        "ExtensionParameter"
    );

    public bool HasAnythingToCheck => Kind is not null || HasLimitedParameter || LimitedReceiver is not null;

    public static Callee Of(ISymbol member, ProjectFacts project)
    {
        // Asking for the library first saves loading the parameters of each framework method.
        var hasLimitedParameter =
            project.Libraries.MayLimit(member)
            && Inheritance.ParametersOf(member).Any(parameter => project.LimitsOn(parameter).Length > 0);
        var receiver = member.ContainingType is { Name: "" } block
            ? ExtensionParameter?.GetValue(block) as IParameterSymbol
            : null;
        var limitedReceiver = receiver is not null && project.LimitsOn(receiver).Length > 0 ? receiver : null;
        var kind = member is IMethodSymbol method ? KindOf(method, hasLimitedParameter, project) : null;
        return new(kind, hasLimitedParameter, limitedReceiver);
    }

    private static SiteKind? KindOf(IMethodSymbol method, bool hasLimitedParameter, ProjectFacts project)
    {
        var type = method.ContainingType;
        if (SdkValues.IsCreateOfModeSpec(method) || (hasLimitedParameter && project.ModeOf(type) is not null))
        {
            return SiteKind.Timing;
        }

        if (hasLimitedParameter && method.MethodKind == MethodKind.Constructor && project.DelaysOf(type) is not null)
        {
            return SiteKind.PowerDelays;
        }

        if (method.Name == "WithBrightness" && DimmingClass.Is(type))
        {
            return SiteKind.Brightness;
        }

        if (ControllerClass.IsDrive(method))
        {
            return SiteKind.Drive;
        }

        if (method.MethodKind == MethodKind.DelegateInvoke)
        {
            return hasLimitedParameter ? null : SiteKind.Delegate;
        }

        return project.Helpers.MayBeOne(method) ? SiteKind.Helper : null;
    }
}
