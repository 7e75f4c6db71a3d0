namespace PanelSdk.Formats;

/// <summary>
/// A C or C++ file as it is found: its initialisers and assignments, with macros, enums and constants resolved.
/// It follows the includes that are beside it, and reads every #if branch that the file does not rule out.
/// A value is never guessed: it has a <see cref="CValue.Number"/>, or a <see cref="CValue.Unknown"/> that says why not.
/// </summary>
/// <example>
/// <code>
/// // The names are those of the headers that the user's file includes and we lack.
/// var source = CFile.Read(file, new Dictionary&lt;string, long&gt; { ["POLARITY_HIGH"] = 1 });
///
/// // Initialisers: of variables, and of macros such as '#define BOARD_TIMING() { ... }'.
/// foreach (var definition in source.Definitions.Where(found => !found.IsExpandedMacro))
/// {
///     var timing = definition.Value.SelfAndNestedLists().FirstOrDefault(list => list.MemberNames.Contains("h_res"));
///     long width = timing["h_res"].Require("h_res");      // throws at the line, with the name that is missing
///     CValue? edge = timing["flags.pclk_active_neg"];     // null: left out, so C makes it 0
///     if (edge?.Unknown is { } why) notes.Add(why.Describe("pclk_active_neg"));
/// }
///
/// // Assignments: one by one, or folded into one list for each variable of each function.
/// var line = source.Assignments.First(statement => statement.Path is [.., "Init", "TotalWidth"]).Place.Line;
/// foreach (var variable in source.AssignedVariables())
/// {
///     long? sync = variable.Value["Init.HorizontalSync"]?.Number;   // unknown if two statements disagree
/// }
///
/// notes.AddRange(source.Notes);
/// </code>
/// </example>
internal sealed class CFile
{
    private readonly CSymbols _symbols;
    private readonly List<CToken> _tokens;

    private CFile(CSymbols symbols, List<CToken> tokens) => (_symbols, _tokens) = (symbols, tokens);

    /// <summary>The variables that have an initialiser, in the file's order, and then the macros that are one.</summary>
    public IReadOnlyList<CDefinition> Definitions { get; private init; } = [];

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<CAssignment> Assignments { get; private init; } = [];

    /// <summary>What a build could change about the values.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>The includes that are not beside the file.</summary>
    public IReadOnlyList<string> UnreadIncludes { get; private init; } = [];

    /// <param name="file">The source or header.</param>
    /// <param name="names">The values of names that the file uses and does not define, such as flags.</param>
    /// <param name="macros">The #define lines of function-like macros that it uses and does not define.</param>
    /// <exception cref="InputFileException">A comment, bracket or #if is never closed, or the file passes a limit.</exception>
    public static CFile Read(InputFile file, IReadOnlyDictionary<string, long>? names = null, string macros = "")
    {
        var preprocessor = new CPreprocessor(file);
        var tokens = preprocessor.Run(macros);
        var scope = new CScope(new CSymbols(names ?? new Dictionary<string, long>()), Function: null, CBranch.Always);
        var statements = new CStatements();
        new CParser(tokens, statements).Run(scope);

        var initializerMacros = InitializerMacros(preprocessor.Macros, scope);
        var changeable = preprocessor.MacrosThatBuildMayChange().ToList();
        var note =
            "These macros are defined only under a condition that the file does not decide, and were read with that "
            + $"definition: {DtsNames.Shortlist(changeable)}. If your build gives one another value, "
            + "define it at the top of the file.";
        return new CFile(scope.Symbols, tokens)
        {
            Definitions = [.. statements.Definitions, .. initializerMacros],
            Assignments = statements.Assignments,
            Notes = changeable.Count > 0 ? [note] : [],
            UnreadIncludes = preprocessor.UnreadIncludes,
        };
    }

    /// <summary>
    /// Each variable that a function assigns to, as one list of its initialiser and those statements.
    /// A field that neither sets is null there, although other code may set it.
    /// </summary>
    public IEnumerable<CDefinition> AssignedVariables()
    {
        foreach (
            var group in Assignments.GroupBy(statement =>
                (statement.Function, statement.Source.Context, Name: statement.Path[0])
            )
        )
        {
            var (function, context, name) = group.Key;
            var scope = new CScope(_symbols, function, context);
            var declared = _symbols.Find(name, scope).FindAll(definition => definition.Value.Entries is not null);
            var initial = declared.Select(definition => new CEntry([name], definition.Value, definition.Branch));
            var place = group.First().Place;
            var holder = CValue.List([.. initial, .. group.Select(statement => statement.Source.Entry)], scope, place);
            var typeWords = declared.FirstOrDefault()?.TypeWords ?? [];
            yield return new CDefinition(name, typeWords, CMembers.Field(holder, name)!, function, place)
            {
                Branch = context,
            };
        }
    }

    /// <summary>The arguments of each call of the function, as tokens with their macros expanded.</summary>
    public IEnumerable<List<List<CToken>>> CallsOf(string function) =>
        Enumerable
            .Range(1, Math.Max(_tokens.Count - 1, 0))
            .Where(at => _tokens[at].Text == "(" && _tokens[at - 1].Text == function)
            .Select(at => CBrackets.SplitAtCommas(_tokens[(at + 1)..(CBrackets.After(_tokens, at) - 1)]));

    /// <summary>
    /// Their names mean what they mean at the end of the file, where a source that includes it would use them.
    /// </summary>
    private static List<CDefinition> InitializerMacros(CMacroTable macros, CScope file)
    {
        var usedInCode = macros.Used.ToHashSet(ReferenceEqualityComparer.Instance);
        List<CDefinition> definitions = [];
        foreach (var (name, macro, branch) in macros.Definitions)
        {
            if (
                macro!.Body
                is not (
                    [{ Text: "{" or "(" or "&" }, .., { Text: "}" }]
                    or [{ Text: "(" }, .., { Text: "}" }, { Text: ")" }]
                )
            )
            {
                continue;
            }

            var body = macros.Expand(macro.Body.ConvertAll(token => HideParameter(token, macro, name)), branch);
            var value = CInitializer.Parse(body.ConvertAll(ShowParameter), file with { Branch = branch }, name.Place);
            if (value.Entries is not null)
            {
                definitions.Add(
                    new CDefinition(name.Text, value.TypeWords, value, Function: null, name.Place)
                    {
                        Branch = branch,
                        IsMacro = true,
                        IsExpandedMacro = usedInCode.Contains(macro),
                    }
                );
            }
        }

        return definitions;
    }

    // A space keeps a macro of the parameter's name from replacing it.
    private static CToken HideParameter(CToken token, CMacro macro, CToken name) =>
        macro.IndexOf(token.Text) is null
            ? token
            : token with
            {
                Text = $"{token.Text} ",
                Doubt = $"{token} is a parameter of the macro {name}",
            };

    private static CToken ShowParameter(CToken token) =>
        token.Doubt is null ? token : token with { Text = token.Text.TrimEnd() };
}
