namespace PanelSdk.Controllers;

/// <summary>One setting of a link, and the values that one end of the cable can have for it.</summary>
/// <param name="Key">Its key in a controller's file.</param>
/// <param name="Words">The values, as that file spells them.</param>
/// <param name="Citation">Where the vendor says so.</param>
internal sealed record LinkChoice(string Key, ValueList<string> Words, string? Citation = null)
{
    public const string Interface = "interface";
    public const string Lanes = "lanes";
    public const string PixelsPerClock = "pixels-per-clock";
    public const string ClocksPerPixel = "clocks-per-pixel";
    public const string BitsPerPixel = "bits-per-pixel";
    public const string Mappings = "mappings";

    public string WordsText => WordList.Or(Words);
}
