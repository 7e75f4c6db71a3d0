using PanelSdk.Wire;

namespace PanelSdk.Patterns;

/// <summary>
/// Four bands, one for each fault. So that a fault spares the other bands, only the first has part-way levels, only the
/// second tells red from blue, and those two change only where every lane has had its turn.
/// </summary>
internal static class BringUp
{
    private const int LeastBlockPixels = 16;
    private const int LetterCells = 5;
    private const int LinePitchPixels = 16;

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
        var block = (LeastBlockPixels + screen.Lanes - 1) / screen.Lanes * screen.Lanes;
        return Screen.Part(y, screen.Height, 4) switch
        {
            0 => Ramps.Gray(screen, x / block * block),
            1 => LetteredBars(screen, x / block, Math.Max(1, screen.Width / block), y),
            2 => PairedLines(screen, x),
            _ => Staircases(screen, x, y, block),
        };
    }

    private static Pixel LetteredBars(Screen screen, int block, int blocks, int y)
    {
        const int Columns = 3 * LetterCells;
        var cell = Math.Min(Screen.Part(block, blocks, 3 * Columns), (3 * Columns) - 1);
        var (bar, column, row) = (
            cell / Columns,
            (cell % Columns) - LetterCells,
            RowInBand(screen, y, LetterCells + 2) - 1
        );
        if (
            column is >= 0 and < LetterCells
            && row is >= 0 and < LetterCells
            && Letters[row][(bar * LetterCells) + column] == '#'
        )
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

    /// <summary>Lines two pixels wide. On the left both pixels share a clock; on the right they do not, so a swap parts them.</summary>
    private static Pixel PairedLines(Screen screen, int x)
    {
        var first = x / LinePitchPixels * LinePitchPixels < screen.Width / 2 ? 6 : 7;
        return (x % LinePitchPixels) - first is 0 or 1 ? Colors.White : Colors.Black;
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

    private static int RowInBand(Screen screen, int y, int rows) => Screen.Part(y, screen.Height, 4 * rows) % rows;
}
