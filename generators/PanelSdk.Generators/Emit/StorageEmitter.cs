namespace PanelSdk.Generators;

/// <summary>Writes what lets a <c>Timing</c>, <c>PowerDelays</c> or <c>Dimming</c> be read from a file.</summary>
/// <param name="type">The type's name.</param>
/// <param name="sharedName">The name of the type that it converts to.</param>
/// <param name="dialect">What the language allows.</param>
/// <param name="takenNames">Members that the spec names. One of ours with such a name gains an underscore.</param>
internal sealed class StorageEmitter(string type, string sharedName, Dialect dialect, params string[] takenNames)
{
    public const string Absent = "Compiler::BoundFields.Absent";

    // Exactly these frameworks get the build of PanelSdk that has System.Text.Json.
    private const string IfModernFramework = "#if NET8_0_OR_GREATER";

    private string SharedType => $"Sdk::{sharedName}";

    /// <summary>A call that throws if the bound fields are illegal.</summary>
    private string Conversion => $"To{sharedName}()";

    private string Parse => FreeName("Parse");

    private string TryParse => FreeName("TryParse");

    public CodeBlock JsonAttribute =>
        $"""
            {IfModernFramework}
            [global::System.Text.Json.Serialization.JsonConverter(typeof(Compiler::StoredJsonConverter<{type}>))]
            #endif
            """;

    /// <summary>The rest of the list of base types.</summary>
    public CodeBlock Interfaces =>
        $"""
            {(dialect.HasRecords ? ":" : ",")} Compiler::IStoredAsText
            {WithStaticInterfaces($", global::System.IParsable<{type}>")}
            """;

    public CodeBlock BoundField =>
        $"""
            #pragma warning disable CS0649 // BoundFields sets it.
            private readonly Compiler::BoundFields{dialect.Nullable} _bound;
            #pragma warning restore CS0649
            """;

    /// <summary>The storage, which the runtime library finds by its name.</summary>
    public CodeBlock StorageField(string storageType, string limits) =>
        $"""
            private static readonly Compiler::{storageType} _storage =
                new Compiler::{storageType}({limits}, shared => new {type}(shared), value => ({type})value);
            """;

    public CodeBlock Parsing(string fallback)
    {
        var text = $"string{dialect.Nullable}";
        var provider = "global::System.IFormatProvider? provider";
        CodeBlock parsable = $"""
            static {type} global::System.IParsable<{type}>.Parse(string s, {provider}) => {Parse}(s);

            static bool global::System.IParsable<{type}>.TryParse(string? s, {provider}, out {type} result) =>
                {TryParse}(s, out result);
            """;
        return $$"""
            /// <summary>Reads what ToString writes, in any culture, and checks it.</summary>
            /// <param name="text">The text.</param>
            /// <exception cref="global::System.FormatException">The text is not in that form.</exception>
            {{Doc.ThrowsOutOfRange("The panel does not allow the values.")}}
            public static {{type}} {{Parse}}(string text) => new {{type}}(_storage.Parse(text));

            /// <summary>Reads what ToString writes, and says whether it is readable and legal.</summary>
            /// <param name="text">The text.</param>
            /// <param name="result">The value if it is legal, and {{fallback}} if not.</param>
            public static bool {{TryParse}}({{text}} text, out {{type}} result)
            {
                {{SharedType}}{{dialect.Nullable}} shared = _storage.ParseOrNull(text);
                result = shared is null ? {{fallback}} : new {{type}}(shared);
                return !(shared is null);
            }

            {{WithStaticInterfaces(parsable.ToString())}}
            """;
    }

    /// <summary>The stored properties between the two marks. The runtime's <c>BoundFields</c> explains them.</summary>
    public CodeBlock Marked(IEnumerable<CodeBlock> properties) =>
        $$"""
            {{MarkHeader("BindingStart")}}
            {
                get => new Compiler::BindingMark();
                {{Setter}} => Compiler::BoundFields.Open(in _bound);
            }

            {{properties}}

            {{MarkHeader("BindingEnd")}}
            {
                get => new Compiler::BindingMark();
                {{Setter}}
                {
                    if (Compiler::BoundFields.Close(in _bound))
                    {
                        {{Conversion}};
                    }
                }
            }
            """;

    public CodeBlock Property(CodeBlock summary, string valueType, string name, string value, string absent = Absent) =>
        $$"""
            {{summary}}
            public {{valueType}} {{Code.Name(name)}}
            {
                get => Compiler::BoundFields.IsOpen(_bound) ? {{absent}} : {{value}};
                {{Setter}} => Compiler::BoundFields.Set(in _bound, {{Code.Text(name)}}, value);
            }
            """;

    // Not an error, since the configuration binder's generated code calls it. C# 7.3 cannot mark an accessor.
    private string Setter =>
        dialect.HasRecords
            ? $"[global::System.Obsolete(\"Only for configuration binders. Make a new {type}.\")]\nset"
            : "set";

    private CodeBlock MarkHeader(string name) =>
        $"""
            /// <summary>Only for configuration binders.</summary>
            [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
            public Compiler::BindingMark {FreeName(name)}
            """;

    private string? WithStaticInterfaces(string code) =>
        dialect.HasStaticInterfaces ? $"{IfModernFramework}\n{code}\n#endif" : null;

    private string FreeName(string name) => takenNames.Contains(name) ? name + "_" : name;
}
