namespace PanelSdk.Formats;

/// <summary>The note of a format that holds little or nothing of the link.</summary>
internal static class LeftOutLink
{
    /// <summary>Names each setting that <paramref name="leftOut"/> has, by its key in a spec.</summary>
    public static void Note(ExportRequest request, SourceLink leftOut)
    {
        (string Key, object? Value)[] settings =
        [
            (
                "interface",
                leftOut.Interface?.Value is { } kind and not PanelInterface.Other ? InterfaceNames.Of(kind) : null
            ),
            ("lanes", leftOut.Lanes?.Value),
            ("areas", leftOut.Areas?.Value is > 1 and var areas ? areas : null),
            ("byte-mode", leftOut.ByteMode?.Value),
            ("bits-per-color", leftOut.BitsPerColor?.Value),
            ("bits-per-pixel", leftOut.BitsPerPixel?.Value),
            ("mapping", leftOut.Mapping?.Value.ToString().ToUpperInvariant()),
        ];
        var stated = settings
            .Where(setting => setting.Value is not null)
            .Select(setting => $"{setting.Key} ({setting.Value})")
            .ToList();
        if (stated.Count > 0)
        {
            request.Notes.Add(
                $"The format has no place for the link's {string.Join(", ", stated)}. Set up your source to match."
            );
        }
    }
}
