namespace PanelSdk.Specs;

/// <summary>Checks that the settings of a link agree with each other.</summary>
internal static class LinkChecks
{
    private const int ColorsPerPixel = 3;
    private const int BitsPerByte = 8;

    public static void Check(LinkSpec link, ReadContext context)
    {
        if (link.Lanes is { } lanes && lanes % link.Areas != 0)
        {
            context.Report(
                SpecFault.Contradiction,
                "link.areas",
                "Each area has an equal share of the lanes, so 'lanes' must be a multiple of 'areas'."
            );
        }

        if (link.BitsPerColor * ColorsPerPixel > link.ByteMode * BitsPerByte)
        {
            context.Report(
                SpecFault.Contradiction,
                "link.byte-mode",
                "A pixel of 10 bits a colour does not fit in 3 bytes. Use 'byte-mode: 4'."
            );
        }
    }
}
