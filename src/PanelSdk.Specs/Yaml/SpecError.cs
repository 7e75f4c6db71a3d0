namespace PanelSdk.Specs;

/// <summary>A fault in a spec file.</summary>
public sealed record SpecError
{
    internal SpecError(SpecFault fault, string path, SourcePosition position, string message)
    {
        Fault = fault;
        Path = path;
        Position = position;
        Message = message;
    }

    /// <summary>The id that the compiler gives it, such as <c>PANEL104</c>.</summary>
    public string Id => IdOf(Fault);

    /// <summary>The file.</summary>
    public string Path { get; }

    /// <summary>Where in the file.</summary>
    public SourcePosition Position { get; }

    /// <summary>The cause, and what to do.</summary>
    public string Message { get; }

    /// <summary>Whether it only points at something doubtful. The file still gives its panel.</summary>
    public bool IsWarning => Fault >= SpecFault.PixelTotals;

    internal SpecFault Fault { get; }

    private string Severity => IsWarning ? "warning" : "error";

    /// <summary>The error in the compiler's form: <c>file(line,column): error PANEL104: message</c>.</summary>
    public override string ToString() =>
        $"{Path}({Numbers.Text(Position.Line)},{Numbers.Text(Position.Column)}): {Severity} {Id}: {Message}";

    internal static string IdOf(SpecFault fault) => "PANEL" + Numbers.Text((int)fault);
}
