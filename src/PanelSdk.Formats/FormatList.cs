namespace PanelSdk.Formats;

/// <summary>Every format that we write or read. A new one is a folder, and a line here for each direction.</summary>
internal static class FormatList
{
    /// <summary>In the order in which users see them listed.</summary>
    public static IReadOnlyList<FormatWriter> Writers { get; } =
    [
        new("dts", DeviceTreeExport.Write),
        new("amlogic", AmlogicExport.Write),
        new("c", CHeaderExport.Write),
        new("json", JsonExport.Write),
        new("edid", EdidExport.Write),
        new("modeline", ModelineExport.Write),
    ];

    /// <summary>The first that recognises a file reads it, so the most distinctive come first.</summary>
    public static IReadOnlyList<FormatReader> Readers { get; } =
    [
        new("device-tree source", DeviceTreeImport.Recognizes, DeviceTreeImport.Read),
        new("an EDID", EdidImport.Recognizes, EdidImport.Read),
        new("a modeline", ModelineImport.Recognizes, ModelineImport.Read),
        new("a pin table in CSV", PinTableImport.Recognizes, PinTableImport.Read),
    ];
}

/// <summary>A format that we export.</summary>
/// <param name="Name">What the user gives as the format.</param>
/// <param name="Write">Makes the file's content.</param>
internal sealed record FormatWriter(string Name, Func<ExportRequest, byte[]> Write);

/// <summary>A format that we import.</summary>
/// <param name="Description">How a message names a file of this format.</param>
/// <param name="Recognizes">Whether a file is in this format.</param>
/// <param name="Read">Reads a file that it recognises.</param>
internal sealed record FormatReader(
    string Description,
    Func<InputFile, bool> Recognizes,
    Func<InputFile, PanelDraft> Read
);
