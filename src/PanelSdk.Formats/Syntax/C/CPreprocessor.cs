namespace PanelSdk.Formats;

/// <summary>Follows a C file's includes and conditions, and expands its macros.</summary>
internal sealed class CPreprocessor(InputFile input)
{
    // Every SDK that has these gives them this meaning.
    private const string CommonMacros = """
        #define BIT(n) (1U << (n))
        #define UINT8_C(n) n
        #define UINT16_C(n) n
        #define UINT32_C(n) n##U
        #define UINT64_C(n) n##ULL
        """;

    private readonly CIncludes _includes = new(input);
    private readonly List<CToken> _output = [];
    private readonly List<string> _defaults = [];

    public CMacroTable Macros { get; } = new();

    public IReadOnlyList<string> UnreadIncludes => _includes.Unread;

    /// <param name="headerMacros">#define lines that stand in for the headers that we lack.</param>
    public List<CToken> Run(string headerMacros)
    {
        Read(input, CLexer.ReadC(input.Path, $"{CommonMacros}\n{headerMacros}"), CBranch.Always, depth: 0);
        Read(input, CLexer.ReadC(input.Path, input.Text), CBranch.Always, depth: 0);
        return _output;
    }

    /// <summary>The macros that were expanded, and that a build may define otherwise.</summary>
    public IEnumerable<string> MacrosThatBuildMayChange()
    {
        var used = Macros.Definitions.Where(definition => Macros.Used.Contains(definition.Macro!));
        return _defaults.Intersect(used.Select(definition => definition.Name.Text)).Union(Macros.UsedUnderDoubt);
    }

    private void Read(InputFile file, List<CToken> tokens, CBranch outer, int depth)
    {
        var blocks = new CIfBlocks(Macros, outer);
        var at = 0;
        while (at < tokens.Count)
        {
            var nextLine = IndexOrEnd(tokens, at + 1, token => token.StartsLine);
            if (CDirective.StartingAt(tokens, at) is { } directive)
            {
                var next = nextLine < tokens.Count ? CDirective.StartingAt(tokens, nextLine) : null;
                Obey(directive, next, blocks, file, depth);
                at = nextLine;
            }
            else if (StartsDirective(tokens[at]))
            {
                at = nextLine;
            }
            else
            {
                // A macro's arguments may span lines, so all the text between two directives is expanded at once.
                var end = IndexOrEnd(tokens, at, StartsDirective);
                if (blocks.Current is { } branch)
                {
                    _output.AddRange(Macros.Expand(tokens[at..end], branch));
                }

                at = end;
            }
        }

        blocks.RequireAllClosed();
    }

    private static bool StartsDirective(CToken token) => token is { Text: "#", StartsLine: true };

    private static int IndexOrEnd(List<CToken> tokens, int start, Predicate<CToken> isWanted) =>
        tokens.FindIndex(start, isWanted) is >= 0 and var index ? index : tokens.Count;

    private void Obey(CDirective directive, CDirective? next, CIfBlocks blocks, InputFile file, int depth)
    {
        switch (directive.Name)
        {
            case "if" or "ifdef" or "ifndef" when GuardedName(directive, next) is { } name:
                _defaults.Add(name);
                blocks.Open(directive, isTaken: true);
                break;
            case "if" or "ifdef" or "ifndef":
                blocks.Open(directive);
                break;
            case "elif" or "else":
                blocks.Switch(directive);
                break;
            case "endif":
                blocks.Close(directive);
                break;
            case var _ when blocks.Current is { } branch:
                ObeyIn(branch, directive, file, depth);
                break;
        }
    }

    /// <summary>The name of an include guard or a default: it is new, and is defined at once if it is not defined.</summary>
    private string? GuardedName(CDirective test, CDirective? next)
    {
        var words = test.Operands.Select(token => token.Text).Where(text => text is not ("(" or ")")).ToList();
        var name = (test.Name, words) switch
        {
            ("ifndef", [var tested]) => tested,
            ("if", ["!", "defined", var tested]) => tested,
            _ => null,
        };
        var definesIt = next is { Name: "define", Operands: [var defined, ..] } && defined.Text == name;
        return definesIt && Macros.ChangesOf(name!) == 0 ? name : null;
    }

    private void ObeyIn(CBranch branch, CDirective directive, InputFile file, int depth)
    {
        switch (directive.Name, directive.Operands)
        {
            case ("define", [{ IsWord: true } name, ..]):
                Macros.Add(new CMacroDefinition(name, CMacro.Parse(directive.Operands), branch));
                break;
            case ("undef", [var name, ..]):
                Macros.Add(new CMacroDefinition(name, Macro: null, branch));
                break;
            case ("pragma", [{ Text: "once" }]):
                _includes.MarkOnceOnly(file);
                break;
            case ("include", [var first, ..]):
                var parts = first.IsWord ? Macros.Expand(directive.Operands, branch) : directive.Operands;
                var path = string.Concat(parts.Select(part => part.Text)).Trim('<', '>', '"');
                if (_includes.Open(path, directive.Place, depth) is { } included)
                {
                    Read(included, CLexer.ReadC(included.Path, included.Text), branch, depth + 1);
                }

                break;
        }
    }
}
