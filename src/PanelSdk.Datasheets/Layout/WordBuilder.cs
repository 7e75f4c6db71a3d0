namespace PanelSdk.Datasheets;

/// <summary>Joins a page's glyphs into words, with their subscripts and superscripts.</summary>
internal static class WordBuilder
{
    // As shares of the font's size.
    private const double WidestGap = 0.17;
    private const double DeepestOverlap = 0.35;
    private const double MostShift = 0.62;
    private const double LeastRise = 0.2;
    private const double LargestScript = 0.88;

    // Larger text, on a page that has tables' text too, is a watermark.
    private const double LargestSize = 30;

    private const string Plain = "0123456789(),oO";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾,°°";

    public static List<Word> Of(List<Word> glyphs)
    {
        var runs = InDrawingOrder(glyphs.Where(glyph => glyph.Size <= LargestSize));

        // Bold is often the same text twice, and a subscript may be drawn long after its word.
        runs.Sort((left, right) => left.Left.CompareTo(right.Left));
        List<Word> words = [];
        List<int> open = [];
        foreach (var run in runs)
        {
            open.RemoveAll(index => words[index].Right + (WidestGap * LargestSize) < run.Left);
            if (open.Exists(index => Repeats(run, words[index])))
            {
                continue;
            }

            if (open.FindIndex(index => Continues(words[index], run)) is var place and >= 0)
            {
                words[open[place]] = Join(words[open[place]], run);
                continue;
            }

            open.Add(words.Count);
            words.Add(run);
        }

        return words.ConvertAll(word => word with { Text = Printed.Tidy(word.Text) });
    }

    private static List<Word> InDrawingOrder(IEnumerable<Word> glyphs)
    {
        List<Word> runs = [];
        Word? previous = null;
        foreach (var glyph in glyphs)
        {
            if (string.IsNullOrWhiteSpace(glyph.Text))
            {
                // The space stays at the word's end, so that nothing joins it later.
                if (previous is not null && glyph.Right - glyph.Left > 0 && Continues(runs[^1], glyph))
                {
                    runs[^1] = runs[^1] with { Text = runs[^1].Text + " " };
                }

                previous = null;
            }
            else if (previous is not { } last || !Repeats(glyph, last))
            {
                if (previous is not null && Continues(runs[^1], glyph))
                {
                    runs[^1] = Join(runs[^1], glyph);
                }
                else
                {
                    runs.Add(glyph);
                }

                previous = glyph;
            }
        }

        return runs;
    }

    private static bool Repeats(Word word, Word earlier)
    {
        var slack = Math.Min(0.08 * word.Size, (word.Right - word.Left) / 2);
        return Math.Abs(word.Left - earlier.Left) <= slack
            && Math.Abs(word.Baseline - earlier.Baseline) <= 0.1 * word.Size
            && earlier.Text.StartsWith(word.Text.TrimEnd(), StringComparison.Ordinal);
    }

    private static bool Continues(Word word, Word next)
    {
        var size = Math.Max(word.Size, next.Size);
        var gap = next.Left - word.Right;
        var isScript = Math.Min(word.Size, next.Size) < LargestScript * size;
        var mostShift = (isScript ? MostShift : LeastRise) * size;
        return gap <= WidestGap * size
            && gap >= -DeepestOverlap * size
            && Math.Abs(next.Baseline - word.Baseline) <= mostShift
            && !word.Text.EndsWith(' ');
    }

    /// <summary>Raised digits stay raised, or a footnote's mark would become a digit of the value.</summary>
    private static Word Join(Word word, Word next)
    {
        var isRaised = next.Size < LargestScript * word.Size && word.Baseline - next.Baseline > LeastRise * word.Size;
        var text = isRaised ? string.Concat(next.Text.Select(Raise)) : next.Text;
        var larger = next.Size * LargestScript > word.Size ? next : word;
        return new(word.Text + text, word.Left, Math.Max(word.Right, next.Right), larger.Baseline, larger.Size);
    }

    private static char Raise(char letter) =>
        Plain.IndexOf(letter, StringComparison.Ordinal) is var place and >= 0 ? Raised[place] : letter;
}
