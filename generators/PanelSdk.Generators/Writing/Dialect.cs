namespace PanelSdk.Generators;

/// <summary>What the generated code may use of C#.</summary>
/// <param name="HasRecords">Whether the code may use C# 10. If not, it keeps to C# 7.3.</param>
/// <param name="HasStaticInterfaces">Whether a type may implement static interface members, as from C# 11.</param>
internal sealed record Dialect(bool HasRecords, bool HasStaticInterfaces)
{
    /// <summary>The mark of a nullable reference, where the language has it.</summary>
    public string Nullable => HasRecords ? "?" : "";

    /// <summary>The null-forgiving operator, where the language has it.</summary>
    public string NotNull => HasRecords ? "!" : "";

    /// <summary>Declares a record, or else a class that can stand in for one.</summary>
    public string Record(string name) => HasRecords ? $"record {name}" : $"class {Equatable(name)}";

    /// <summary>Declares a record struct, or else a struct that can stand in for one.</summary>
    public string RecordStruct(string name) => HasRecords ? $"record struct {name}" : $"struct {Equatable(name)}";

    private static string Equatable(string name) => $"{name} : global::System.IEquatable<{name}>";
}
