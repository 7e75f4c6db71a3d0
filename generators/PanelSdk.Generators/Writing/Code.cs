using Microsoft.CodeAnalysis.CSharp;

namespace PanelSdk.Generators;

/// <summary>C# expressions as text, valid from C# 7.3 on.</summary>
/// <remarks>The SDK's types are reached as <c>Sdk::Name</c>. That looks only at the alias, so no type of the user's can hide them.
/// A type may even be named <c>var</c>, so generated locals spell out their type.</remarks>
internal static class Code
{
    private const int LongestLine = 150;

    /// <summary>A name that may be a keyword.</summary>
    public static string Name(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;

    /// <summary>The type for a name in a spec. C# keeps all-lower-case type names for future keywords.</summary>
    public static string TypeName(string name) =>
        CSharpNames.Identifier(name) is var identifier && identifier.All(letter => letter is >= 'a' and <= 'z')
            ? "@" + identifier
            : Name(identifier);

    public static string Text(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Number(int? value) => value is { } known ? Numbers.Text(known) : "null";

    public static string Decimal(decimal value) =>
        Numbers.Literal(value) + (value == decimal.Truncate(value) ? "" : "m");

    public static string Member<T>(T value)
        where T : struct, Enum => $"Sdk::{typeof(T).Name}.{value}";

    /// <summary>A named argument, or null to leave it out.</summary>
    public static string? Named(string name, string? code) => code is null ? null : $"{name}: {code}";

    public static string? NamedText(string name, string? text) => text is null ? null : Named(name, Text(text));

    public static string? NamedNumber(string name, decimal? value) =>
        value is { } known ? Named(name, Decimal(known)) : null;

    public static string New(string type, params string?[] arguments) => Call("new Sdk::" + type, arguments);

    public static string List(string itemType, IEnumerable<string> items) =>
        Call($"new Sdk::ValueList<{itemType}>", [.. items]);

    public static string Texts(IEnumerable<string> texts) => List("string", texts.Select(Text));

    /// <summary>A call on one line or, if that is long, with one argument a line. A null argument is left out.</summary>
    public static string Call(string target, params string?[] arguments)
    {
        var given = arguments.OfType<string>().ToList();
        var fitsOneLine =
            given.Sum(argument => argument.Length + 2) + target.Length <= LongestLine
            && !given.Any(argument => argument.Contains('\n'));
        return fitsOneLine
            ? $"{target}({string.Join(", ", given)})"
            : $"{target}(\n    {string.Join(",\n", given).Replace("\n", "\n    ")})";
    }
}
