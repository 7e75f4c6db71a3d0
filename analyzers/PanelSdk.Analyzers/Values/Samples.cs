namespace PanelSdk.Analyzers;

/// <summary>Stands in for a run of values that is too long to try one by one.</summary>
internal static class Samples
{
    /// <summary>The steps of one sweep that are each tried.</summary>
    public const int MostSteps = 2048;

    /// <summary>
    /// All the values if they are few enough. Otherwise the first, an unknown value that stands for those left out, and
    /// evenly spaced ones up to the last.
    /// </summary>
    public static IReadOnlyList<Value> Of(long count, int most, Func<long, Value> valueAt)
    {
        if (count <= most)
        {
            return [.. Enumerable.Range(0, (int)count).Select(index => valueAt(index))];
        }

        List<Value> samples = [valueAt(0), Value.Unknown(new(new LeftOut()), Inputs.ChangingState)];
        for (var sample = 1; sample <= most; sample++)
        {
            samples.Add(valueAt((long)((decimal)(count - 1) * sample / most)));
        }

        return samples;
    }

    public static bool StandsForThoseLeftOut(Subject? subject) => subject?.Key is LeftOut;

    private sealed class LeftOut;
}
