namespace PanelSdk.Specs;

/// <summary>What every mode takes from the panel's link.</summary>
/// <param name="BitsPerClock">What one pair or lane carries in a clock, where that is known.</param>
/// <param name="ClocksPerPixel">Null if the link's value could not be read, which leaves the modes' widths unknown.</param>
/// <param name="LaneBudget">What the lanes can carry.</param>
internal sealed record ModeLink(int? BitsPerClock, int? ClocksPerPixel, LaneBudget? LaneBudget);
