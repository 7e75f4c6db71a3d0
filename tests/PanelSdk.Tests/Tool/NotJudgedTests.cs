using PanelSdk.Formats;

namespace PanelSdk.Tests;

/// <summary>Reports claim no more than the datasheet's limits support.</summary>
public class NotJudgedTests : ToolRig
{
    private const string OnlyTypical = """
        format: 1
        model: P
        modes:
          A:
            h-active: 800
            v-active: 480
            clock: { typ: 33.3, unit: MHz }
            h-total: { typ: 1056 }
            v-total: { typ: 525 }
        """;

    private static readonly string OnlyClockRange = OnlyTypical.Replace("typ: 33.3", "min: 30, max: 40");

    public NotJudgedTests()
    {
        Write("typical.panel.yaml", OnlyTypical);
        Write("clock.panel.yaml", OnlyClockRange);
        Write("fast.conf", "Modeline \"fast\" 133 800 840 888 1056 480 493 496 525\n");
    }

    [Theory]
    [InlineData("--frame-rate 240")]
    [InlineData("@fast.conf")]
    public void Typical_values_alone_judge_nothing(string timing)
    {
        var text = Run(0, $"check @typical.panel.yaml {timing}");
        var json = Json(0, $"check @typical.panel.yaml {timing}");

        Assert.StartsWith("Not judged:", text);
        Assert.Contains("nothing was judged", text);
        Assert.DoesNotContain("legal", text, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(("notJudged", null), ((string?)json["verdict"], (bool?)json["legal"]));
        Assert.Null(json["timings"]![0]!["legal"]);
    }

    [Fact]
    public void The_libraries_say_the_same()
    {
        var panel = SpecAssert.Valid(OnlyTypical);
        var review = TimingReview.ByFrameRate(panel.Modes, frameRateHz: 240);

        Assert.Equal(PanelVerdict.NotJudged, review.Verdict);
        Assert.Contains("nothing was judged", review.ToString());
        Assert.Null(Assert.Single(ImportedPanel.Read(PathOf("fast.conf")).Check(panel)).Passed);
    }

    [Fact]
    public void A_legal_timing_names_what_had_no_limit()
    {
        var text = Run(0, "check @clock.panel.yaml --frame-rate 60");

        Assert.StartsWith("Legal:", text);
        Assert.Contains("Not judged: frame-rate, h-total and v-total.", text);
        Assert.DoesNotContain("Not judged", Run(0, "check V500HJ1-PE8 --frame-rate 60"));
    }

    [Theory]
    [InlineData("show @clock.panel.yaml", true)]
    [InlineData("sheet @clock.panel.yaml", true)]
    [InlineData("export @clock.panel.yaml --format dts", true)]
    [InlineData("export @clock.panel.yaml --format c", true)]
    [InlineData("export @clock.panel.yaml --format c --clock 33MHz", false)]
    [InlineData("show @typical.panel.yaml", false)]
    public void A_typical_value_of_ours_is_marked_where_it_is_used(string command, bool isMarked) =>
        Assert.Equal(isMarked, Run(0, command).Contains("gives no typical clock, so PanelSdk chose it"));
}
