namespace PanelSdk.Formats;

/// <summary>Joins runs of samples that each have times of their own.</summary>
internal static class SampleMerge
{
    public static IEnumerable<Sample> ByTime(List<IEnumerable<Sample>> runs) => runs is [var only] ? only : Merge(runs);

    private static IEnumerable<Sample> Merge(List<IEnumerable<Sample>> runs)
    {
        var readers = runs.ConvertAll(run => run.GetEnumerator());
        try
        {
            var unfinished = readers.FindAll(reader => reader.MoveNext());
            while (unfinished.MinBy(reader => reader.Current.Time) is { } earliest)
            {
                yield return earliest.Current;
                if (!earliest.MoveNext())
                {
                    unfinished.Remove(earliest);
                }
            }
        }
        finally
        {
            readers.ForEach(reader => reader.Dispose());
        }
    }
}
