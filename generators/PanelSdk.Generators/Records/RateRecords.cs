namespace PanelSdk.Generators;

/// <summary>The calls that give a rebuilt link or mode its clocks a pixel and its lane rate.</summary>
internal static class RateRecords
{
    public static string?[] Setters(LinkSpec link) =>
        [
            link.ClocksPerPixel is { } clocks ? Code.Call("WithClocksPerPixel", Numbers.Text(clocks)) : null,
            link.LaneRateMbps is { } rate ? Code.Call("WithLaneRate", LimitRecords.Limit(rate)) : null,
        ];

    public static string?[] Setters(ModeSpec mode) =>
        [
            mode.Packing.IsSerial ? Code.Call("WithClocksPerPixel", "ClocksPerPixel") : null,
            mode.LaneBudget is { } budget ? Code.Call("WithLaneBudget", Budget(budget)) : null,
        ];

    private static string Budget(LaneBudget budget) =>
        Code.New(
            "LaneBudget",
            LimitRecords.Reference(budget.RateMbps),
            $"Lanes: {Numbers.Text(budget.Lanes)}",
            $"BitsPerPixel: {Numbers.Text(budget.BitsPerPixel)}",
            $"Is8b10b: {(budget.Is8b10b ? "true" : "false")}"
        );
}
