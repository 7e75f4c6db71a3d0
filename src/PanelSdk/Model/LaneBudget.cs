namespace PanelSdk;

/// <summary>What the lanes of a DSI or eDP link can carry, which limits the pixel clock.</summary>
/// <param name="RateMbps">The bit rate of one lane. Only its maximum limits a timing, since a faster lane idles.</param>
/// <param name="Lanes">The lanes that share the pixels.</param>
/// <param name="BitsPerPixel">The bits of one pixel, before any line code.</param>
/// <param name="Is8b10b">Whether a lane sends ten bits for each eight, as eDP does.</param>
public sealed record LaneBudget(Limit RateMbps, int Lanes, int BitsPerPixel, bool Is8b10b)
{
    internal const string Key = "lane-rate";

    private const decimal BitsPerMegabit = 1e6m;
    private const decimal CodedBitsPerBit = 10m / 8;

    /// <summary>The part of the rate's limit that binds a timing.</summary>
    internal Limit Ceiling => RateMbps with { Min = null, Typ = null };

    /// <summary><c>4 lanes, 24 bits a pixel</c>.</summary>
    internal string LoadText
    {
        get
        {
            var lanes = Lanes == 1 ? "1 lane" : $"{Numbers.Text(Lanes)} lanes";
            return $"{lanes}, {Numbers.Text(BitsPerPixel)} bits a pixel{(Is8b10b ? ", 8b/10b" : "")}";
        }
    }

    private decimal WireBitsPerPixel => BitsPerPixel * (Is8b10b ? CodedBitsPerBit : 1);

    /// <summary>The fastest clock that the lanes keep up with, in whole hertz. Null without a maximum.</summary>
    internal decimal? MostClockHz(int pixelsPerClock) =>
        RateMbps.Max is { } mostMbps
            ? Math.Floor(mostMbps * BitsPerMegabit * Lanes / (WireBitsPerPixel * pixelsPerClock))
            : null;

    internal double NeededMbps(double clockHz, int pixelsPerClock) =>
        clockHz * pixelsPerClock * (double)WireBitsPerPixel / (Lanes * (double)BitsPerMegabit);
}
