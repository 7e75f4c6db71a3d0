using PanelSdk.Wire;

namespace PanelSdk.Formats;

/// <summary>What a driver must be told about the link. Whatever the spec leaves open gets a note.</summary>
internal static class ExportedLink
{
    public static int BitsPerColor(ExportRequest request)
    {
        var link = request.Setup.Link;
        if (link.BitsPerPixel?.Value is not { } bitsPerPixel)
        {
            return link.BitsPerColor?.Value ?? Assume(request, 8, "link.bits-per-color", "8 bits");
        }

        var bits = link.BitsPerColor?.Value ?? 6;
        request.Notes.Add(
            $"The format has no place for {Numbers.Text(bitsPerPixel)} bits a pixel, so the file has {Numbers.Text(bits)} bits a colour."
        );
        return bits;
    }

    public static LvdsMapping Mapping(ExportRequest request)
    {
        var mapping = request.Setup.Link.Mapping?.Value ?? Assume(request, LvdsMapping.Vesa, "link.mappings", "VESA");
        if (LvdsStrap.Find(request.Panel, mapping) is { } strap)
        {
            request.Notes.Add($"The mapping is {mapping.ToString().ToUpperInvariant()}, which needs {strap}.");
        }

        return mapping;
    }

    /// <exception cref="NotSupportedException">The link is neither one channel, nor two that take pixels in turn.</exception>
    public static bool IsDualLvds(ExportRequest request, ModeSpec mode)
    {
        var channels = mode.PixelsPerClock;
        var areas = request.Panel.Link.Areas;
        if (channels == 1)
        {
            return false;
        }

        if (channels == 2 && areas == 1)
        {
            return true;
        }

        var inAreas = areas > 1 ? $" in {Numbers.Text(areas)} areas" : "";
        throw new NotSupportedException(
            $"{mode} has {Numbers.Text(channels)} LVDS channels{inAreas}. "
                + "The format holds one channel, or two that take pixels in turn. Export it as 'c' or 'json'."
        );
    }

    /// <summary>The active area in whole millimetres, if the spec gives it.</summary>
    public static (decimal Width, decimal Height)? SizeMillimeters(PanelSpec panel) =>
        panel.Summary is { ActiveWidthMillimeters: { } width, ActiveHeightMillimeters: { } height }
            ? (Math.Round(width, MidpointRounding.AwayFromZero), Math.Round(height, MidpointRounding.AwayFromZero))
            : null;

    public static T Assume<T>(ExportRequest request, T value, string key, string written)
    {
        request.Notes.Add($"The spec gives no {key}, so the file has {written}. Check that against the datasheet.");
        return value;
    }
}
