// Prints an ESP-IDF header for AT070TN92 on an ESP32-S3:
//   dotnet run --project samples/Esp32Header > at070tn92.h
using System.Text;
using PanelSdk.Controllers;
using PanelSdk.Formats;
using PanelSdk.Panels;

// The compiler has checked this line against both the panel and the chip.
var typical = Esp32S3.Drive(AT070TN92.Wvga.Timing.Typical);
Console.Error.WriteLine($"The datasheet's typical timing runs as {typical}");

// The chip's dividers miss 60 Hz with those totals, so look for totals that meet it.
var solution = Esp32S3.Spec.Solve(AT070TN92.Wvga.Spec, frameRateHz: 60);
if (solution.Settings is not [var best, ..])
{
    Console.Error.WriteLine(solution.Reason);
    return 1;
}

Console.Error.WriteLine($"The header has {best}");
var header = PanelExport.WriteSetting(AT070TN92.Spec, best, "esp-idf");
Console.Write(Encoding.UTF8.GetString(header.Content.Span));
foreach (var note in header.Notes)
{
    Console.Error.WriteLine($"Note: {note}");
}

return 0;
