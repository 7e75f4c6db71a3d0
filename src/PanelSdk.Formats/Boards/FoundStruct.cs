namespace PanelSdk.Formats;

/// <summary>A structure with a timing in a C file.</summary>
/// <param name="Owner">The variable or macro that it is, or is part of.</param>
/// <param name="Name">The owner's name, with an index if it is in an array.</param>
/// <param name="Value">Its members.</param>
/// <param name="Parent">The structure that holds it, if there is one.</param>
internal sealed record FoundStruct(CDefinition Owner, string Name, CValue Value, CValue? Parent)
{
    /// <summary>It starts from an initialiser, so C makes 0 of each member that nothing sets.</summary>
    public bool IsInitialized { get; init; }

    /// <summary>The file has no other timing.</summary>
    public bool IsAlone { get; init; }

    /// <summary>Its function declares the name twice and assigns to it, so that the assignments could be to either.</summary>
    public bool HasUnplacedAssignments { get; init; }

    public long Line => Owner.Place.Line;

    /// <summary>All that <c>--node</c> may call it.</summary>
    public IEnumerable<string> Names => new[] { Name, Owner.Name, Owner.Function, $"{Name}:{Line}" }.OfType<string>();

    public bool HasPrefix(string prefix) =>
        Names.Any(name => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    public override string ToString() =>
        Owner.Function is null ? $"{Name}:{Line}" : $"{Name}:{Line} in {Owner.Function}";
}
