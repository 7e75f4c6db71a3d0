namespace PanelSdk.Formats;

/// <summary>A timing that a file states, in whole pixels whatever the link.</summary>
/// <param name="Name">A name that the file gives it. Null takes one from its size.</param>
/// <param name="Line">Where it is in the file.</param>
/// <param name="PixelClockHz">The whole-pixel clock.</param>
/// <param name="Horizontal">In pixels.</param>
/// <param name="Vertical">In lines.</param>
/// <param name="FrameRateHz">Where the file states it.</param>
/// <param name="LineRateHz">Where the file states it.</param>
/// <param name="PixelsPerClock">Where the file tells its channels or lanes.</param>
internal sealed record StatedTiming(
    string? Name,
    long? Line,
    StatedRange PixelClockHz,
    StatedAxis Horizontal,
    StatedAxis Vertical,
    StatedRange? FrameRateHz = null,
    StatedRange? LineRateHz = null,
    int PixelsPerClock = 1
);
