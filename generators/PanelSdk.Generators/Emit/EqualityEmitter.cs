namespace PanelSdk.Generators;

/// <summary>Writes value equality: the part that a record lets us define and, before C# 10, the rest too.</summary>
internal static class EqualityEmitter
{
    public static void Emit(CodeWriter code, string type, string otherType, string isEqual, string hashed)
    {
        code.Summary("Whether both hold the same values.")
            .Param("other", "The other one.")
            .Line($"public bool Equals({otherType} other) => {isEqual};");
        code.Summary("A hash of the values.").Line($"public override int GetHashCode() => {hashed}.GetHashCode();");
        if (!code.HasRecords)
        {
            code.Summary("Whether both hold the same values.")
                .Line($"public override bool Equals(object obj) => obj is {type} other && Equals(other);");
            code.Summary("Whether both hold the same values.")
                .Line($"public static bool operator ==({type} left, {type} right) => Equals(left, right);");
            code.Summary("Whether they hold different values.")
                .Line($"public static bool operator !=({type} left, {type} right) => !Equals(left, right);");
        }
    }
}
