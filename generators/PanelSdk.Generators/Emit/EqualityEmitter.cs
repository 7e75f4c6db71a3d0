namespace PanelSdk.Generators;

/// <summary>Writes value equality: the part that a record lets us define and, before C# 10, the rest too.</summary>
internal static class EqualityEmitter
{
    /// <summary>For a class that wraps one field.</summary>
    public static CodeBlock ForClass(string type, string field, Dialect dialect)
    {
        var otherType = type + dialect.Nullable;
        return Members(type, otherType, isEqual: $"{field} == other?.{field}", hashed: field, dialect);
    }

    public static CodeBlock ForStruct(string type, string isEqual, string hashed, Dialect dialect) =>
        Members(type, otherType: type, isEqual, hashed, dialect);

    private static CodeBlock Members(string type, string otherType, string isEqual, string hashed, Dialect dialect)
    {
        var rest = dialect.HasRecords ? null : MembersThatRecordsSupply(type);
        return $"""
            /// <summary>Whether both hold the same values.</summary>
            /// <param name="other">The other one.</param>
            public bool Equals({otherType} other) => {isEqual};

            /// <summary>A hash of the values.</summary>
            public override int GetHashCode() => {hashed}.GetHashCode();

            {rest}
            """;
    }

    private static CodeBlock MembersThatRecordsSupply(string type) =>
        $"""
            /// <summary>Whether both hold the same values.</summary>
            public override bool Equals(object obj) => obj is {type} other && Equals(other);

            /// <summary>Whether both hold the same values.</summary>
            public static bool operator ==({type} left, {type} right) => Equals(left, right);

            /// <summary>Whether they hold different values.</summary>
            public static bool operator !=({type} left, {type} right) => !Equals(left, right);
            """;
}
