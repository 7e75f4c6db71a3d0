namespace PanelSdk.CompilerServices;

public static partial class ModelSetters
{
    /// <summary>The limit with its <see cref="Limit.Printed"/>.</summary>
    /// <param name="limit">The limit.</param>
    /// <param name="printed">The cells that are no plain numbers.</param>
    public static Limit WithPrinted(this Limit limit, PrintedLimit printed) => limit with { Printed = printed };
}
