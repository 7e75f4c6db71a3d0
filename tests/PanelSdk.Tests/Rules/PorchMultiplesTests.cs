namespace PanelSdk.Tests;

public class PorchMultiplesTests
{
    [Theory]
    [InlineData(2100, 1, 2, 2, 2001)] // Two even parts make no odd sum.
    [InlineData(2101, 2, 1, 1, 2000)] // The front porch would be 101.
    [InlineData(2101, 2, 2, 2, 2000)]
    public void A_blanking_that_no_multiples_make_is_ruled_out_without_a_search(
        int blank,
        int front,
        int sync,
        int back,
        int syncAndBack
    )
    {
        WeightedSum rule = new(FrontFactor: 0, SyncFactor: 1, BackFactor: 1, syncAndBack, syncAndBack);

        Assert.False(PorchMultiples.MayMake(blank, new(front, sync, back), [rule]));
    }

    [Fact]
    public void Porches_that_exist_are_never_ruled_out()
    {
        var random = new Random(16);
        for (var round = 0; round < 5_000; round++)
        {
            var multiples = new Porches(random.Next(1, 9), random.Next(1, 9), random.Next(1, 9));
            var porches = new Porches(
                multiples.Front * random.Next(20),
                multiples.Sync * random.Next(20),
                multiples.Back * random.Next(20)
            );
            var (front, sync, back) = (random.Next(-3, 4), random.Next(-3, 4), random.Next(-3, 4));
            var sum = (front * porches.Front) + (sync * porches.Sync) + (back * porches.Back);
            var rule = new WeightedSum(front, sync, back, sum - random.Next(2), sum + random.Next(2));

            Assert.True(PorchMultiples.MayMake(porches.Sum, multiples, [rule]), $"{porches} in {multiples}, {rule}");
        }
    }
}
