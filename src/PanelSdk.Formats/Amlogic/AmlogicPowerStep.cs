namespace PanelSdk.Formats;

/// <summary>Four cells of power_on_step or power_off_step. The driver acts, and then waits.</summary>
internal sealed record AmlogicPowerStep(uint Type, uint Index, uint Value, uint DelayMilliseconds)
{
    public const int CellCount = 4;

    public const uint ProcessorGpioType = 0;
    public const uint PowerChipGpioType = 1;
    public const uint SignalType = 2;
    public const uint SpreadSpectrumType = 5;
    public const uint EndType = 0xFF;

    public bool IsGpio => Type is ProcessorGpioType or PowerChipGpioType;

    /// <summary>The step switches the video signal.</summary>
    public bool IsSignal => Type == SignalType;

    /// <summary>Other steps take a time of their own, such as an I2C table or a wait for a pin.</summary>
    public bool TakesOnlyItsDelay => IsGpio || IsSignal || Type == SpreadSpectrumType;

    /// <summary>Whether this step sets the GPIO of the other to another level.</summary>
    public bool Reverses(AmlogicPowerStep other) =>
        IsGpio && Type == other.Type && Index == other.Index && Value != other.Value;
}
