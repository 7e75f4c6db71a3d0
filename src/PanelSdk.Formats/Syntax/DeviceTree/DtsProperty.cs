namespace PanelSdk.Formats;

/// <summary>A property. Its value is evaluated only when asked for, so an unknown macro elsewhere on the board does no harm.</summary>
internal sealed record DtsProperty(string Name, DtsPlace Place, List<DtsToken> Value)
{
    public IEnumerable<string> Strings => Value.Select(token => token.Unquoted).OfType<string>();

    /// <summary>From <paramref name="least"/> cells on, as many as it has.</summary>
    public List<uint> Cells(int least = 1)
    {
        List<uint> cells = [];
        var isOpen = false;
        for (var at = 0; at < Value.Count; )
        {
            var token = Value[at];
            if (token.Kind == DtsTokenKind.Word && Value.ElementAtOrDefault(at + 1)?.Text == ":")
            {
                at += 2;
            }
            else if (token.Text == (isOpen ? ">" : "<") || (!isOpen && token.Text == ","))
            {
                (isOpen, at) = (token.Text == "<", at + 1);
            }
            else if (isOpen || token.Kind == DtsTokenKind.Word && at == 0)
            {
                var expression = new DtsExpression(Value, at, $"'{Name}'");
                var value = expression.Operand();
                cells.Add(
                    value <= uint.MaxValue
                        ? (uint)value
                        : throw token.Place.Error(
                            $"A value of '{Name}' is negative or does not fit in 32 bits. Correct it."
                        )
                );
                at = expression.At;
            }
            else if (Value.Skip(at).Take(4).Select(part => part.Text).SequenceEqual(["/", "bits", "/", "32"]))
            {
                at += 4;
            }
            else
            {
                throw token.Place.Error(
                    $"'{Name}' must be 32-bit cells, but has {token}. Write it as '{Name} = <1>;'."
                );
            }
        }

        return isOpen ? throw Place.Error($"The cells of '{Name}' are never closed. Add the '>'.")
            : cells.Count < least
                ? throw Place.Error($"'{Name}' has {cells.Count} cells and needs {least}. Add the rest.")
            : cells;
    }
}
