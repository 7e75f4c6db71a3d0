namespace PanelSdk.Tests;

public class PorchSplitTests
{
    private const int Active = 100;
    private const int Largest = 14;

    private static readonly (string Text, Func<Porches, int> Value)[] Sums =
    [
        ("h-sync + h-back-porch", porches => porches.Sync + porches.Back),
        ("h-front-porch + h-sync", porches => porches.Front + porches.Sync),
        ("h-front-porch - h-back-porch", porches => porches.Front - porches.Back),
        ("h-back-porch + h-back-porch - h-sync", porches => (2 * porches.Back) - porches.Sync),
    ];

    [Fact]
    public void A_split_has_the_legal_sync_that_is_nearest_to_the_wanted_one()
    {
        var random = new Random(16);
        var splits = 0;
        for (var round = 0; round < 1000; round++)
        {
            var (equal, most) = (random.GetItems(Sums, 1)[0], random.GetItems(Sums, 1)[0]);
            var (equalTo, atMost, blank) = (random.Next(Largest), random.Next(Largest), random.Next(2 * Largest));
            var rules = RulesWith($"{equal.Text} = {equalTo}", $"{most.Text} <= {atMost}");
            var wanted = new Porches(Front: 1, Sync: random.Next(Largest), Back: 1);
            var legal = AllSplitsOf(blank).Where(each => equal.Value(each) == equalTo && most.Value(each) <= atMost);

            var split = rules.Split(Active + blank, wanted);

            var nearest = legal.Min(each => (int?)Math.Abs(each.Sync - wanted.Sync));
            Assert.Equal(nearest, split is { } found ? Math.Abs(found.Sync - wanted.Sync) : null);
            splits += split is null ? 0 : 1;
        }

        // Both outcomes must be common.
        Assert.InRange(splits, 200, 800);
    }

    private static IEnumerable<Porches> AllSplitsOf(int blank) =>
        from sync in Enumerable.Range(0, Largest + 1)
        from back in Enumerable.Range(0, Largest + 1)
        where blank - sync - back is >= 0 and <= Largest
        select new Porches(blank - sync - back, sync, back);

    private static PorchRules RulesWith(params string[] rules)
    {
        static Limit Porch(string key) => new("Porch", key, PanelUnit.Clocks) { Min = 0, Max = Largest };

        var axis = new AxisSpec(
            Active,
            new("Total", "h-total", PanelUnit.Clocks),
            Blank: null,
            Porch("h-front-porch"),
            Porch("h-sync"),
            Porch("h-back-porch"),
            rules.Select(rule => new LimitRule(rule)).ToValueList()
        );
        return new("M", axis, horizontal: true);
    }
}
