using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>The positions in one file by which a site can stand.</summary>
internal sealed class FileLeads(TextPositions positions)
{
    public static FileLeads None { get; } = new(new([]));

    public bool AnyIn(TextSpan span) => positions.AnyIn(span);

    /// <summary>The statements of a method's body that have a lead.</summary>
    public IEnumerable<IOperation> StatementsOf(IBlockOperation body)
    {
        var (statements, span) = (body.Operations, body.Syntax.Span);
        var doneCount = 0;
        for (var lead = positions.FirstFrom(span.Start); lead < span.End; lead = positions.FirstFrom(lead + 1))
        {
            var startedCount = Bisection.CountWhile(statements.Length, index =>
                statements[index].Syntax.FullSpan.Start <= lead
            );
            if (startedCount > doneCount)
            {
                doneCount = startedCount;
                yield return statements[startedCount - 1];
            }
        }
    }
}
