namespace PanelSdk.Formats;

/// <summary>The words of a VCD file, in which a line break is a space like any other.</summary>
internal sealed class VcdWords(InputLines lines)
{
    public const int MaxDeclarationLength = 1024;

    private ReadOnlyMemory<char> _line;
    private int _next;

    /// <summary>Null at the end of the file.</summary>
    public string? Next() => Borrow() is { IsEmpty: false } word ? word.ToString() : null;

    /// <summary>The next word, which holds only until the one after it is read. Empty at the end of the file.</summary>
    public ReadOnlySpan<char> Borrow()
    {
        do
        {
            var line = _line.Span;
            var start = _next;
            while (start < line.Length && IsSpace(line[start]))
            {
                start++;
            }

            var end = start;
            while (end < line.Length && !IsSpace(line[end]))
            {
                end++;
            }

            if (end > start)
            {
                _next = end;
                return line[start..end];
            }

            _next = 0;
        } while (lines.TryBorrow(out _line));

        return [];
    }

    /// <summary>The words up to the next <c>$end</c>.</summary>
    public List<string> ReadSection()
    {
        List<string> section = [];
        var length = 0;
        for (var word = Next(); word != "$end"; word = Next())
        {
            if (word is null or "$var" || length + word.Length > MaxDeclarationLength)
            {
                throw lines.Error(
                    $"A declaration has no $end, or is longer than {MaxDeclarationLength} characters. Close or shorten it."
                );
            }

            length += word.Length;
            section.Add(word);
        }

        return section;
    }

    public void SkipSection(string keyword)
    {
        var startLine = lines.Number;
        for (var word = Next(); word != "$end"; word = Next())
        {
            if (word is null)
            {
                throw lines.Error(
                    $"The {UserText.Quote(keyword)} of line {startLine} has no $end. Add it, or export the capture again."
                );
            }
        }
    }

    // Nearly every character is visible ASCII, and needs no look-up.
    private static bool IsSpace(char letter) => !char.IsBetween(letter, '!', '~') && char.IsWhiteSpace(letter);
}
