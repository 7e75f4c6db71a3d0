using System.Text.RegularExpressions;

namespace PanelSdk.Formats;

/// <summary>What the readers of a board's C code ask of a file, beside its structures.</summary>
internal static partial class BoardSource
{
    /// <summary>Whether the pattern is in the code. A comment or a string may quote another format.</summary>
    public static bool HasCode(InputFile file, Regex pattern) =>
        pattern.IsMatch(file.Text) && pattern.IsMatch(CommentOrString().Replace(file.Text, " "));

    /// <summary>The macro that is named so, or that ends so after a prefix. Null if the file has none that belongs to the structure.</summary>
    /// <remarks>Of several, a structure takes the one whose prefix starts its own name or its function's.</remarks>
    public static (string Name, CValue Value)? MacroFor(FoundStruct owner, InputFile file, string ending)
    {
        var preprocessor = new CPreprocessor(file);
        preprocessor.Run(headerMacros: "");
        var names = preprocessor
            .Macros.Definitions.Select(definition => definition.Name)
            .Where(name => name.Text == ending || name.Text.EndsWith($"_{ending}", StringComparison.Ordinal))
            .DistinctBy(name => name.Text)
            .ToList();
        var own = names.FindAll(name => owner.HasPrefix(name.Text[..^ending.Length]));
        if (
            (own.MaxBy(name => name.Text.Length) ?? (owner.IsAlone && names is [var only] ? only : null))
            is not { } macro
        )
        {
            return null;
        }

        var scope = owner.Value.Scope;
        var tokens = preprocessor.Macros.Expand([macro], scope.Branch);
        return (macro.Text, CValue.Expression(tokens, scope, macro.Place));
    }

    [GeneratedRegex("""/\*(?s:.)*?(\*/|\z)|//.*|"([^"\\\n]|\\.)*("|$)""", RegexOptions.Multiline)]
    private static partial Regex CommentOrString();
}
