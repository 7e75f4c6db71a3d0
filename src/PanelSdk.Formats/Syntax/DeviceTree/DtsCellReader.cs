namespace PanelSdk.Formats;

/// <summary>Evaluates a property's value as lists of 32-bit cells.</summary>
internal sealed class DtsCellReader(DtsProperty property)
{
    private static readonly string[] CellSize = ["/", "bits", "/", "32"];

    private readonly List<CToken> _tokens = property.Value;
    private readonly List<uint> _cells = [];
    private int _at;
    private bool _isInList;

    public List<uint> Read()
    {
        while (_at < _tokens.Count)
        {
            if (IsAtLabel())
            {
                _at += 2;
            }
            else if (_isInList)
            {
                ReadInsideList(_tokens[_at]);
            }
            else
            {
                ReadBetweenLists(_tokens[_at]);
            }
        }

        if (_isInList)
        {
            throw property.Place.Error($"The cells of '{property.Name}' are never closed. Add the '>'.");
        }

        return _cells;
    }

    private bool IsAtLabel() =>
        _tokens[_at].Kind == CTokenKind.Word && _tokens.ElementAtOrDefault(_at + 1)?.Text == ":";

    private void ReadInsideList(CToken token)
    {
        if (token.Text == ">")
        {
            _isInList = false;
            _at++;
            return;
        }

        ReadCell(token);
    }

    private void ReadBetweenLists(CToken token)
    {
        if (token.Text is "<" or ",")
        {
            _isInList = token.Text == "<";
            _at++;
        }
        else if (_at == 0 && token.Kind == CTokenKind.Word)
        {
            // An unknown macro stands for the whole value. Evaluating it gives the error that says so.
            ReadCell(token);
        }
        else if (IsAtCellSize())
        {
            _at += CellSize.Length;
        }
        else
        {
            throw token.Place.Error(
                $"'{property.Name}' must be 32-bit cells, but has {token}. Write it as '{property.Name} = <1>;'."
            );
        }
    }

    private bool IsAtCellSize()
    {
        var next = _tokens.Skip(_at).Take(CellSize.Length);
        return next.Select(token => token.Text).SequenceEqual(CellSize);
    }

    private void ReadCell(CToken first)
    {
        var expression = new DtsExpression(_tokens, _at, subject: $"'{property.Name}'");
        var value = expression.Operand();
        if (value > uint.MaxValue)
        {
            throw first.Place.Error(
                $"A value of '{property.Name}' is negative or does not fit in 32 bits. Correct it."
            );
        }

        _cells.Add((uint)value);
        _at = expression.At;
    }
}
