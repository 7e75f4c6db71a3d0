namespace PanelSdk.Formats;

/// <summary>What an EDID says about the panel apart from its timing. Each placeholder gets a note.</summary>
internal sealed record EdidProduct(string Vendor, string Name, decimal WidthMillimeters, decimal HeightMillimeters)
{
    public const int ModelYear = 2016;

    /// <summary>In place of a week, this says that the year is a model year.</summary>
    public const byte ModelYearWeek = 0xFF;

    public const byte Gamma22 = 120;
    public const int ProductCodeAndSerialSize = 6;

    public static EdidProduct Of(PanelSpec panel, List<string> notes)
    {
        var vendor = ChooseVendor(panel, notes);
        var name = ChooseName(panel.Model, notes);
        var (width, height) = ChooseMillimeters(panel, notes);
        notes.Add(
            $"EDID requires a product code, a model year and a gamma. They are placeholders: 0, {ModelYear} and 2.2."
        );
        return new(vendor, name, width, height);
    }

    private static string ChooseVendor(PanelSpec panel, List<string> notes)
    {
        if (panel.Vendor is { Length: 3 } id && id.All(char.IsAsciiLetterUpper))
        {
            return id;
        }

        notes.Add(
            $"The manufacturer id is the placeholder {EdidBlock.UnknownVendor}. "
                + "To set it, give the maker's three-letter PNP id as the spec's 'vendor'."
        );
        return EdidBlock.UnknownVendor;
    }

    private static string ChooseName(string model, List<string> notes)
    {
        var letters = model.EnumerateRunes().Take(EdidBlock.TextLength);
        var printable = letters.Select(letter => letter.Value is >= ' ' and <= '~' ? (char)letter.Value : '_');
        var name = string.Concat(printable).TrimEnd();
        if (name != model)
        {
            notes.Add(
                $"An EDID's name holds {EdidBlock.TextLength} ASCII characters, so it is '{name}' and not '{model}'."
            );
        }

        return name;
    }

    private static (decimal Width, decimal Height) ChooseMillimeters(PanelSpec panel, List<string> notes)
    {
        if (panel.Summary is not { ActiveWidthMillimeters: { } width, ActiveHeightMillimeters: { } height })
        {
            notes.Add(
                "The size is left undefined. To set it, give 'active-width' and 'active-height' under 'general' in the spec."
            );
            return default;
        }

        var roundsToZeroCentimeters = Math.Min(width, height) < 5;
        var roundsPast255Centimeters = Math.Max(width, height) >= 2555;
        if (roundsToZeroCentimeters || roundsPast255Centimeters)
        {
            notes.Add(
                $"An EDID holds sides of 1 to 255 cm, so the size of {Numbers.Text(width)} x {Numbers.Text(height)} mm is left undefined."
            );
            return default;
        }

        return (width, height);
    }
}
