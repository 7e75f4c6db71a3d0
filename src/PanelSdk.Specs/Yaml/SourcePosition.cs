namespace PanelSdk.Specs;

/// <summary>A place in a spec file.</summary>
/// <param name="Line">Counted from 1.</param>
/// <param name="Column">Counted from 1.</param>
/// <param name="Length">How many characters of that line it covers.</param>
public readonly record struct SourcePosition(int Line, int Column, int Length = 0)
{
    internal static SourcePosition Start => new(Line: 1, Column: 1);
}
