namespace PanelSdk.Analyzers;

/// <summary>A fault that is proved.</summary>
/// <param name="Violation">What is wrong.</param>
/// <param name="IsRange">Whether one value is outside its range, and not the combination illegal.</param>
/// <param name="Slot">The slot at fault. Null for the call as a whole.</param>
/// <param name="Blamed">The value at fault in that slot.</param>
/// <param name="Values">A value for each slot, with which the fault shows.</param>
internal sealed record Finding(Violation Violation, bool IsRange, int? Slot, Possibility? Blamed, double?[] Values);
