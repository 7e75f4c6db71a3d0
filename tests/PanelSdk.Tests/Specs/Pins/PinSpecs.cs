using PanelSdk.Specs;

namespace PanelSdk.Tests;

/// <summary>Specs of one connector, J1, from its entries with semicolons between them.</summary>
internal static class PinSpecs
{
    public static string Text(string entries, string rest = "") =>
        $"{SpecAssert.Header}connectors:\n  J1:\n    pins:\n      {entries.Replace("; ", "\n      ")}\n{rest}";

    public static SpecFile Parse(string entries, string rest = "") =>
        SpecFile.Parse(Text(entries, rest), "p.panel.yaml");

    /// <summary>Asserts that the spec has neither errors nor warnings.</summary>
    public static Connector Clean(string entries, string rest = "")
    {
        var file = Parse(entries, rest);
        Assert.Empty(file.Errors.Concat(file.Warnings));
        return file.Spec!.Connectors[0];
    }

    public static string Erratum(string pins, string check) =>
        $"errata:\n  - {{ at: connectors.J1.pins.{pins}, printed: So, used: So, reason: It is so., explains: {check} }}";
}
