using System.Text;
using PanelSdk.Datasheets;
using PanelSdk.Formats;
using PanelSdk.Panels;
using PanelSdk.Specs;
using PanelSdk.Tests;

namespace PanelSdk.Fuzz;

/// <summary>What each target does with an input. What a reader accepts is used too, as the tool would use it.</summary>
internal static class Targets
{
    private const string FileName = "input";

    public static Action<byte[]> Get(string target) =>
        target switch
        {
            "spec" => ReadSpec,
            "controller" => ReadController,
            "device-tree" or "c" or "board" or "pin-table" => Import,
            "edid" => input => Import(EdidChecksums.Mend(input)),
            "capture" => CheckCapture,
            "datasheet-text" => DraftFrom,
            "datasheet-page" => DraftFromPage,
            _ => throw new InvalidOperationException($"There is no target '{target}'."),
        };

    private static void ReadSpec(byte[] input)
    {
        if (SpecFile.Parse(Encoding.UTF8.GetString(input), FileName).Spec is not { } panel)
        {
            return;
        }

        PanelSheet.Render(panel);
        foreach (var mode in panel.Modes)
        {
            Refusals.Allow(() => mode.Solve(frameRateHz: 60));
            foreach (var format in PanelExport.Formats)
            {
                Refusals.Allow(() => PanelExport.Export(panel, mode.Typical, format));
            }
        }
    }

    private static void ReadController(byte[] input)
    {
        if (ControllerFile.Parse(Encoding.UTF8.GetString(input), FileName).Spec is not { } controller)
        {
            return;
        }

        Refusals.Allow(() => controller.Drive(AT070TN92.Wvga.Timing.Typical));
        controller.Solve(AT070TN92.Wvga.Spec, frameRateHz: 60);
    }

    private static void Import(byte[] input)
    {
        var imported = ImportedPanel.Read(Save(input));
        Refusals.Allow(() => AssertValid(imported.ToSpec()));
        foreach (var panel in (PanelSpec[])[AT070TN92.Spec, V500HJ1_PE8.Spec])
        {
            Refusals.Allow(() => imported.Check(panel));
        }

        // One format an input keeps the run fast, and the length picks it.
        var format = PanelExport.Formats[input.Length % PanelExport.Formats.Count];
        PanelExport.Write(AT070TN92.Spec, imported.Setup, format);
    }

    private static void CheckCapture(byte[] input)
    {
        using var stream = new MemoryStream(input);
        _ = CaptureFile.Check(V500HJ1_PE8.Spec, stream, FileName).ToString();
    }

    private static void DraftFrom(byte[] input) => AssertValid(DatasheetDraft.Read(Save(input)).SpecText);

    /// <summary>The input is a page's drawing commands, so that the changes reach our tables and do not stop in PdfPig.</summary>
    private static void DraftFromPage(byte[] input) =>
        DraftFrom(PdfFile.Of([PdfFile.Packed(Encoding.Latin1.GetString(input))]));

    private static void AssertValid(string draftedSpec)
    {
        if (SpecFile.Parse(draftedSpec, FileName).Errors is [var first, ..])
        {
            throw new InvalidOperationException($"A draft has an error: {first}");
        }
    }

    /// <summary>In a folder of its own, so that a changed <c>#include</c> finds nothing beside it.</summary>
    private static string Save(byte[] input)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), $"panel-fuzz-{Environment.ProcessId}"));
        var path = Path.Combine(folder.FullName, FileName);
        File.WriteAllBytes(path, input);
        return path;
    }
}
