using System.Text;

namespace PanelSdk.Generators;

/// <summary>Writes indented C#, always with <c>\n</c>.</summary>
/// <param name="hasRecords">Whether the code may use C# 10. If not, it keeps to C# 7.3.</param>
internal sealed class CodeWriter(bool hasRecords)
{
    private readonly StringBuilder _code = new();
    private int _depth;
    private bool _isAtBlockStart = true;

    public bool HasRecords { get; } = hasRecords;

    /// <summary>The mark of a nullable reference, where the language has it.</summary>
    public string Nullable => HasRecords ? "?" : "";

    /// <summary>The null-forgiving operator, where the language has it.</summary>
    public string NotNull => HasRecords ? "!" : "";

    /// <summary>Writes one or more lines at the current depth.</summary>
    public CodeWriter Line(string text)
    {
        foreach (var line in text.Split('\n'))
        {
            _code.Append(' ', line.Length == 0 ? 0 : 4 * _depth).Append(line).Append('\n');
        }

        _isAtBlockStart = false;
        return this;
    }

    /// <summary>An empty line, unless this is the start of a block.</summary>
    public CodeWriter Gap() => _isAtBlockStart ? this : Line("");

    /// <summary>Starts a member with its summary. The text is plain, and each further one is a paragraph.</summary>
    public CodeWriter Summary(string text, params string?[] paragraphs)
    {
        Gap();
        if (paragraphs.All(string.IsNullOrEmpty))
        {
            return Line($"/// <summary>{XmlText.Escape(text)}</summary>");
        }

        Line("/// <summary>").Line("/// " + XmlText.Escape(text));
        foreach (var paragraph in paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph)))
        {
            Line($"/// <para>{XmlText.Escape(paragraph!)}</para>");
        }

        return Line("/// </summary>");
    }

    public CodeWriter Param(string name, string text) =>
        Line($"/// <param name=\"{name}\">{XmlText.Escape(text)}</param>");

    public CodeWriter ThrowsIfIllegal(string text) =>
        Line($"/// <exception cref=\"global::System.ArgumentOutOfRangeException\">{XmlText.Escape(text)}</exception>");

    public void Block(string header, Action body)
    {
        Line(header).Line("{");
        (_depth, _isAtBlockStart) = (_depth + 1, true);
        body();
        _depth--;
        Line("}");
    }

    public override string ToString() => _code.ToString();
}
