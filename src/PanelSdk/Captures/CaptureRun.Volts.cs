namespace PanelSdk;

// What only a capture in volts can show.
internal sealed partial class CaptureRun
{
    private readonly List<RampWatch> _ramps = [];
    private readonly Dictionary<string, TimeSpan> _dischargedFor = [];

    /// <summary>Starts a watch for each ramp that the sequences give this signal.</summary>
    public List<RampWatch> WatchRamps(string signal)
    {
        var steps = _power
            .Sequences.SelectMany(sequence => sequence.Steps)
            .Where(step => step.Ramp is not null && step.Edge.Signal == signal)
            .GroupBy(step => (step.Ramp, step.Edge))
            .Select(alike => alike.First());
        var ramps = steps
            .Select(step => new RampWatch(AsPrinted(_limits[_power.IndexOf(step.Ramp!)]), step.Edge))
            .ToList();
        _ramps.AddRange(ramps);
        return ramps;
    }

    /// <summary>Says how long a supply was discharged before its next edge. Zero means that it never was.</summary>
    public void SetDischargedTime(string signal, TimeSpan duration) => _dischargedFor[signal] = duration;
}
