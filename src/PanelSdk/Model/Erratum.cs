namespace PanelSdk;

/// <summary>A place where the datasheet is wrong.</summary>
/// <param name="At">The paths in the spec file that it touches: <c>modes.Uhd24.v-total.min</c>.</param>
/// <param name="Printed">What the sheet prints.</param>
/// <param name="Used">What the spec uses.</param>
/// <param name="Reason">Why.</param>
/// <param name="Section">The datasheet's section.</param>
public sealed record Erratum(ValueList<string> At, string Printed, string Used, string Reason, string? Section = null)
{
    /// <summary>The erratum as sentences.</summary>
    public override string ToString() =>
        $"Erratum{LimitText.Citation(Section)}: printed {Sentence(Printed)} Used: {Sentence(Used)} {Sentence(Reason)}";

    internal static string Sentence(string text) =>
        text.Length > 0 && text[^1] is '.' or '!' or '?' ? text : text + ".";
}

/// <summary>Something that the datasheet lacks, or that is illegible in it.</summary>
/// <param name="At">The paths in the spec file that it touches.</param>
/// <param name="Missing">What is absent.</param>
/// <param name="Section">The datasheet's section.</param>
public sealed record Gap(ValueList<string> At, string Missing, string? Section = null)
{
    /// <summary>The gap as a sentence.</summary>
    public override string ToString() =>
        $"Gap in the datasheet{LimitText.Citation(Section)}: {Erratum.Sentence(Missing)}";
}
