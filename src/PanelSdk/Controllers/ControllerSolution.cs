namespace PanelSdk.Controllers;

/// <summary>The best settings that a panel and a controller both accept, or why there is none.</summary>
public sealed class ControllerSolution
{
    internal ControllerSolution(IEnumerable<ControllerSetting> settings, string? reason) =>
        (Settings, Reason) = (settings.ToValueList(), reason);

    /// <summary>Best first: those whose totals differ from the typical ones by the fewest clocks plus lines.</summary>
    public IReadOnlyList<ControllerSetting> Settings { get; }

    /// <summary>The limits that conflict. Null if there are settings.</summary>
    public string? Reason { get; }

    /// <summary>The best setting, or the reason.</summary>
    public override string ToString() => Reason ?? Settings[0].ToString();
}
