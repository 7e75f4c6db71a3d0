using System.CommandLine;
using PanelSdk.Datasheets;

namespace PanelSdk.Tool;

/// <summary>What <c>import</c> prints for a datasheet.</summary>
internal static class DraftPage
{
    /// <summary>Without a file, the draft goes to standard output and the lists to standard error.</summary>
    public static Report Write(DatasheetDraft draft, OutputOptions output, ParseResult parsed)
    {
        var written = output.WriteText(parsed, draft.SpecText, notes: []);
        var path = output.PathIn(parsed);
        var json = new DraftJson(path, path is null ? draft.SpecText : null, draft.Found, draft.ToLookUp);
        return new(Passed: true, json, screen =>
        {
            written.Print(screen);
            Action<string> print = path is null ? screen.Error : screen.Line;
            string[] lines =
            [
                "Found:",
                .. draft.Found.Select(line => $"  {line}"),
                "To look up by eye:",
                .. draft.ToLookUp.Select(line => $"  {line}"),
                "Nobody has checked this draft. Compare each value with the place that it cites before you apply power.",
            ];
            Array.ForEach(lines, print);
        });
    }
}

/// <summary>Says how far a long PDF has been read. A short one is done before anybody wonders.</summary>
internal sealed class PageProgress(TextWriter errors) : IProgress<DatasheetProgress>
{
    private const int PagesPerReport = 50;

    public void Report(DatasheetProgress value)
    {
        if (value.PagesRead % PagesPerReport == 0 && value.PagesRead < value.PageCount)
        {
            errors.Write($"Read {value.PagesRead} of {value.PageCount} pages.\n");
        }
    }
}
