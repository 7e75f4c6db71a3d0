using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>The types whose values the analyzer can judge.</summary>
internal static class ValueTypes
{
    public static ITypeSymbol? WithoutNullable(ITypeSymbol? type) =>
        type
            is INamedTypeSymbol
            {
                OriginalDefinition.SpecialType: SpecialType.System_Nullable_T,
                TypeArguments: [var inner]
            }
            ? inner
            : type;

    public static bool IsTimeSpan(ITypeSymbol? type) =>
        type
            is {
                Name: nameof(TimeSpan),
                ContainingNamespace: { Name: nameof(System), ContainingNamespace.IsGlobalNamespace: true }
            };

    public static bool IsWhole(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsNumber(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public static bool IsCheckable(ITypeSymbol type) => IsNumber(type) || IsTimeSpan(type);

    public static bool IsCheckable(IOperation value) => WithoutNullable(value.Type) is { } type && IsCheckable(type);

    /// <summary>Whether a type is one of .NET's own, whose members we can know by their names.</summary>
    public static bool IsFramework(ITypeSymbol? type)
    {
        var outermost = type?.ContainingNamespace;
        while (outermost is { ContainingNamespace.IsGlobalNamespace: false })
        {
            outermost = outermost.ContainingNamespace;
        }

        return outermost?.Name is "System" or "Microsoft" && type!.DeclaringSyntaxReferences.IsEmpty;
    }

    /// <summary>Whether a whole number fits the type without wrapping.</summary>
    public static bool Holds(ITypeSymbol type, decimal value) =>
        type.SpecialType switch
        {
            SpecialType.System_SByte => value is >= sbyte.MinValue and <= sbyte.MaxValue,
            SpecialType.System_Byte => value is >= 0 and <= byte.MaxValue,
            SpecialType.System_Int16 => value is >= short.MinValue and <= short.MaxValue,
            SpecialType.System_UInt16 => value is >= 0 and <= ushort.MaxValue,
            SpecialType.System_Int32 => value is >= int.MinValue and <= int.MaxValue,
            SpecialType.System_UInt32 => value is >= 0 and <= uint.MaxValue,
            SpecialType.System_Int64 => value is >= long.MinValue and <= long.MaxValue,
            SpecialType.System_UInt64 => value is >= 0 and <= ulong.MaxValue,
            _ => true,
        };
}
