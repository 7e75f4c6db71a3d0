namespace PanelSdk.Formats;

/// <summary>The words of a VCD file, in which a line break is a space like any other.</summary>
internal sealed class VcdWords(InputLines lines)
{
    public const int MaxDeclarationLength = 1024;

    private string[] _words = [];
    private int _next;

    /// <summary>Null at the end of the file.</summary>
    public string? Next()
    {
        while (_next == _words.Length)
        {
            if (lines.Read() is not { } line)
            {
                return null;
            }

            _words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            _next = 0;
        }

        return _words[_next++];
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
}
