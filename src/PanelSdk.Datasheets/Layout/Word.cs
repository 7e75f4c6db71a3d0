namespace PanelSdk.Datasheets;

/// <summary>A glyph, a word or a phrase, and where it stands. Down the page is up in value.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Left">Its left end.</param>
/// <param name="Right">Its right end.</param>
/// <param name="Baseline">The line that its letters stand on.</param>
/// <param name="Size">Its font's size.</param>
internal readonly record struct Word(string Text, double Left, double Right, double Baseline, double Size)
{
    public double Centre => (Left + Right) / 2;

    /// <summary>Halfway up a capital.</summary>
    public double Middle => Baseline - (Size / 3);
}

/// <summary>The words that stand at one height, from left to right.</summary>
internal sealed class WordRow
{
    // As shares of the font's size.
    private const double MostDrift = 0.4;
    private const double WidestSpace = 0.9;

    private WordRow(List<Word> words)
    {
        Words = [.. words.OrderBy(word => word.Left)];
        Middle = words.Average(word => word.Middle);
        Size = words.Max(word => word.Size);
        Text = string.Join(' ', Words.Select(word => word.Text));
    }

    public List<Word> Words { get; }

    public double Middle { get; }

    public double Size { get; }

    public string Text { get; }

    /// <summary>From top to bottom.</summary>
    public static List<WordRow> Of(IEnumerable<Word> words)
    {
        List<WordRow> rows = [];
        List<Word> current = [];
        foreach (var word in words.OrderBy(word => word.Middle))
        {
            if (current.Count > 0 && word.Middle - current[0].Middle > MostDrift * Math.Max(word.Size, current[0].Size))
            {
                rows.Add(new(current));
                current = [];
            }

            current.Add(word);
        }

        return current.Count > 0 ? [.. rows, new(current)] : rows;
    }

    /// <summary>The words, joined wherever no more than a space is between two.</summary>
    public List<Word> Phrases()
    {
        List<Word> phrases = [];
        foreach (var word in Words)
        {
            if (phrases is [.., var last] && word.Left - last.Right < WidestSpace * Math.Min(word.Size, last.Size))
            {
                phrases[^1] = last with { Text = $"{last.Text} {word.Text}", Right = word.Right };
            }
            else
            {
                phrases.Add(word);
            }
        }

        return phrases;
    }
}
