namespace PanelSdk.Formats;

/// <summary>A polarity of <c>LTDC_InitTypeDef</c>, and what each of its two constants puts on the wire.</summary>
/// <typeparam name="T">A level or an edge.</typeparam>
/// <param name="Member">Its name in the structure.</param>
/// <param name="Bit">Its bit in the register GCR.</param>
/// <param name="Clear">The constant that leaves the bit clear.</param>
/// <param name="Set">The constant that sets the bit.</param>
internal sealed record LtdcPolarity<T>(
    string Member,
    long Bit,
    (string Name, T OnWire) Clear,
    (string Name, T OnWire) Set
)
    where T : struct, Enum
{
    public KeyValuePair<string, long>[] Constants => [new(Clear.Name, 0), new(Set.Name, Bit)];

    public string ConstantFor(T onWire) => onWire.Equals(Set.OnWire) ? Set.Name : Clear.Name;
}

/// <summary>The HAL copies each constant into GCR. ST's driver for Linux, ltdc.c, shows what the bits there do.</summary>
internal static class LtdcPolarity
{
    public static LtdcPolarity<ActiveLevel> HSync { get; } =
        new("HSPolarity", 1L << 31, ("LTDC_HSPOLARITY_AL", ActiveLevel.Low), ("LTDC_HSPOLARITY_AH", ActiveLevel.High));

    public static LtdcPolarity<ActiveLevel> VSync { get; } =
        new("VSPolarity", 1L << 30, ("LTDC_VSPOLARITY_AL", ActiveLevel.Low), ("LTDC_VSPOLARITY_AH", ActiveLevel.High));

    /// <summary>The names give the level of the blanking, so "active low" makes DE high while pixels are valid.</summary>
    public static LtdcPolarity<ActiveLevel> De { get; } =
        new("DEPolarity", 1L << 29, ("LTDC_DEPOLARITY_AL", ActiveLevel.High), ("LTDC_DEPOLARITY_AH", ActiveLevel.Low));

    /// <summary>The data changes on the rising edge, unless the clock is inverted.</summary>
    public static LtdcPolarity<SamplingEdge> Clock { get; } =
        new(
            "PCPolarity",
            1L << 28,
            ("LTDC_PCPOLARITY_IPC", SamplingEdge.Falling),
            ("LTDC_PCPOLARITY_IIPC", SamplingEdge.Rising)
        );

    public static string[] Members => [HSync.Member, VSync.Member, De.Member, Clock.Member];

    /// <summary>The values of the HAL's names, whose header is seldom beside a file.</summary>
    public static Dictionary<string, long> Constants =>
        new([.. HSync.Constants, .. VSync.Constants, .. De.Constants, .. Clock.Constants]);
}
