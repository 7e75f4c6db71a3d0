namespace PanelSdk.Formats;

/// <summary>Puts the arguments of one use into a macro's body, and applies the operators # and ##.</summary>
internal sealed class CSubstitution(CExpander macros, CMacro macro, CToken use, List<List<CToken>> arguments, int depth)
{
    private const string QuoteOperator = "#";
    private const string PasteOperator = "##";

    private readonly List<CToken> _output = [];
    private int _at;

    // An empty argument leaves nothing to paste to.
    private bool _hasLeftSide;

    public List<CToken> Run()
    {
        for (; _at < macro.Body.Count; _at++)
        {
            var token = macro.Body[_at];
            macros.Spend(token.Text, use);
            if (token.Text == PasteOperator)
            {
                continue;
            }

            var isPasted = IsPasteAt(_at - 1);
            var pieces = ReadReplacement(token, isPasted);
            AddPieces(pieces, token, isPasted);
            _hasLeftSide = pieces.Count > 0 || (isPasted && _hasLeftSide);
        }

        return _output;
    }

    private bool IsPasteAt(int at) => macro.Body.ElementAtOrDefault(at)?.Text == PasteOperator;

    private List<CToken> ReadReplacement(CToken token, bool isPasted)
    {
        if (token.Text == QuoteOperator && ArgumentAt(_at + 1) is { } toQuote)
        {
            _at++;
            return [Quote(toQuote, token)];
        }

        if (ArgumentAt(_at) is not { } argument)
        {
            return [token];
        }

        foreach (var part in argument)
        {
            macros.Spend(part.Text, use);
        }

        var touchesPaste = isPasted || IsPasteAt(_at + 1);
        return touchesPaste ? argument : macros.Expand(argument, depth + 1);
    }

    /// <summary>Null if the body has no parameter there.</summary>
    private List<CToken>? ArgumentAt(int at)
    {
        if (at >= macro.Body.Count || macro.IndexOf(macro.Body[at].Text) is not { } index)
        {
            return null;
        }

        return arguments.ElementAtOrDefault(index) ?? [];
    }

    private CToken Quote(List<CToken> argument, CToken quoteOperator)
    {
        var parts = argument.Select(part => part.AfterSpace ? " " + part.Text : part.Text);
        var quoted = $"\"{string.Concat(parts).Trim()}\"";
        macros.Spend(quoted, use);
        return quoteOperator with { Kind = CTokenKind.Quoted, Text = quoted };
    }

    private void AddPieces(List<CToken> pieces, CToken replaced, bool isPasted)
    {
        if (pieces.Count == 0)
        {
            return;
        }

        if (isPasted && CanPaste(pieces[0]))
        {
            Paste(pieces[0]);
        }
        else
        {
            Add(pieces[0], afterSpace: replaced.AfterSpace && !isPasted);
        }

        foreach (var piece in pieces.Skip(1))
        {
            Add(piece, piece.AfterSpace);
        }
    }

    private bool CanPaste(CToken right) => _hasLeftSide && _output[^1].IsAlphanumeric && right.IsAlphanumeric;

    private void Paste(CToken right)
    {
        var left = _output[^1];
        var joined = left.Text + right.Text;
        macros.Spend(joined, use);
        _output[^1] = left with { Text = joined };
    }

    private void Add(CToken piece, bool afterSpace)
    {
        var isFirst = _output.Count == 0;
        _output.Add(piece with { Place = use.Place, AfterSpace = isFirst ? use.AfterSpace : afterSpace });
    }
}
