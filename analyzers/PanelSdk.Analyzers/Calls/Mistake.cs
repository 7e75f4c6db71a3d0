namespace PanelSdk.Analyzers;

/// <summary>A usual mistake, recognised from its values.</summary>
/// <param name="Hint">What the user probably meant.</param>
/// <param name="Repair">The change that undoes it, if there is one.</param>
/// <param name="CoversCall">Whether it explains every fault of the call, so that one diagnostic is enough.</param>
internal sealed record Mistake(string Hint, Repair? Repair = null, bool CoversCall = false);
