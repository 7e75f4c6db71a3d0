namespace PanelSdk;

/// <summary>A label, or else why there is none.</summary>
internal readonly record struct LabelResult(SerialLabel? Label, string? Error)
{
    public static LabelResult Decoded(SerialLabel label) => new(label, null);

    public static LabelResult Refused(string error) => new(null, error);
}
