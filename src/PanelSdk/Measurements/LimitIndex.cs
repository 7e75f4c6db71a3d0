namespace PanelSdk;

/// <summary>Finds a panel's limits by the names that people type.</summary>
internal sealed class LimitIndex(PanelSpec panel)
{
    private const string RatingCaution = "This is an absolute maximum rating, not an operating limit.";
    private const string ModeCaution = "Only this value was compared, not the timing as a whole.";
    private const string DelayCaution = "The rules that tie delays to each other were not compared.";

    public PlacedLimit Get(string name)
    {
        if (Find(name) is { } found)
        {
            return found;
        }

        var known = All().SelectMany(placed => new[] { placed.Limit.Key, placed.Limit.Name, placed.Path });
        throw new ArgumentException(
            $"{panel.Model} has no limit {UserText.Quote(name)}.{Lookup.DidYouMean(name, known)}",
            nameof(name)
        );
    }

    public PlacedLimit? Find(string name)
    {
        var typed = name?.Trim() ?? throw new ArgumentNullException(nameof(name));
        var all = All();
        var named = all.FindAll(placed => placed.HasName(typed));
        var matches = named.Count > 0 ? named : all.FindAll(placed => placed.HasSymbol(typed));

        // An operating limit stands for its rating too.
        var choices = matches.FindAll(match => !matches.Exists(other => ReferenceEquals(other.Rating, match)));
        if (choices.Count <= 1)
        {
            return choices.FirstOrDefault();
        }

        var paths = string.Join(", ", matches.Select(match => match.Path));
        throw new ArgumentException(
            $"{panel.Model} has several limits named {UserText.Quote(name)}. Write one of these: {paths}.",
            nameof(name)
        );
    }

    private List<PlacedLimit> All()
    {
        var ratings = panel.Table(TableKind.AbsoluteMaximum).Limits.Select(PlaceRating).ToList();
        var rows = panel
            .Tables.Where(table => table.Kind != TableKind.AbsoluteMaximum)
            .SelectMany(table => table.Limits.Select(limit => PlaceRow(limit, table.Kind, ratings)));
        var timings = panel.Modes.SelectMany(mode => mode.Limits.Select(limit => PlaceTiming(limit, mode)));
        return [.. ratings, .. rows, .. timings, .. panel.Power.Delays.Select(PlaceDelay)];
    }

    private PlacedLimit PlaceRating(Limit limit) =>
        new(limit, $"the absolute maximum rating of {panel.Model}", ["absolute-maximum", "AbsoluteMaximum"])
        {
            Caution = RatingCaution,
        };

    private PlacedLimit PlaceRow(Limit limit, TableKind table, List<PlacedLimit> ratings)
    {
        // Humidity in storage is not the humidity of a running panel, though both tables may use one key.
        var isOperating = table is not (TableKind.Storage or TableKind.Packing);
        var rating = ratings.Find(rated =>
            Lookup.Same(rated.Limit.Key, limit.Key) && rated.Limit.Unit.ConvertsTo(limit.Unit)
        );
        return new(limit, panel.Model, [Lookup.Fold(table.ToString())]) { Rating = isOperating ? rating : null };
    }

    private static PlacedLimit PlaceTiming(Limit limit, ModeSpec mode) =>
        new(limit, mode.ToString(), [$"modes.{mode.Name}", mode.Name]) { Caution = ModeCaution };

    private PlacedLimit PlaceDelay(Limit limit) =>
        new(limit, panel.Model, ["power.delays", "power"])
        {
            Caution = panel.Power.Rules.Count > 0 ? DelayCaution : null,
        };
}
