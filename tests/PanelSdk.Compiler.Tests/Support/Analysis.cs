using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PanelSdk.Tests;

/// <summary>Runs the analyzer.</summary>
internal static partial class Analysis
{
    /// <summary>What the analyzer reports, in the source's order. A crash shows as AD0001.</summary>
    public static async Task<ImmutableArray<Diagnostic>> Of(Compilation compilation) =>
        [
            .. (await compilation.WithAnalyzers([new PanelAnalyzer()]).GetAnalyzerDiagnosticsAsync()).OrderBy(
                diagnostic => diagnostic.Location.SourceSpan.Start
            ),
        ];

    public static Task<ImmutableArray<Diagnostic>> Of(string source, params SpecText[] specs) =>
        Of(new TestProject(source, specs).Compile());

    /// <summary>Asserts that the analyzer reports just what the source marks as <c>{|PANEL001:code|}</c>, and returns the messages.</summary>
    public static Task<string[]> Expect(string markedSource, params SpecText[] specs) =>
        Expect(new TestProject(markedSource, specs));

    public static async Task<string[]> Expect(TestProject marked)
    {
        var source = Marks().Replace(marked.Source, "");
        var diagnostics = await Of((marked with { Source = source }).Compile());
        var edges = diagnostics
            .SelectMany(diagnostic =>
                new[]
                {
                    (At: diagnostic.Location.SourceSpan.Start, Mark: $"{{|{diagnostic.Id}:"),
                    (At: diagnostic.Location.SourceSpan.End, Mark: "|}"),
                }
            )
            .OrderByDescending(edge => edge.At);
        Assert.Equal(marked.Source, edges.Aggregate(source, (text, edge) => text.Insert(edge.At, edge.Mark)));
        return [.. diagnostics.Select(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"\{\|PANEL\d+:|\|\}")]
    private static partial Regex Marks();
}
