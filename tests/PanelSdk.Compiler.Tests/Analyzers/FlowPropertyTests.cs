using Microsoft.CodeAnalysis;

namespace PanelSdk.Tests;

/// <summary>Runs random methods on every input, and holds the analyzer to the values that really arrived.</summary>
public class FlowPropertyTests
{
    private const int MethodCount = 60;

    // V500HJ1-PE8 Fhd60, section 6.1.
    private const int LeastLines = 1090;
    private const int MostLines = 1480;

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public async Task An_error_means_that_no_legal_value_arrives_and_a_warning_that_an_illegal_one_does(int seed)
    {
        var source = Program(new Random(seed));
        var project = new TestProject(source);
        var arrived =
            (List<(int Line, int Value)>)project.Load().GetType("Bench")!.GetMethod("RunAll")!.Invoke(null, null)!;
        var valuesByLine = arrived.ToLookup(arrival => arrival.Line, arrival => arrival.Value);
        var diagnostics = await Analysis.Of(project.Compile());

        var wrong = diagnostics
            .Where(diagnostic => !IsTrue(diagnostic, [.. valuesByLine[LineOf(diagnostic)]]))
            .ToList();
        Assert.True(
            wrong.Count == 0,
            $"{wrong.Count} wrong.\n"
                + string.Join(
                    "\n\n",
                    wrong.Select(diagnostic => Context(diagnostic, source)).OrderBy(text => text.Length).Take(3)
                )
        );

        // Silence would pass the check above. Most lines that get an illegal value must be found.
        var faulty = valuesByLine.Where(values => !values.All(IsLegal)).Select(values => values.Key).ToList();
        var found = faulty.Intersect(diagnostics.Select(LineOf)).Count();
        Assert.True(found > faulty.Count * 0.5, $"Only {found} of {faulty.Count} were found.");
    }

    private static bool IsLegal(int lines) => lines is >= LeastLines and <= MostLines;

    private static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>Of a line that no input reaches, anything is true.</summary>
    private static bool IsTrue(Diagnostic diagnostic, List<int> values) =>
        diagnostic.Id switch
        {
            "PANEL001" => !values.Any(IsLegal),
            "PANEL005" => values.Count == 0 || !values.All(IsLegal),
            _ => false,
        };

    private static string Context(Diagnostic diagnostic, string source)
    {
        var position = diagnostic.Location.SourceSpan.Start;
        var start = Math.Max(0, source.LastIndexOf("static void Method", position, StringComparison.Ordinal));
        var end = source.IndexOf("// End", position, StringComparison.Ordinal);
        return $"{diagnostic}\n{source[start..position]}/* here */{source[position..Math.Max(position, end)]}";
    }

    private static string Program(Random random)
    {
        var numbers = Enumerable.Range(0, MethodCount).ToList();
        var methods = numbers.Select(number =>
            $"static void Method{number}({RandomMethod.Parameters}) {{\n{new RandomMethod(random).Body()}}} // End\n"
        );
        var calls = numbers.Select(number => $"Method{number}(tall, wide, count, blank);");
        return $$"""
            #pragma warning disable CS0162, CS0219, CS1718
            using System.Collections.Generic;
            using System.Runtime.CompilerServices;
            enum Blank { Short, Long }
            /// <summary>Random methods.</summary>
            public static class Bench
            {
                static readonly List<(int, int)> Arrived = [];
                static void Write([Within(typeof(V500HJ1_PE8.Fhd60.VTotalLines))] int lines, [CallerLineNumber] int line = 0) => Arrived.Add((line, lines));
                static void Forward(int lines, [CallerLineNumber] int line = 0) => Write(lines, line);
                static bool IsLegal(int lines) => lines is >= {{LeastLines}} and <= {{MostLines}};

                /// <summary>Every line and value that arrives, on any input.</summary>
                public static List<(int, int)> RunAll()
                {
                    foreach (var tall in new[] { false, true })
                    foreach (var wide in new[] { false, true })
                    foreach (var blank in new[] { Blank.Short, Blank.Long })
                    for (var count = -1; count <= 4; count++)
                    {
                        {{string.Concat(calls)}}
                    }

                    return Arrived;
                }

            {{string.Concat(methods)}}
            }
            """;
    }
}
