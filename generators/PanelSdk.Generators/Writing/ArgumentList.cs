namespace PanelSdk.Generators;

/// <summary>The arguments or parameters between two brackets. A null one is left out.</summary>
internal sealed class ArgumentList(params IEnumerable<string?> arguments)
{
    private const int LongestLine = 150;
    private const string Separator = ", ";
    private const string IndentedLineBreak = "\n    ";

    private readonly List<string> _arguments = [.. arguments.OfType<string>()];

    /// <summary>The list on the target's line or, if that gets long, with one argument a line.</summary>
    public string LayOutAfter(string target)
    {
        var length = target.Length + _arguments.Sum(argument => argument.Length + Separator.Length);
        var hasLineBreak = _arguments.Any(argument => argument.Contains('\n'));
        if (length <= LongestLine && !hasLineBreak)
        {
            return string.Join(Separator, _arguments);
        }

        var lines = string.Join(",\n", _arguments);
        return IndentedLineBreak + lines.Replace("\n", IndentedLineBreak);
    }
}
