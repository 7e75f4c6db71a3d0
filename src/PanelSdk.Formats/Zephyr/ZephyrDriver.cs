namespace PanelSdk.Formats;

/// <summary>Where a driver of Zephyr's departs from the binding of <c>zephyr,panel-timing</c>.</summary>
internal static class ZephyrDriver
{
    /// <summary>display_stm32_ltdc.c sets the bits of DE and the clock for a 1, and those bits invert.</summary>
    public static SourceTiming AsSent(SourceTiming byBinding, DtsNode timing, List<string> notes)
    {
        if (timing.Parent is not { } controller || !IsLtdc(controller))
        {
            return byBinding;
        }

        notes.Add(
            $"{timing.Place}: Zephyr's driver for the STM32 LTDC sends the opposite of what the binding says "
                + "for de-active and pixelclk-active. They are read as it sends them."
        );
        return byBinding with
        {
            DePolarity = byBinding.DePolarity?.Value switch
            {
                ActiveLevel.Low => ActiveLevel.High,
                ActiveLevel.High => ActiveLevel.Low,
                _ => null,
            },
            ClockEdge = byBinding.ClockEdge?.Value switch
            {
                SamplingEdge.Rising => SamplingEdge.Falling,
                SamplingEdge.Falling => SamplingEdge.Rising,
                _ => null,
            },
        };
    }

    /// <summary>The compatible is in the chip's file, which is seldom at hand, and that file gives the label.</summary>
    private static bool IsLtdc(DtsNode node) =>
        node.Compatibles.Contains("st,stm32-ltdc") || node.Name == "&ltdc" || node.Labels.Contains("ltdc");
}
