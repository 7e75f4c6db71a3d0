using PanelSdk.Datasheets;
using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>Drafts specs from files that a test makes. Every draft must be a spec without errors.</summary>
public abstract class DraftRig : ToolRig
{
    private protected static void Has(DatasheetDraft draft, params string[] lines) =>
        Assert.All(lines, line => Assert.True(LinesOf(draft).Contains(line), $"No '{line}' in:\n{draft.SpecText}"));

    /// <summary>The row is a comment with its printed text, and its key has no value.</summary>
    private protected static void Doubts(DatasheetDraft draft, string key, string printed)
    {
        var comments = LinesOf(draft).FindAll(line => line.StartsWith("# In doubt", StringComparison.Ordinal));
        Assert.True(
            comments.Exists(line => line.EndsWith(printed, StringComparison.Ordinal)),
            $"No doubt of '{printed}' in:\n{draft.SpecText}"
        );
        Assert.DoesNotContain(LinesOf(draft), line => line.StartsWith($"{key}:", StringComparison.Ordinal));
    }

    private protected static void AsksFor(DatasheetDraft draft, string words) =>
        Assert.Contains(words, string.Join('\n', draft.ToLookUp), StringComparison.Ordinal);

    private protected static PanelSpec SpecOf(DatasheetDraft draft) => SpecFile.Parse(draft.SpecText, "draft").Spec!;

    private protected static List<string> LinesOf(DatasheetDraft draft) =>
        [.. draft.SpecText.Split('\n', StringSplitOptions.TrimEntries)];

    /// <summary>The pages come after a cover, so the first is page 2.</summary>
    private protected DatasheetDraft Draft(params PdfPage[] pages) =>
        DraftOf("sheet.pdf", PdfFile.Of([SamplePages.Cover(), .. pages]));

    private protected DatasheetDraft DraftOf(string name, byte[] content)
    {
        var draft = DatasheetDraft.Read(Save(name, content));
        Assert.Empty(SpecFile.Parse(draft.SpecText, "draft").Errors);
        return draft;
    }

    private protected string Save(string name, byte[] content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }
}
