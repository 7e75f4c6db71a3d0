using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using PanelSdk.Datasheets;
using PanelSdk.Tests;

namespace PanelSdk.Benchmarks;

/// <summary>Drafts from the PDF that <c>DATASHEET</c> names, or else from 30 invented pages. It needs <c>pdftotext</c>.</summary>
public class DatasheetBenchmarks
{
    private const int ProsePages = 26;

    private DirectoryInfo _folder = null!;
    private string _pdf = "";

    [GlobalSetup]
    public void Setup()
    {
        _folder = Directory.CreateTempSubdirectory("panel-");
        var invented = Path.Combine(_folder.FullName, "sheet.pdf");
        File.WriteAllBytes(invented, PdfFile.Of(InventedPages()));
        _pdf = Environment.GetEnvironmentVariable("DATASHEET") ?? invented;
    }

    [GlobalCleanup]
    public void Cleanup() => _folder.Delete(recursive: true);

    [Benchmark(Baseline = true)]
    public void PdfToText() => RunPdfToText("-layout", _pdf, Path.Combine(_folder.FullName, "sheet.txt"));

    /// <summary>The part of the baseline that only starts a process and opens the file.</summary>
    [Benchmark]
    public void PdfToTextOfOnePage() => RunPdfToText("-l", "1", _pdf, Path.Combine(_folder.FullName, "sheet.txt"));

    [Benchmark]
    public DatasheetDraft Draft() => DatasheetDraft.Read(_pdf);

    private static PdfPage[] InventedPages()
    {
        const string Sentence =
            "Keep the module dry, and do not press on its face or bend its cable while the supply is on.";
        var prose = new PdfPage().Lines([.. Enumerable.Repeat(Sentence, 30)]);
        var pins = SamplePages.Pins([
            .. Enumerable.Range(1, 36).Select(number => $"{number} | D{number} | Data input"),
        ]);
        var limits = SamplePages.Limits([
            .. Enumerable.Range(1, 20).Select(number => $"Supply voltage | V{number} | 3.0 | 3.3 | 3.6 | V"),
        ]);
        return [SamplePages.Cover(), pins, limits, SamplePages.Timing(), .. Enumerable.Repeat(prose, ProsePages)];
    }

    private static void RunPdfToText(params string[] arguments)
    {
        using var process = Process.Start("pdftotext", arguments);
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException("pdftotext failed.");
        }
    }
}
