using PanelSdk.Wire;

namespace PanelSdk.Patterns;

/// <summary>Levels that rise from off at the left edge to fully on at the right.</summary>
internal static class Ramps
{
    public static Pixel Gray(Screen screen, int x)
    {
        var level = Level(screen, x);
        return new(level, level, level);
    }

    public static Pixel Color(Screen screen, int x, int y) =>
        Screen.Part(y, screen.Height, 3) switch
        {
            0 => new(Level(screen, x), 0, 0),
            1 => new(0, Level(screen, x), 0),
            _ => new(0, 0, Level(screen, x)),
        };

    private static int Level(Screen screen, int x)
    {
        var lastColumn = Math.Max(1, screen.Width - 1);
        var level = Screen.Part(x, lastColumn, Pixel.MaxLevel + 1);
        return Math.Min(level, Pixel.MaxLevel);
    }
}
