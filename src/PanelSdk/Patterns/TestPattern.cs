using PanelSdk.Wire;

namespace PanelSdk.Patterns;

/// <summary>A picture for testing a panel or its link, drawn at any size.</summary>
public sealed class TestPattern
{
    private const int MostLanes = 64;

    private readonly Func<Screen, int, int, Pixel> pixelAt;

    private TestPattern(string name, string description, Func<Screen, int, int, Pixel> pixelAt) =>
        (Name, Description, this.pixelAt) = (name, description, pixelAt);

    /// <summary>Every pattern.</summary>
    public static IReadOnlyList<TestPattern> All { get; } =
    [
        new("white", "Every colour fully on", (_, _, _) => Colors.White),
        new("black", "Every colour off", (_, _, _) => Colors.Black),
        new("red", "Only red, fully on", (_, _, _) => Colors.Red),
        new("green", "Only green, fully on", (_, _, _) => Colors.Green),
        new("blue", "Only blue, fully on", (_, _, _) => Colors.Blue),
        new("horizontal-stripes", "White and black lines in turn", (_, _, y) =>
            y % 2 == 0 ? Colors.White : Colors.Black
        ),
        new("vertical-stripes", "White and black columns in turn", (_, x, _) =>
            x % 2 == 0 ? Colors.White : Colors.Black
        ),
        new("gray-ramp", "Black at the left to white at the right", (screen, x, _) => Ramps.Gray(screen, x)),
        new("color-ramps", "A red, a green and a blue ramp, top to bottom", Ramps.Color),
        new(
            "bring-up",
            "Shows a wrong LVDS mapping, swapped colours, swapped channels and lanes out of order",
            BringUp.At
        ),
    ];

    /// <summary>Such as <c>gray-ramp</c>.</summary>
    public string Name { get; }

    /// <summary>What it shows, in one line.</summary>
    public string Description { get; }

    /// <summary>The pattern with this name, in any letter case and in British spelling too, or null.</summary>
    public static TestPattern? Find(string name)
    {
        _ = name ?? throw new ArgumentNullException(nameof(name));
        var spelled = Lookup.Fold(name).Replace("grey", "gray").Replace("colour", "color");
        return All.FirstOrDefault(pattern => pattern.Name == spelled);
    }

    /// <summary>Draws one frame of a mode, line by line from the top left.</summary>
    /// <exception cref="ArgumentException">The span is not exactly one frame.</exception>
    public void Draw(Span<Pixel> frame, ModeSpec mode)
    {
        _ = mode ?? throw new ArgumentNullException(nameof(mode));
        Draw(frame, mode.HActivePixels, mode.VActiveLines, mode.PixelsPerClock);
    }

    /// <summary>Draws one frame of any size, for a link of 1 to 64 lanes or channels.</summary>
    /// <exception cref="ArgumentException">A number is out of range, or the span is not exactly one frame.</exception>
    public void Draw(Span<Pixel> frame, int widthPixels, int heightLines, int lanes)
    {
        if (lanes is < 1 or > MostLanes)
        {
            throw new ArgumentOutOfRangeException(
                nameof(lanes),
                lanes,
                $"A link has 1 to {Numbers.Text(MostLanes)} lanes."
            );
        }

        if (widthPixels < 1 || heightLines < 1 || frame.Length != (long)widthPixels * heightLines)
        {
            throw new ArgumentException(
                $"The span must be one frame of {Numbers.Text(widthPixels)} × {Numbers.Text(heightLines)} pixels, at least 1 × 1. "
                    + $"It holds {Numbers.Text(frame.Length)}.",
                nameof(frame)
            );
        }

        var screen = new Screen(widthPixels, heightLines, lanes);
        for (var y = 0; y < heightLines; y++)
        {
            for (var x = 0; x < widthPixels; x++)
            {
                frame[(y * widthPixels) + x] = pixelAt(screen, x, y);
            }
        }
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
