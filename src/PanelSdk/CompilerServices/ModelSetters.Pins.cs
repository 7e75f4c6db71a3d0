namespace PanelSdk.CompilerServices;

public static partial class ModelSetters
{
    /// <summary>Sets <see cref="Pin.Designator"/>.</summary>
    /// <param name="pin">The pin.</param>
    /// <param name="designator">Such as <c>A1</c>.</param>
    public static Pin WithDesignator(this Pin pin, string designator) => pin with { Designator = designator };

    /// <summary>Sets <see cref="Pin.Alias"/>.</summary>
    /// <param name="pin">The pin.</param>
    /// <param name="alias">Its hidden member in the connector's enum.</param>
    public static Pin WithAlias(this Pin pin, string alias) => pin with { Alias = alias };

    /// <summary>Sets <see cref="Pin.IsRoleInferred"/>.</summary>
    /// <param name="pin">The pin.</param>
    public static Pin WithInferredRole(this Pin pin) => pin with { IsRoleInferred = true };

    /// <summary>Sets <see cref="LinkSpec.BitsPerPixel"/>.</summary>
    /// <param name="link">The link.</param>
    /// <param name="bits">The bits of a pixel on the wire.</param>
    public static LinkSpec WithBitsPerPixel(this LinkSpec link, int bits) => link with { BitsPerPixel = bits };
}
