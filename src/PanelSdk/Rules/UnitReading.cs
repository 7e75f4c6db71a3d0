namespace PanelSdk;

/// <summary>An illegal value that is legal when it is read in another unit: MHz or kHz for Hz, or pixels for clocks.</summary>
/// <param name="Meant">The value in the limit's unit.</param>
/// <param name="GivenIn">The unit that it seems to be in. Pixels also stands for the whole-pixel clock.</param>
/// <param name="Text">The sentence that says so.</param>
internal sealed record UnitReading(double Meant, PanelUnit GivenIn, string Text)
{
    private static readonly PanelUnit[] LargerThanHertz = [PanelUnit.Megahertz, PanelUnit.Kilohertz];

    /// <summary>Null if the value is legal as it is, or in no other unit.</summary>
    public static UnitReading? Find(Limit limit, double value, PixelPacking packing)
    {
        if (limit.Allows(value))
        {
            return null;
        }

        var written = WrittenNumber.ToShow(value);
        return InLargerUnit(limit, written) ?? InPixels(limit, written, packing);
    }

    private static UnitReading? InLargerUnit(Limit limit, double value)
    {
        if (limit is not { Unit: PanelUnit.Hertz, Min: > 0 } || Numbers.ToDecimal(value) is not { } exact)
        {
            return null;
        }

        foreach (var larger in LargerThanHertz)
        {
            var exactHertz = Units.Convert(exact, larger, PanelUnit.Hertz);
            var hertz = Numbers.ToDouble(exactHertz);
            if (limit.Allows(hertz))
            {
                var text =
                    $"It looks like {larger.Symbol()}, and the value is in Hz: write {Numbers.Text(exactHertz)}.";
                return new(hertz, larger, text);
            }
        }

        return null;
    }

    private static UnitReading? InPixels(Limit limit, double value, PixelPacking packing)
    {
        var clocks = packing.ToClocks(value);
        var isCount = limit.Unit == PanelUnit.Clocks;
        var canBePixels = isCount ? clocks == Math.Floor(clocks) : limit.Key == "clock";
        if (packing.IsOneToOne || !canBePixels || !limit.Allows(clocks))
        {
            return null;
        }

        var looksLike = isCount ? "whole pixels" : "the whole-pixel clock";
        var text = $"It looks like {looksLike}, and the panel takes {packing}: write {Numbers.Text(clocks)}.";
        return new(clocks, PanelUnit.Pixels, text);
    }
}
