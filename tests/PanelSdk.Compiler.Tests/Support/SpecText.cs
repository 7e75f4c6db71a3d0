using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Tests;

/// <summary>A spec file in memory.</summary>
internal sealed class SpecText(string text, string path = "test.panel.yaml") : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}
