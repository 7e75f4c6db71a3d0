namespace PanelSdk.Formats;

/// <summary>Tells a file's format from its content.</summary>
internal static class Importers
{
    // A new format is one file, and one line here. The most distinctive come first.
    private static readonly (string Name, Func<InputFile, bool> Recognizes, Func<InputFile, PanelDraft> Read)[] All =
    [
        ("device-tree source", DeviceTreeImport.Recognizes, DeviceTreeImport.Read),
        ("an EDID", EdidImport.Recognizes, EdidImport.Read),
        ("a modeline", ModelineImport.Recognizes, ModelineImport.Read),
        ("a pin table in CSV", PinTableImport.Recognizes, PinTableImport.Read),
    ];

    public static PanelDraft Read(InputFile file) =>
        Array.Find(All, importer => importer.Recognizes(file)).Read is { } read
            ? read(file)
            : throw file.Error(
                null,
                $"The file is {(file.Bytes.Length == 0 ? "empty" : "in no known format")}. Give one of: {string.Join(", ", All.Select(importer => importer.Name))}."
            );
}
