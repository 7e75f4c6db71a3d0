using System.Text;
using PanelSdk.Formats;

namespace PanelSdk.Tests;

internal static class CSamples
{
    private static readonly Dictionary<string, long> Flags = new() { ["FLAG_A"] = 1, ["FLAG_C"] = 4 };

    public static CFile Read(string text) =>
        CFile.Read(new InputFile("sample.c", Encoding.UTF8.GetBytes(text), null), Flags);

    /// <summary>The initialiser of the variable or macro named x.</summary>
    public static CValue X(string text) => Read(text).Definitions.Single(definition => definition.Name == "x").Value;

    public static void AssertUnknown(CValue? value, int line, string cause)
    {
        Assert.NotNull(value);
        Assert.Null(value.Number);
        Assert.Contains(cause, value.Unknown!.Cause, StringComparison.Ordinal);
        Assert.Equal(line, value.Unknown.Place.Line);
    }
}
