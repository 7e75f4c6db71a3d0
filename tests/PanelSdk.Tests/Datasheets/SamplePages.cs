namespace PanelSdk.Tests;

/// <summary>Pages of an invented panel's datasheet.</summary>
internal static class SamplePages
{
    public const string RangeTitles = "Item | Symbol | Min. | Typ. | Max. | Unit";
    public const string PinTitles = "Pin No. | Symbol | Description";

    public static int[] RangeWidths => [170, 60, 60, 60, 60, 50];

    public static int[] PinWidths => [60, 90, 220];

    /// <summary>33 MHz over 1000 clocks and 550 lines is 60 Hz.</summary>
    public static string[] TimingRows =>
        [
            RangeTitles,
            "DCLK frequency | fclk | 27 | 33 | 45 | MHz",
            "Horizontal total | th | 900 | 1000 | 1200 | DCLK",
            "Horizontal display area | thd | 800 | 800 | 800 | DCLK",
            "Vertical total | tv | 500 | 550 | 650 | H",
            "Vertical display area | tvd | 480 | 480 | 480 | H",
        ];

    public static PdfPage Cover() =>
        new PdfPage().Lines(
            "Example Displays Co., Ltd.",
            "Model Name: NOVA-70A",
            "1. General Specifications",
            "Resolution 800 x 3(RGB) x 480",
            "Active area 154.08(W) x 85.92(H) mm",
            "Interface 18-bit RGB"
        );

    public static PdfPage Pins(params string[] rows) =>
        new PdfPage().Lines("2. Pin Assignment").Table(PinWidths, [PinTitles, .. rows]);

    public static PdfPage Limits(params string[] rows) =>
        Ranges("3. Electrical Characteristics", [RangeTitles, .. rows]);

    public static PdfPage Timing(params string[] moreRows) => Ranges("4. Timing", [.. TimingRows, .. moreRows]);

    public static PdfPage Ranges(string heading, params string[] rows) =>
        new PdfPage().Lines(heading).Table(RangeWidths, rows);
}
