using PanelSdk.Patterns;
using PanelSdk.Wire;

namespace PanelSdk.Tests.Patterns;

public class TestPatternTests
{
    [Theory]
    [InlineData("white", 3, 2, 1023, 1023, 1023)]
    [InlineData("black", 3, 2, 0, 0, 0)]
    [InlineData("RED", 3, 2, 1023, 0, 0)]
    [InlineData("green", 3, 2, 0, 1023, 0)]
    [InlineData("blue", 3, 2, 0, 0, 1023)]
    [InlineData("horizontal-stripes", 1, 0, 1023, 1023, 1023)]
    [InlineData("horizontal-stripes", 0, 1, 0, 0, 0)]
    [InlineData("vertical_stripes", 0, 1, 1023, 1023, 1023)]
    [InlineData("vertical-stripes", 1, 0, 0, 0, 0)]
    [InlineData("gray-ramp", 0, 0, 0, 0, 0)]
    [InlineData("Grey ramp", 1023, 0, 1023, 1023, 1023)]
    [InlineData("color-ramps", 100, 0, 100, 0, 0)]
    [InlineData("color-ramps", 512, 1, 0, 512, 0)]
    [InlineData("colour-ramps", 1022, 2, 0, 0, 1022)]
    public void A_pattern_shows_what_its_name_says(string name, int x, int y, int red, int green, int blue)
    {
        var frame = new Pixel[1024 * 3];

        TestPattern.Find(name)!.Draw(frame, 1024, 3, 1);

        Assert.Equal(new Pixel(red, green, blue), frame[(y * 1024) + x]);
    }

    [Fact]
    public void Every_pattern_is_found_by_name_and_fills_an_awkward_size()
    {
        var stale = new Pixel(1, 2, 3);
        foreach (var pattern in TestPattern.All)
        {
            Assert.Same(pattern, TestPattern.Find(pattern.Name));
            foreach (var (width, height, lanes) in new[] { (1, 1, 1), (37, 11, 3), (70, 9, 64) })
            {
                var frame = Enumerable.Repeat(stale, width * height).ToArray();
                pattern.Draw(frame, width, height, lanes);
                Assert.DoesNotContain(stale, frame);
            }
        }

        Assert.Null(TestPattern.Find("plaid"));
    }

    [Fact]
    public void A_span_of_the_wrong_size_is_refused() =>
        Assert.Contains(
            "1920 × 1080",
            Assert
                .Throws<ArgumentException>(() => TestPattern.All[0].Draw(new Pixel[9], Wire.Links.LvdsPanel.Modes[0]))
                .Message
        );
}
