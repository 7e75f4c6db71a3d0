namespace PanelSdk.Generators;

/// <summary>The expression that rebuilds a mode at run time, from the constants and limits of its class.</summary>
internal static class ModeRecords
{
    public static string Mode(ModeSpec mode)
    {
        var horizontal = Axis(mode.Horizontal, activeConstant: "HActiveClocks");
        var vertical = Axis(mode.Vertical, activeConstant: "VActiveLines");
        return Code.New(
                "ModeSpec",
                Code.Text(mode.Model),
                Code.Text(mode.Name),
                "PixelsPerClock",
                $"Horizontal: {horizontal}",
                $"Vertical: {vertical}",
                OptionalLimit("ClockHz", mode.ClockHz),
                OptionalLimit("FrameRateHz", mode.FrameRateHz),
                OptionalLimit("LineRateHz", mode.LineRateHz),
                Code.OptionalNumber("BitsPerClock", mode.BitsPerClock),
                Code.OptionalText("Section", mode.Section),
                Code.OptionalText("Description", mode.Description),
                Code.OptionalText("Note", mode.Note)
            )
            .Then(SignalingRecords.Setter(mode.Signaling));
    }

    private static string Axis(AxisSpec axis, string activeConstant) =>
        Code.New(
            "AxisSpec",
            activeConstant,
            LimitRecords.Reference(axis.Total),
            OptionalLimit("Blank", axis.Blank),
            OptionalLimit("FrontPorch", axis.FrontPorch),
            OptionalLimit("Sync", axis.Sync),
            OptionalLimit("BackPorch", axis.BackPorch),
            axis.Rules is null ? null : $"Rules: {LimitRecords.Rules(axis.Rules)}"
        );

    private static string? OptionalLimit(string name, Limit? limit) =>
        limit is null ? null : $"{name}: {LimitRecords.Reference(limit)}";
}
