using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>The positions in one file by which a site can stand.</summary>
internal sealed class FileLeads(List<int> positions)
{
    public static FileLeads None { get; } = new([]);

    public bool AnyIn(TextSpan span) => FirstFrom(span.Start) < span.End;

    /// <summary>The statements of a method's body that have a lead.</summary>
    public IEnumerable<IOperation> StatementsOf(IBlockOperation body)
    {
        var (statements, span) = (body.Operations, body.Syntax.Span);
        var doneCount = 0;
        for (var lead = FirstFrom(span.Start); lead < span.End; lead = FirstFrom(lead + 1))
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

    private int FirstFrom(int position)
    {
        var found = positions.BinarySearch(position);
        var index = found < 0 ? ~found : found;
        return index < positions.Count ? positions[index] : int.MaxValue;
    }
}
