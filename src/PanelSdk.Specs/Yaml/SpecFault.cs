namespace PanelSdk.Specs;

/// <summary>The kinds of fault. Each value is the number of its diagnostic id.</summary>
internal enum SpecFault
{
    Internal = 100,
    Unreadable = 101,
    Key = 102,
    Value = 103,
    Contradiction = 104,
    Timing = 105,
    Pins = 106,
    Name = 107,
    TooLarge = 108,
    NewerFormat = 109,
    Erratum = 110,

    // From here on they are warnings, since a release accepted such files.
    PixelTotals = 111,
    MaximumOnlyWait = 112,
    HalfPair = 113,
    NoTimingAtRate = 114,
    BusWidth = 115,
}
