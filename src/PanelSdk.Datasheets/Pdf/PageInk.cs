namespace PanelSdk.Datasheets;

/// <summary>What is drawn on one page. Distances are in points, from its top left corner.</summary>
internal sealed class PageInk(int number, double width, double height)
{
    public int Number { get; } = number;

    public double Area { get; } = width * height;

    public double Height { get; } = height;

    /// <summary>Only upright text. A watermark or a drawing's caption at an angle is left out.</summary>
    public List<Word> Glyphs { get; } = [];

    public List<Rule> Horizontals { get; } = [];

    public List<Rule> Verticals { get; } = [];

    public List<Picture> Pictures { get; } = [];

    /// <summary>Whether it has invisible text, as a scan has once it is recognised.</summary>
    public bool HasHiddenText { get; set; }

    /// <summary>Letters that were turned into outlines show as many curves.</summary>
    public int CurveCount { get; set; }
}

/// <summary>A straight line along one axis.</summary>
/// <param name="Position">Where it is on the other axis.</param>
/// <param name="Start">Its left or top end.</param>
/// <param name="End">Its right or bottom end.</param>
internal readonly record struct Rule(double Position, double Start, double End)
{
    public double Length => End - Start;

    public bool Spans(double at, double slack = 0) => Start - slack <= at && at <= End + slack;
}

/// <summary>An image on a page.</summary>
internal readonly record struct Picture(double Left, double Top, double Width, double Height);
