namespace PanelSdk.Formats;

/// <summary>The parts of a spec that a format may have a place for, beside one timing.</summary>
[Flags]
internal enum SpecParts
{
    None = 0,
    Pins = 1,
    Link = 2,
    TimingLimits = 4,
    OtherModes = 8,
    PowerSequences = 16,
    Tables = 32,
    Labels = 64,
    ErrataAndGaps = 128,
    All = 255,
}
