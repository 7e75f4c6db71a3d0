namespace PanelSdk.Datasheets;

/// <summary>Goes down each page, and adds its lines, tables and pictures to the sheet in the order of reading.</summary>
internal sealed class PageLayout(Sheet sheet)
{
    // As a share of the page. A logo is smaller.
    private const double SmallestPicture = 0.02;
    private const double LargestTableText = 15;
    private const int CurvesOfOutlinedTable = 2000;

    private readonly GridTables _ruled = new(sheet);
    private readonly LooseTables _loose = new(sheet);
    private readonly HashSet<(int, int, int, int)> _seenPictures = [];

    public void Add(PageInk ink)
    {
        var place = new Place(ink.Number, IsPage: true);
        var words = WordBuilder.Of(ink.Glyphs);

        // Download sites stamp their address across the tables.
        words.RemoveAll(word => word.Text.StartsWith("www.", StringComparison.OrdinalIgnoreCase));
        var lines = WordRow.Of(words);
        var mayHaveTable = _ruled.IsOpen || lines.Exists(Header.MayBeIn);
        var rows = new Queue<GridRow>(mayHaveTable ? RuledRows.In(ink, WithoutLargeText(words)) : []);
        var pictures = new Queue<Picture>(PicturesOn(ink).OrderBy(picture => picture.Top));
        _ruled.StartPage();
        _loose.StartPage(lines);

        var tableBottom = double.NegativeInfinity;
        for (var index = 0; index < lines.Count; index++)
        {
            var line = lines[index];
            while (pictures.TryPeek(out var picture) && picture.Top + (picture.Height / 2) < line.Middle)
            {
                pictures.Dequeue();
                sheet.AddPicture(place);
            }

            while (rows.TryPeek(out var row) && row.Top < line.Middle)
            {
                tableBottom = _ruled.Take(rows.Dequeue(), rows.FirstOrDefault(), place) ? row.Bottom : tableBottom;
            }

            var isInTable = line.Middle < tableBottom || _loose.Take(index, place);
            if (sheet.AddLine(line.Text, place, isInTable))
            {
                _ruled.Close();
                _loose.Close();
            }
        }

        if (pictures.Count > 0 || ink.CurveCount > CurvesOfOutlinedTable)
        {
            sheet.AddPicture(place);
        }
    }

    /// <summary>No table has text far larger than its page's. A watermark does, and may run through the rows.</summary>
    private static List<Word> WithoutLargeText(List<Word> words)
    {
        var usualSize = words.Select(word => word.Size).Order().ElementAtOrDefault(words.Count / 2);
        return words.FindAll(word => word.Size <= Math.Max(LargestTableText, usualSize * 1.5));
    }

    /// <summary>Without those that an earlier page has at the same place: a letterhead. A picture may be drawn in strips.</summary>
    private List<Picture> PicturesOn(PageInk ink)
    {
        var own = ink.Pictures.FindAll(picture =>
            !_seenPictures.Contains(KeyOf(picture)) || picture.Width * picture.Height > ink.Area / 4
        );
        _seenPictures.UnionWith(ink.Pictures.Select(KeyOf));
        var columns = own.GroupBy(picture => ((int)picture.Left, (int)picture.Width));
        return
        [
            .. columns
                .Where(strips => strips.Sum(strip => strip.Width * strip.Height) > ink.Area * SmallestPicture)
                .SelectMany(strips => strips),
        ];
    }

    private static (int, int, int, int) KeyOf(Picture picture) =>
        ((int)picture.Left, (int)picture.Top, (int)picture.Width, (int)picture.Height);
}
