namespace PanelSdk.Formats;

/// <summary>Every format that we write or read. A new one is a folder, and a line here for each direction.</summary>
internal static class FormatList
{
    /// <summary>In the order in which users see them listed.</summary>
    public static IReadOnlyList<FormatWriter> Writers { get; } =
    [
        new("dts", DeviceTreeExport.Write, SpecParts.Link),
        new("amlogic", AmlogicExport.Write, SpecParts.Link | SpecParts.TimingLimits | SpecParts.PowerSequences),
        new("c", CHeaderExport.Write, SpecParts.All & ~(SpecParts.Labels | SpecParts.ErrataAndGaps)),
        new("json", JsonExport.Write, SpecParts.All),
        new("edid", EdidExport.Write, SpecParts.Link),
        new("modeline", ModelineExport.Write, SpecParts.None),
        new("esp-idf", EspIdfExport.Write, SpecParts.None),
        new("stm32-ltdc", Stm32LtdcExport.Write, SpecParts.None),
        new("zephyr", ZephyrExport.Write, SpecParts.None),
        new("raspberry-pi", RaspberryPiExport.Write, SpecParts.Link),
        new("linux-c", LinuxCExport.Write, SpecParts.Link | SpecParts.TimingLimits | SpecParts.PowerSequences),
    ];

    /// <summary>The first that recognises a file reads it, so the most distinctive come first.</summary>
    public static IReadOnlyList<FormatReader> Readers { get; } =
    [
        new("a Raspberry Pi config.txt", RaspberryPiImport.Recognizes, RaspberryPiImport.Read),
        new("an ESP-IDF RGB timing", EspIdfImport.Recognizes, EspIdfImport.Read),
        new("an STM32 LTDC's settings", Stm32LtdcImport.Recognizes, Stm32LtdcImport.Read),
        new("a Linux panel driver in C", LinuxCImport.Recognizes, LinuxCImport.Read),
        new("device-tree source", DeviceTreeImport.Recognizes, DeviceTreeImport.Read),
        new("an EDID", EdidImport.Recognizes, EdidImport.Read, MayBeInDatasheet: true),
        new("a modeline", ModelineImport.Recognizes, ModelineImport.Read),
        new(
            "a pin table in CSV, Markdown or .xlsx",
            PinTableImport.Recognizes,
            PinTableImport.Read,
            MayBeInDatasheet: true
        ),
    ];
}

/// <summary>A format that we export.</summary>
/// <param name="Name">What the user gives as the format.</param>
/// <param name="Write">Makes the file's content.</param>
/// <param name="Holds">What it has a place for. A note names the rest.</param>
internal sealed record FormatWriter(string Name, Func<ExportRequest, byte[]> Write, SpecParts Holds);

/// <summary>A format that we import.</summary>
/// <param name="Description">How a message names a file of this format.</param>
/// <param name="Recognizes">Whether a file is in this format.</param>
/// <param name="Read">Reads a file that it recognises.</param>
/// <param name="MayBeInDatasheet">Whether a datasheet's text can hold it, and is then still a datasheet.</param>
internal sealed record FormatReader(
    string Description,
    Func<InputFile, bool> Recognizes,
    Func<InputFile, PanelDraft> Read,
    bool MayBeInDatasheet = false
);
