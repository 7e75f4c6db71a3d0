namespace PanelSdk.Formats;

/// <summary>The four members of <c>LTDC_InitTypeDef</c> for one axis. Each is the sum of the parts so far, minus one.</summary>
/// <param name="Sync">The member that ends the sync.</param>
/// <param name="Back">The one that ends the back porch.</param>
/// <param name="Active">The one that ends the picture.</param>
/// <param name="Total">The one that ends the front porch.</param>
internal sealed record LtdcAxis(string Sync, string Back, string Active, string Total)
{
    public static LtdcAxis Horizontal { get; } =
        new("HorizontalSync", "AccumulatedHBP", "AccumulatedActiveW", "TotalWidth");

    // The HAL does spell it TotalHeigh.
    public static LtdcAxis Vertical { get; } =
        new("VerticalSync", "AccumulatedVBP", "AccumulatedActiveH", "TotalHeigh");

    public string[] Members => [Sync, Back, Active, Total];
}
