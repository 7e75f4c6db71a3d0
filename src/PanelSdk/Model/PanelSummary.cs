namespace PanelSdk;

/// <summary>A panel at a glance, from its general table. What the spec does not give is null.</summary>
public sealed record PanelSummary
{
    internal PanelSummary(PanelSpec spec)
    {
        var general = spec.Table(TableKind.General);
        decimal? Value(string key, PanelUnit unit) => general.Find(key)?.In(unit).Usual;

        DiagonalInches = Value("diagonal", PanelUnit.Inches);
        WidthPixels = (int?)Value("width", PanelUnit.Pixels) ?? spec.Modes.Max(mode => (int?)mode.HActivePixels);
        HeightPixels = (int?)Value("height", PanelUnit.Pixels) ?? spec.Modes.Max(mode => (int?)mode.VActiveLines);
        ActiveWidthMillimeters = Value("active-width", PanelUnit.Millimeters);
        ActiveHeightMillimeters = Value("active-height", PanelUnit.Millimeters);
        PixelPitchMillimeters = Value("pixel-pitch", PanelUnit.Millimeters);
        Form = general.Fact("form");
        Colors = general.Fact("colors");
        Surface = general.Fact("surface");
    }

    /// <summary>The screen's diagonal.</summary>
    public decimal? DiagonalInches { get; }

    /// <summary>The screen's width or, without one, that of the widest mode.</summary>
    public int? WidthPixels { get; }

    /// <summary>The screen's height or, without one, that of the tallest mode.</summary>
    public int? HeightPixels { get; }

    /// <summary>The width of the area that shows the picture.</summary>
    public decimal? ActiveWidthMillimeters { get; }

    /// <summary>The height of the area that shows the picture.</summary>
    public decimal? ActiveHeightMillimeters { get; }

    /// <summary>The distance from one pixel to the next.</summary>
    public decimal? PixelPitchMillimeters { get; }

    /// <summary>Such as <c>module</c> or <c>open cell</c>.</summary>
    public string? Form { get; }

    /// <summary>How many colours it shows.</summary>
    public string? Colors { get; }

    /// <summary>The front surface's treatment.</summary>
    public string? Surface { get; }
}
