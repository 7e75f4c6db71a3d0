namespace PanelSdk.Specs;

/// <summary>The checks that an erratum can explain. <see cref="NoteReader.Checks"/> has their words.</summary>
internal enum ExplainedCheck
{
    BlankSum,
    TypicalTiming,
    PixelTotals,
    UnreachableRate,
    HalfPair,
    BusWidth,
}
