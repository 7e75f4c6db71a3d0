namespace PanelSdk.Formats;

/// <summary>The first byte of a DisplayID data block. Version 2 gives the same content new tags.</summary>
internal static class DisplayIdTag
{
    public const byte Product = 0x00;
    public const byte Parameters = 0x01;
    public const byte TypeITimings = 0x03;
    public const byte Interface = 0x0F;
    public const byte ProductV2 = 0x20;
    public const byte ParametersV2 = 0x21;
    public const byte TypeVIITimings = 0x22;

    // The kinds of link in the high four bits of an interface block. The low four count the links.
    public const byte LvdsLink = 0x10;
    public const byte DisplayPortLink = 0xA0;
    public const byte ProprietaryLink = 0xB0;
}
