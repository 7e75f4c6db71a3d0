using PanelSdk.Wire;

namespace PanelSdk.Patterns;

/// <summary>
/// Four bands, one for each fault. So that a fault spares the other bands, only the first has part-way levels, only the
/// second tells red from blue, and those two change only where every lane has had its turn.
/// </summary>
internal static class BringUp
{
    private const int Bands = 4;
    private const int Bars = 3;
    private const int LeastBlockPixels = 16;
    private const int LetterCells = 5;
    private const int LinePitchPixels = 16;
    private const int EvenLineStart = 6;
    private const int OddLineStart = 7;

    // R, G and B side by side, one string a row.
    private static readonly string[] Letters =
    [
        "####." + ".####" + "####.",
        "#...#" + "#...." + "#...#",
        "####." + "#..##" + "####.",
        "#..#." + "#...#" + "#...#",
        "#...#" + ".###." + "####.",
    ];

    public static Pixel At(Screen screen, int x, int y)
    {
        // The block is rounded up to whole clocks.
        var block = (LeastBlockPixels + screen.Lanes - 1) / screen.Lanes * screen.Lanes;
        return Screen.Part(y, screen.Height, Bands) switch
        {
            0 => Ramps.Gray(screen, x / block * block),
            1 => LetteredBars(screen, x / block, Math.Max(1, screen.Width / block), y),
            2 => PairedLines(screen, x),
            _ => Staircases(screen, x, y, block),
        };
    }

    private static Pixel LetteredBars(Screen screen, int block, int blocks, int y)
    {
        // A bar is three letters wide, with its letter in the middle and a row of margin above and below.
        const int ColumnsPerBar = 3 * LetterCells;
        const int Columns = Bars * ColumnsPerBar;
        var column = Math.Min(Screen.Part(block, blocks, Columns), Columns - 1);
        var bar = column / ColumnsPerBar;
        var letterColumn = (column % ColumnsPerBar) - LetterCells;
        var letterRow = RowInBand(screen, y, LetterCells + 2) - 1;
        if (IsInk(bar, letterColumn, letterRow))
        {
            return Colors.Black;
        }

        return bar switch
        {
            0 => Colors.Red,
            1 => Colors.Green,
            _ => Colors.Blue,
        };
    }

    private static bool IsInk(int letter, int column, int row)
    {
        var isInside = column is >= 0 and < LetterCells && row is >= 0 and < LetterCells;
        return isInside && Letters[row][(letter * LetterCells) + column] == '#';
    }

    /// <summary>Lines two pixels wide. On the left both pixels share a clock; on the right they do not, so a swap parts them.</summary>
    private static Pixel PairedLines(Screen screen, int x)
    {
        var offset = x % LinePitchPixels;
        var isLeftHalf = x - offset < screen.Width / 2;
        var lineStart = isLeftHalf ? EvenLineStart : OddLineStart;
        return offset == lineStart || offset == lineStart + 1 ? Colors.White : Colors.Black;
    }

    /// <summary>Each step lights the next lane. The halves differ in colour, to show lanes swapped between two areas.</summary>
    private static Pixel Staircases(Screen screen, int x, int y, int block)
    {
        if (x % block != RowInBand(screen, y, block))
        {
            return Colors.Black;
        }

        return x < screen.Width / 2 ? Colors.White : Colors.Green;
    }

    private static int RowInBand(Screen screen, int y, int rows) => Screen.Part(y, screen.Height, Bands * rows) % rows;
}
