using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>Finds the SDK's attributes on a symbol.</summary>
internal static class SdkAttributes
{
    public const string Within = "WithinAttribute";
    public const string Limit = "LimitAttribute";
    public const string Timing = "TimingAttribute";
    public const string PowerDelays = "PowerDelaysAttribute";
    public const string Controller = "ControllerAttribute";
    public const string Connector = "ConnectorAttribute";

    public const string AssemblyName = "PanelSdk";

    public static bool Is(this AttributeData attribute, string name) =>
        attribute.AttributeClass is { ContainingAssembly.Name: AssemblyName } type && type.Name == name;

    public static AttributeData? Find(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.Is(name));

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    /// <summary>The rules that an attribute carries in its last argument.</summary>
    public static IEnumerable<LimitRule> Rules(this AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [.., { Kind: TypedConstantKind.Array, IsNull: false } rules])
        {
            return [];
        }

        var texts = rules.Values.Select(rule => rule.Value).OfType<string>();
        return texts.Where(HasComparison).Select(text => new LimitRule(text));
    }

    private static bool HasComparison(string text) => text.IndexOfAny(['<', '=', '>']) >= 0;
}
