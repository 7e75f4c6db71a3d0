using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Generators;

/// <summary>C# expressions as text, valid from C# 7.3 on.</summary>
/// <remarks>
/// The SDK's types are reached as <c>Sdk::Name</c>. That looks only at the alias, so no type of the user's can hide
/// them. A type may even be named <c>var</c>, so generated locals spell out their type.
/// </remarks>
internal static class Code
{
    /// <summary>The last result of every <c>Try</c> method.</summary>
    public const string ViolationsParameter =
        "out global::System.Collections.Generic.IReadOnlyList<Sdk::Violation> violations";

    /// <summary>A name that may be a keyword.</summary>
    public static string Name(string identifier)
    {
        var isKeyword = SyntaxFacts.GetKeywordKind(identifier) != SyntaxKind.None;
        return isKeyword ? "@" + identifier : identifier;
    }

    /// <summary>The type for a name in a spec. C# keeps all-lower-case type names for future keywords.</summary>
    public static string TypeName(string name)
    {
        var identifier = CSharpNames.Identifier(name);
        var isLowerCase = identifier.All(letter => letter is >= 'a' and <= 'z');
        return isLowerCase ? "@" + identifier : Name(identifier);
    }

    public static string Text(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Number(int? value) => value is { } known ? Numbers.Text(known) : "null";

    public static string Decimal(decimal value)
    {
        var suffix = value == decimal.Truncate(value) ? "" : "m";
        return Numbers.Literal(value) + suffix;
    }

    public static string Member<T>(T value)
        where T : struct, Enum => $"Sdk::{typeof(T).Name}.{value}";

    /// <summary>A named argument, or null to leave it out.</summary>
    public static string? OptionalText(string name, string? text) => text is null ? null : $"{name}: {Text(text)}";

    /// <inheritdoc cref="OptionalText"/>
    public static string? OptionalNumber(string name, decimal? value) =>
        value is { } known ? $"{name}: {Decimal(known)}" : null;

    /// <summary>Sets a property of an attribute, or is null to leave it out.</summary>
    public static string? OptionalProperty(string name, string? text) => text is null ? null : $"{name} = {Text(text)}";

    /// <summary>A call on one line or, if that is long, with one argument a line. A null one is left out.</summary>
    public static string Call(string target, params string?[] arguments)
    {
        var list = new ArgumentList(arguments);
        return $"{target}({list.LayOutAfter(target)})";
    }

    public static string New(string type, params string?[] arguments) => Call("new Sdk::" + type, arguments);

    /// <summary>A record, and then calls of <c>ModelSetters</c> on it, such as <c>WithSync(…)</c>. A null call is left out.</summary>
    public static string Then(this string record, params string?[] calls) =>
        string.Join("\n    .", calls.OfType<string>().Prepend(record));

    public static string List(string itemType, IEnumerable<string> items) => New($"ValueList<{itemType}>", [.. items]);

    public static string Texts(IEnumerable<string> texts) => List("string", texts.Select(Text));

    /// <summary>One block under the other, with no empty line between them.</summary>
    public static string Lines(IEnumerable<CodeBlock> blocks) => string.Join("\n", blocks);
}
