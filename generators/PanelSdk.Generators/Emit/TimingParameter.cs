namespace PanelSdk.Generators;

/// <summary>A parameter of a <c>Timing</c>'s constructor or factory methods.</summary>
/// <param name="Type">Its C# type.</param>
/// <param name="Name">Its name.</param>
/// <param name="Limit">The limit that the datasheet puts on it, if any.</param>
/// <param name="DescriptionWithoutLimit">What its tooltip says if there is none.</param>
internal sealed record TimingParameter(string Type, string Name, Limit? Limit, string DescriptionWithoutLimit = "")
{
    /// <summary>The declaration in a <c>Try</c> method, which the analyzer leaves alone.</summary>
    public string Unchecked => $"{Type} {Name}";

    /// <summary>The declaration under which the analyzer checks an argument.</summary>
    public string Checked => LimitEmitter.Within(Limit) + Unchecked;

    public string Optional => $"{LimitEmitter.Within(Limit)}{Type}? {Name} = null";

    public CodeBlock Documentation =>
        Doc.Param(Name, Limit is null ? DescriptionWithoutLimit : Words.DescribeWithNote(Limit));
}
