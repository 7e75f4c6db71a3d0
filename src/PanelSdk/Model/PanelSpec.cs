namespace PanelSdk;

/// <summary>Everything that a spec file says about a panel.</summary>
/// <param name="Model">As the vendor writes it: <c>V500HJ1-PE8</c>.</param>
/// <param name="Vendor">Who makes it.</param>
/// <param name="Description">What it is.</param>
/// <param name="Revision">The datasheet's revision.</param>
/// <param name="Interface">The kind of its link.</param>
/// <param name="Link">How pixels reach it.</param>
/// <param name="Connectors">Its connectors.</param>
/// <param name="Modes">Its timing modes.</param>
/// <param name="Tables">The tables that the spec has.</param>
/// <param name="Power">Its delays and sequences.</param>
/// <param name="Labels">The layouts of its serial labels.</param>
/// <param name="Errata">Where the datasheet is wrong.</param>
/// <param name="Gaps">What the datasheet lacks.</param>
public sealed partial record PanelSpec(
#if NET
    [property: System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.SpecModelJsonConverter))]
#endif
    string Model,
    string? Vendor,
    string? Description,
    string? Revision,
    PanelInterface Interface,
    LinkSpec Link,
    ValueList<Connector> Connectors,
    ValueList<ModeSpec> Modes,
    ValueList<LimitTable> Tables,
    PowerSpec Power,
    ValueList<LabelSpec> Labels,
    ValueList<Erratum> Errata,
    ValueList<Gap> Gaps
)
{
    /// <summary>Size, resolution, colours and surface.</summary>
    public PanelSummary Summary => new(this);

    /// <summary>One of the tables. It is empty if the spec does not have it.</summary>
    /// <param name="kind">Which table.</param>
    public LimitTable Table(TableKind kind) =>
        Tables.FirstOrDefault(table => table.Kind == kind)
        ?? new(kind, null, ValueList<Limit>.Empty, ValueList<PanelFact>.Empty);

    /// <summary>The mode with this name in any letter case, or null.</summary>
    /// <param name="name">Such as <c>Fhd60</c>.</param>
    public ModeSpec? FindMode(string name) => Modes.FirstOrDefault(mode => Lookup.Same(mode.Name, name));

    /// <summary>The connector with this name in any letter case, or null.</summary>
    /// <param name="name">Such as <c>CNF1</c>.</param>
    public Connector? FindConnector(string name) =>
        Connectors.FirstOrDefault(connector => Lookup.Same(connector.Name, name));

    /// <summary>The model.</summary>
    public override string ToString() => Model;
}
