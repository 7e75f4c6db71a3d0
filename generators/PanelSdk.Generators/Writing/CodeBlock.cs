using System.Runtime.CompilerServices;
using System.Text;

namespace PanelSdk.Generators;

/// <summary>Lines of generated C#. An interpolated string converts to it, so code stands in its own shape.</summary>
/// <remarks>
/// <list type="bullet">
/// <item>Every line of a hole is indented like the line that the hole stands in.</item>
/// <item>An empty hole on a line of its own leaves no line behind, and no spare gap.</item>
/// <item>A hole in a <c>///</c> line is plain text, and is escaped. Any other hole is code.</item>
/// <item>Lines end in <c>\n</c>, whatever they end in where the string is written.</item>
/// </list>
/// </remarks>
[InterpolatedStringHandler]
internal sealed class CodeBlock(int literalLength, int holeCount)
{
    private const int UsualHoleLength = 64;

    private static readonly string[] LineEndings = ["\r\n", "\r", "\n"];

    private readonly StringBuilder _finishedLines = new(literalLength + (holeCount * UsualHoleLength));
    private readonly StringBuilder _line = new();
    private bool _lineHasHole;
    private bool _isGapAllowed;

    public void AppendLiteral(string literal)
    {
        var lines = literal.Split(LineEndings, StringSplitOptions.None);
        _line.Append(lines[0]);
        foreach (var line in lines.Skip(1))
        {
            FinishLine();
            _line.Append(line);
        }
    }

    public void AppendFormatted(string? hole)
    {
        _lineHasHole = true;
        if (hole is null)
        {
            return;
        }

        var lineSoFar = _line.ToString();
        var content = lineSoFar.TrimStart();
        if (content.StartsWith("///", StringComparison.Ordinal))
        {
            _line.Append(XmlText.Escape(hole));
            return;
        }

        AppendIndented(hole, indentWidth: lineSoFar.Length - content.Length);
    }

    public void AppendFormatted(CodeBlock? block) => AppendFormatted(block?.ToString());

    /// <summary>Members stand with an empty line between them.</summary>
    public void AppendFormatted(IEnumerable<CodeBlock> members) => AppendFormatted(string.Join("\n\n", members));

    /// <summary>The list of the method or attribute that the line begins with.</summary>
    public void AppendFormatted(ArgumentList arguments)
    {
        var target = _line.ToString().Trim(' ', '[', '(');
        AppendFormatted(arguments.LayOutAfter(target));
    }

    /// <summary>The code, without an ending on its last line.</summary>
    public override string ToString() => $"{_finishedLines}{_line}".TrimEnd();

    public string ToFileText() => ToString() + "\n";

    private void AppendIndented(string code, int indentWidth)
    {
        var lines = code.Split('\n');
        _line.Append(lines[0]);
        foreach (var line in lines.Skip(1))
        {
            _line.Append('\n');
            if (line.Length > 0)
            {
                _line.Append(' ', indentWidth).Append(line);
            }
        }
    }

    private void FinishLine()
    {
        var line = _line.ToString();
        if (!string.IsNullOrWhiteSpace(line))
        {
            _finishedLines.Append(line).Append('\n');
            _isGapAllowed = line[line.Length - 1] != '{';
        }
        else if (_isGapAllowed && !_lineHasHole)
        {
            _finishedLines.Append('\n');
            _isGapAllowed = false;
        }

        _line.Clear();
        _lineHasHole = false;
    }
}
