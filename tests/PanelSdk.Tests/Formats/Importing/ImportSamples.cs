using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Tests;

internal static class ImportSamples
{
    public static PanelDraft Import(string text, string? node = null) => Import(Encoding.UTF8.GetBytes(text), node);

    public static PanelDraft Import(byte[] bytes, string? node = null) => Importers.Read(new("sample", bytes, node));

    public static void AssertRefused(Func<PanelDraft> import, long? line, string cause)
    {
        var error = Assert.Throws<InputFileException>(import);
        Assert.Contains(cause, error.Reason, StringComparison.Ordinal);
        Assert.Equal(line, error.Line);
    }

    public static void AssertNote(PanelDraft panel, string part) =>
        Assert.Contains(part, string.Join('\n', panel.Notes), StringComparison.Ordinal);

    /// <summary>Each damaged file is read, or refused with a message.</summary>
    public static void AssertNeverCrashes(Func<Random, PanelDraft> importDamaged)
    {
        var random = new Random(6);
        var errors = Enumerable.Range(0, 600).Select(_ => Record.Exception(() => importDamaged(random))).ToList();
        Assert.Null(errors.Find(error => error is not (null or InputFileException)));
        Assert.Contains(null, errors);
    }
}
