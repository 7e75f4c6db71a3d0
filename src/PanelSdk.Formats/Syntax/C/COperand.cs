namespace PanelSdk.Formats;

/// <summary>A number with its C type, or the reason why there is none.</summary>
internal sealed record COperand(Int128 Integer, double? Real, CIntegerType Type, CUnknown? Unknown = null)
{
    public double AsReal => Real ?? (double)Integer;

    public bool IsTrue => AsReal != 0;

    public static COperand Int(long value) =>
        Of(value, CIntegerType.Int.Holds(value) ? CIntegerType.Int : CIntegerType.Long);

    public static COperand Of(Int128 value, CIntegerType type) => new(value, Real: null, type);

    /// <summary>A double, or a float, whose type has 32 bits.</summary>
    public static COperand OfReal(double value, bool isFloat) =>
        new(Integer: 0, isFloat ? (float)value : value, isFloat ? CIntegerType.Int : CIntegerType.Long);

    public static COperand Truth(bool value) => Int(value ? 1 : 0);

    public static implicit operator COperand(CUnknown unknown) =>
        new(Integer: 0, Real: null, CIntegerType.Int, unknown);
}

/// <summary>The width and sign of one of C's integers.</summary>
internal readonly record struct CIntegerType(int Bits, bool IsUnsigned)
{
    public static CIntegerType Int => new(32, IsUnsigned: false);

    public static CIntegerType Long => new(64, IsUnsigned: false);

    public bool Holds(Int128 value) => Wrap(value) == value;

    public Int128 Wrap(Int128 value)
    {
        var size = Int128.One << Bits;
        var low = value & (size - 1);
        return IsUnsigned || low < size / 2 ? low : low - size;
    }

    /// <summary>The type in which C computes with operands of these two.</summary>
    public CIntegerType CommonWith(CIntegerType other) =>
        Bits == other.Bits ? new(Bits, IsUnsigned || other.IsUnsigned)
        : Bits > other.Bits ? this
        : other;
}
