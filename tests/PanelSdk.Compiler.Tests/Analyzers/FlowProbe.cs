namespace PanelSdk.Tests;

/// <summary>Checks a few statements as the body of a method, with the parameters and the types that firmware code has.</summary>
/// <remarks>V500HJ1-PE8 Fhd60 takes 1090 to 1480 lines (section 6.1). At 60 Hz and 1100 clocks, its 80 MHz allow up to 1212.</remarks>
internal static class FlowProbe
{
    public static Task<string[]> Expect(string statements, string members = "") =>
        Analysis.Expect(
            $$"""
            using System.Collections.Generic;
            using System.Collections.Immutable;
            using System.Diagnostics;
            using System.Diagnostics.CodeAnalysis;
            using System.Linq;
            using System.Threading;
            using System.Threading.Tasks;
            using static PanelSdk.Panels.V500HJ1_PE8;
            using T = PanelSdk.Panels.V500HJ1_PE8.Fhd60.Timing;
            Console.WriteLine();

            enum Blank { Short, Long }
            record Step(string Name, int Clocks, int Lines);
            interface IBoard { bool IsReady(); bool IsTall(); bool Accepts(int lines); void Send(int lines); int? Register { get; } }

            class Bench
            {
                bool _failed;
                async Task Run(bool tall, bool verbose, string name, int count, int? given, Blank blank, IBoard board, CancellationToken stop)
                {
                    {{statements}}
                }
                static void Write([Within(typeof(Fhd60.VTotalLines))] int lines) { }
                {{members}}
            }
            """
        );
}
