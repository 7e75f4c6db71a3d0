using Microsoft.CodeAnalysis.Text;

namespace PanelSdk.Analyzers;

/// <summary>Positions in one file, in ascending order.</summary>
internal sealed class TextPositions(List<int> ascending)
{
    public bool AnyIn(TextSpan span) => FirstFrom(span.Start) < span.End;

    /// <summary><see cref="int.MaxValue"/> if there is none.</summary>
    public int FirstFrom(int position)
    {
        var found = ascending.BinarySearch(position);
        var index = found < 0 ? ~found : found;
        return index < ascending.Count ? ascending[index] : int.MaxValue;
    }
}
