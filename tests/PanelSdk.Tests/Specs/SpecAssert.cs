using PanelSdk.Specs;

namespace PanelSdk.Tests;

internal static class SpecAssert
{
    public const string Header = "format: 1\nmodel: P\n";

    public static PanelSpec Valid(string text)
    {
        var file = SpecFile.Parse(text, "test.panel.yaml");
        Assert.Empty(file.Errors.Select(error => error.ToString()));
        return file.Spec!;
    }

    /// <summary>Asserts that the errors are just those that comments mark, as <c># PANEL104 part of the message</c>, each on its line.</summary>
    public static void Marked(string text)
    {
        var marks = text.Split('\n')
            .SelectMany(
                (line, index) =>
                    line.Split("# PANEL")
                        .Skip(1)
                        .Select(mark => (Line: index + 1, Id: "PANEL" + mark[..3], Part: mark[3..].Trim()))
            )
            .ToList();
        var file = SpecFile.Parse(text, "test.panel.yaml");

        Assert.True(
            marks
                .Select(mark => (mark.Line, mark.Id))
                .SequenceEqual(file.Errors.Select(error => (error.Position.Line, error.Id))),
            string.Join("\n", file.Errors)
        );
        Assert.All(marks.Zip(file.Errors), pair => Assert.Contains(pair.First.Part, pair.Second.Message));
        Assert.Equal(marks.Count == 0, file.Spec is not null);
    }

    /// <summary>The example spec with one piece of text replaced.</summary>
    public static string Acme(string old, string replacement)
    {
        Assert.Contains(old, ExampleSpecs.Acme);
        return ExampleSpecs.Acme.Replace(old, replacement);
    }
}
