namespace PanelSdk.Tests;

internal static class EdidSamples
{
    /// <summary>1920x1200 at 60.0008 Hz and 74.101 kHz, with ranges of 48 to 60 Hz, 74 to 74 kHz and 160 MHz.</summary>
    public static byte[] Laptop =>
        Convert.FromHexString(
            "00ffffffffffff005274010000000000001e0104a51e137807ee91a3544c9926"
                + "0f505400000001010101010101010101010101010101353c80a070b023403020"
                + "36002cbc1000001a000000fd00303c4a4a10010a202020202020000000fc0054"
                + "4553542d57555847410a202000000010000000000000000000000000000000b0"
        );

    /// <summary>1080p60, with ranges of 23 to 120 Hz, 50 to 140 kHz and 160 MHz.</summary>
    public static byte[] Television =>
        Convert.FromHexString(
            "00ffffffffffff006318000000000000ff1a0104a06e3e7802efbda853469522"
                + "1c4e5b00000001010101010101010101010101010101023a801871382d40582c"
                + "450048684200001e000000fc0056353030484a312d5045380a20000000fd0017"
                + "78328c10010a2020202020200000001000000000000000000000000000000068"
        );

    /// <summary>A copy with other bytes at one place, and the right checksum.</summary>
    public static byte[] With(this byte[] edid, int at, params byte[] bytes)
    {
        byte[] changed = [.. edid];
        bytes.CopyTo(changed, at);
        changed[127] = (byte)-changed[..127].Sum(value => value);
        return changed;
    }
}
