using Microsoft.CodeAnalysis;

namespace PanelSdk.Analyzers;

/// <summary>A finding whose values do arrive.</summary>
/// <param name="Call">The call that takes them.</param>
/// <param name="Finding">What is wrong.</param>
/// <param name="Place">Where to report it.</param>
/// <param name="Values">The values that make up the fault.</param>
/// <param name="IsCertain">Whether it is an error: the line can only fail.</param>
internal sealed record Fault(
    CheckedCall Call,
    Finding Finding,
    Location Place,
    IReadOnlyList<Value> Values,
    bool IsCertain
)
{
    /// <summary>The last of the other illegal values that arrive at the same place.</summary>
    public Finding? AlsoIllegal { get; init; }

    /// <summary>Where the values go, if the place is a call of a helper.</summary>
    public Route? Route { get; init; }
}

/// <summary>A helper, and the checked call that it hands values to.</summary>
internal sealed record Route(string Helper, Location End);
