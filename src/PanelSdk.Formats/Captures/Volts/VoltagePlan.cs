using System.Globalization;

namespace PanelSdk.Formats;

/// <summary>How one channel's volts are read: its thresholds, and whether it shows a supply.</summary>
internal sealed class VoltagePlan
{
    // Datasheets count from 90% of a supply. It goes off at 80%, so that noise or a permitted dip is no edge.
    private const double SupplyOnShare = 0.9;
    private const double SupplyOffShare = 0.8;
    private const double LogicHighShare = 0.6;
    private const double LogicLowShare = 0.4;

    // A channel this near to the spec's range shows the supply, though perhaps a faulty one.
    private const double RangeMargin = 0.1;

    private readonly BoundChannel _channel;

    public VoltagePlan(VoltageSurvey survey, PowerSpec power, IReadOnlyList<LimitTable> tables)
    {
        _channel = survey.Channel;
        SettledVolts = survey.SettledVolts;
        WhyNoSupply = WhyNotReadAsSupply(power, tables);
        WhyNoRamp = survey.IsClipped
            ? $"{Signal} leaves the oscilloscope's range, so its level is unknown."
            : WhyNoSupply;
        Thresholds = _channel.Mapping.Thresholds ?? OurThresholds();
    }

    public string Signal => _channel.Signal.Key;

    public double SettledVolts { get; }

    /// <summary>Null if none are given and the channel stays near ground.</summary>
    public VoltageThresholds? Thresholds { get; }

    /// <summary>Null if its ramps can be measured.</summary>
    public string? WhyNoRamp { get; }

    /// <summary>Whether its time off counts only while it is discharged. Given thresholds decide that themselves.</summary>
    public bool ShowsDischarge => WhyNoRamp is null && _channel.Mapping.Thresholds is null;

    /// <summary>What the report says about the thresholds.</summary>
    public string Note
    {
        get
        {
            var opening = $"{Signal} is read as volts from channel {UserText.Quote(_channel.Mapping.Channel)}";
            if (Thresholds is not { } used)
            {
                return $"{opening}, which stays within {Text(VoltageHistogram.LeastVolts)} of ground. "
                    + "It is not judged: check the probe, or give thresholds.";
            }

            var origin = _channel.Mapping.Thresholds is null
                ? $"These thresholds are ours, from its settled level of {Text(SettledVolts)}."
                : "These thresholds were given.";
            return $"{opening}: high at {Text(used.HighVolts)}, low again past {Text(used.LowVolts)}. {origin}";
        }
    }

    private string? WhyNoSupply { get; }

    private static string Text(double volts) => volts.ToString("G4", CultureInfo.InvariantCulture) + " V";

    private VoltageThresholds? OurThresholds()
    {
        if (SettledVolts is 0)
        {
            return null;
        }

        return WhyNoSupply is null
            ? new(SupplyOffShare * SettledVolts, SupplyOnShare * SettledVolts)
            : new(LogicLowShare * SettledVolts, LogicHighShare * SettledVolts);
    }

    private string? WhyNotReadAsSupply(PowerSpec power, IReadOnlyList<LimitTable> tables)
    {
        if (SettledVolts is 0)
        {
            return $"{Signal} stays near ground.";
        }

        if (_channel.Mapping.ActiveLow || !IsSupply(power))
        {
            return $"The channel of {Signal} is read as a logic line, and not as a supply.";
        }

        var ranges = tables
            .Where(table => table.Kind != TableKind.AbsoluteMaximum)
            .SelectMany(table => table.Limits)
            .Where(limit => limit.Unit == PanelUnit.Volts && Lookup.Same(limit.Key, Signal))
            .ToList();
        return ranges.Count == 0 || ranges.Exists(IsNear)
            ? null
            : $"{Signal} settles at {Text(SettledVolts)}, and the panel takes {LimitText.Range(ranges[0])}. "
                + "Either the supply is wrong, or the channel shows something else, such as its enable line.";
    }

    private bool IsSupply(PowerSpec power)
    {
        var steps = power.Sequences.SelectMany(sequence => sequence.Steps);
        var hasRamp = steps.Any(step => step.Ramp is not null && step.Edge.Signal == Signal);
        return hasRamp || (Mentions("supply") && !Mentions("enable"));

        bool Mentions(string word) => _channel.Signal.Text.Contains(word, StringComparison.OrdinalIgnoreCase);
    }

    private bool IsNear(Limit range)
    {
        var margin = Math.Abs(SettledVolts) * RangeMargin;
        var least = (double?)(range.Min ?? range.Typ) ?? double.MinValue;
        var most = (double?)(range.Max ?? range.Typ) ?? double.MaxValue;
        return SettledVolts + margin >= least && SettledVolts - margin <= most;
    }
}
