using PanelSdk.Controllers;

namespace PanelSdk.Tool;

/// <summary>What <c>show</c> and <c>list</c> print for a controller.</summary>
internal sealed class ControllerJson(ControllerSpec controller)
{
    public string Model => controller.Model;

    public string? Vendor => controller.Vendor;

    public string? Description => controller.Description;

    public string? Reference => controller.Reference;

    public IEnumerable<LinkChoiceJson> Link =>
        controller.Link.Select(choice => new LinkChoiceJson(choice.Key, choice.Words, choice.Citation));

    public IEnumerable<ControllerLimitJson> Limits => controller.Limits.Select(limit => new ControllerLimitJson(limit));

    public ClockTreeJson? Clocks => controller.Clocks is { } tree ? new(tree) : null;

    public IEnumerable<string> Gaps => controller.Gaps;
}

internal sealed record LinkChoiceJson(string Key, IEnumerable<string> Values, string? Cite);

internal sealed class ControllerLimitJson(ControllerLimit limit)
{
    public string Key => limit.Key;

    public PanelUnit Unit => limit.Unit;

    public decimal? Min => limit.Min;

    public decimal? Max => limit.Max;

    public int Multiple => limit.Multiple;

    public string? Cite => limit.Citation;
}

internal sealed class ClockTreeJson(ClockTree tree)
{
    public IEnumerable<ClockInputJson> Inputs =>
        tree.Inputs.Select(input => new ClockInputJson(input.Name, input.FrequencyHz, input.Citation));

    public IEnumerable<ClockStageJson> Stages => tree.Stages.Select(stage => new ClockStageJson(stage));

    public string? Assumes => tree.Assumption;
}

internal sealed record ClockInputJson(string Name, long FrequencyHz, string? Cite);

internal sealed class ClockStageJson(ClockStage stage)
{
    public string Name => stage.Name;

    public bool Multiplies => stage.Multiplies;

    public int Min => stage.Least;

    public int Max => stage.Most;

    public IEnumerable<int>? Values => stage.IsRange ? null : stage.Factors;

    public int MaxDenominator => stage.MostDenominator;

    public bool Truncates => stage.Truncates;

    public long? MinOutputHz => stage.LeastOutputHz;

    public long? MaxOutputHz => stage.MostOutputHz;

    public string? Cite => stage.Citation;
}
