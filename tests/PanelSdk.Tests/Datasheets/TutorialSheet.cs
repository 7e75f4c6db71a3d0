namespace PanelSdk.Tests;

/// <summary>The pages of <c>samples/Tutorial/nova-70.pdf</c>, the datasheet of an invented panel.</summary>
internal static class TutorialSheet
{
    public static byte[] Pdf() => PdfFile.Of(Cover(), Pins(), Limits(), Timing(), PowerSequence());

    private static PdfPage Cover() =>
        new PdfPage().Lines(
            "Example Displays Co., Ltd.",
            "Model Name: NOVA-70",
            "This panel was invented for the PanelSdk tutorial.",
            "1. General Specifications",
            "Resolution 800 x 3(RGB) x 480",
            "Active area 154.08(W) x 85.92(H) mm",
            "Interface 18-bit RGB"
        );

    private static PdfPage Pins() =>
        SamplePages.Pins(
            "1~2 | VDD | Power supply",
            "3 | GND | Ground",
            "4 | DCLK | Clock, sampled on the falling edge",
            "5 | DE | Data enable, active high",
            "6 | HS | Horizontal sync, active low",
            "7 | VS | Vertical sync, active low",
            "8~13 | R0~R5 | Red data",
            "14~19 | G0~G5 | Green data",
            "20~25 | B0~B5 | Blue data",
            "26 | BLEN | Backlight enable"
        );

    private static PdfPage Limits() =>
        SamplePages.Limits(
            "Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V",
            "Supply current | IDD | - | 120 | 180 | mA",
            "Input high voltage | VIH | 0.7VDD | - | VDD | V"
        );

    private static PdfPage Timing() => SamplePages.Timing();

    private static PdfPage PowerSequence() =>
        SamplePages.Ranges(
            "5. Power Sequence",
            SamplePages.RangeTitles,
            "VDD on to video on | T1 | 20 | - | 50 | ms",
            "Video on to backlight on | T2 | 200 | - | - | ms",
            "Backlight off to video off | T3 | 100 | - | - | ms",
            "Video off to VDD off | T4 | 0 | - | 50 | ms"
        );
}
