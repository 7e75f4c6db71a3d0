using PanelSdk.Specs;

namespace PanelSdk.Tool;

/// <summary>What <c>lint</c> prints.</summary>
internal sealed record LintJson(int Files, IEnumerable<SpecErrorJson> Errors, IEnumerable<SpecErrorJson> Warnings);

internal sealed class SpecErrorJson(SpecError error)
{
    public string File => error.Path;

    public int Line => error.Position.Line;

    public int Column => error.Position.Column;

    public string Id => error.Id;

    public string Message => error.Message;
}
