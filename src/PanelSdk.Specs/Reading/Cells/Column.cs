namespace PanelSdk.Specs;

/// <summary>The three columns of a datasheet's row.</summary>
internal enum Column
{
    Min,
    Typ,
    Max,
}
