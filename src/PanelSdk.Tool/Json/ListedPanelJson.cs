namespace PanelSdk.Tool;

/// <summary>What <c>list</c> prints for a panel.</summary>
internal sealed class ListedPanelJson(PanelSpec panel)
{
    public string Model => panel.Model;

    public string? Vendor => panel.Vendor;

    public string? Description => panel.Description;

    public PanelInterface? Interface => panel.Interface;

    public PanelSummary Summary => panel.Summary;

    public IEnumerable<string> Modes => panel.Modes.Select(mode => mode.Name);

    public IEnumerable<string> Connectors => panel.Connectors.Select(connector => connector.Name);
}
