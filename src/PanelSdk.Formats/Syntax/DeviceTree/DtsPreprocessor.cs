namespace PanelSdk.Formats;

/// <summary>Follows includes and conditions and expands macros, as the kernel's build does before dtc.</summary>
internal sealed class DtsPreprocessor
{
    // dtc's own include is a slash, the word, a slash and the file's name.
    private const int DtcIncludeTokens = 4;

    private readonly InputFile _input;
    private readonly CIncludes _includes;
    private readonly DtsConditions _conditions;
    private readonly DtsMacros _macros = new();
    private readonly List<CToken> _output = [];

    // A macro's arguments may span lines, so all the text between two directives is expanded at once.
    private readonly List<CToken> _unexpanded = [];

    public DtsPreprocessor(InputFile input)
    {
        _input = input;
        _includes = new CIncludes(input);
        _conditions = new DtsConditions(_macros);
    }

    /// <summary>Whether <see cref="Run"/> missed an include that may add to nodes. A header has only macros.</summary>
    public bool HasUnreadNodes => _includes.Unread.Any(name => !name.EndsWith(".h", StringComparison.Ordinal));

    public List<CToken> Run()
    {
        Read(_input, depth: 0);
        return _output;
    }

    /// <summary>Notes on what <see cref="Run"/> could not read or decide.</summary>
    public IEnumerable<string> Omissions()
    {
        if (_includes.Unread.Count > 0)
        {
            var files = DtsNames.Shortlist(_includes.Unread);
            yield return $"Includes that are not beside the file were not read: {files}.";
        }

        if (_conditions.TakenAsUndefined.Count > 0)
        {
            var macros = DtsNames.Shortlist(_conditions.TakenAsUndefined);
            yield return $"Conditions were decided with these macros undefined: {macros}. "
                + "If your build defines one, run the file through cpp first.";
        }

        if (_conditions.Skipped.Count > 0)
        {
            var places = DtsNames.Shortlist(_conditions.Skipped);
            yield return $"Conditions that cannot be evaluated were taken as false: {places}.";
        }
    }

    private void Read(InputFile file, int depth)
    {
        var tokens = CLexer.ReadDeviceTree(file.Path, file.Text);
        var branches = new DtsBranches(_conditions);
        var at = 0;
        while (at < tokens.Count)
        {
            if (CDirective.StartingAt(tokens, at) is { } directive)
            {
                ExpandText();
                Obey(directive, branches, file, depth);
                at += directive.TokenCount;
            }
            else if (!branches.IsActive)
            {
                at++;
            }
            else if (DtcIncludeAt(tokens, at) is { } name)
            {
                ExpandText();
                Include(name, tokens[at].Place, depth);
                at += DtcIncludeTokens;
            }
            else
            {
                _unexpanded.Add(tokens[at]);
                at++;
            }
        }

        ExpandText();
        branches.RequireAllClosed();
    }

    private void ExpandText()
    {
        _output.AddRange(_macros.Expand(_unexpanded));
        _unexpanded.Clear();
    }

    private void Obey(CDirective directive, DtsBranches branches, InputFile file, int depth)
    {
        switch (directive.Name)
        {
            case "if" or "ifdef" or "ifndef":
                branches.Open(directive);
                break;
            case "elif" or "else":
                branches.Switch(directive);
                break;
            case "endif":
                branches.Close(directive);
                break;
            case var _ when branches.IsActive:
                ObeyInActiveText(directive, file, depth);
                break;
        }
    }

    private void ObeyInActiveText(CDirective directive, InputFile file, int depth)
    {
        switch (directive.Name, directive.Operands)
        {
            case ("define", [{ Kind: CTokenKind.Word } name, ..]):
                _macros.Define(directive.Operands);
                _conditions.TakenAsUndefined.Remove(name.Text);
                break;
            case ("undef", [var name, ..]):
                _macros.Undefine(name.Text);
                break;
            case ("pragma", [{ Text: "once" }]):
                _includes.MarkOnceOnly(file);
                break;
            case ("include", [_, ..]):
                Include(IncludedName(directive.Operands), directive.Place, depth);
                break;
        }
    }

    private string IncludedName(List<CToken> operands)
    {
        var isMacro = operands[0].Kind == CTokenKind.Word;
        var parts = isMacro ? _macros.Expand(operands) : operands;
        return string.Concat(parts.Select(part => part.Text)).Trim('<', '>', '"');
    }

    private static string? DtcIncludeAt(List<CToken> tokens, int start)
    {
        var isInclude = tokens[start].Text == "/" && tokens.ElementAtOrDefault(start + 1)?.Text == "include";
        return isInclude ? tokens.ElementAtOrDefault(start + DtcIncludeTokens - 1)?.Unquoted : null;
    }

    private void Include(string name, CPlace place, int depth)
    {
        if (_includes.Open(name, place, depth) is { } file)
        {
            Read(file, depth + 1);
        }
    }
}
