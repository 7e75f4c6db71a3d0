namespace PanelSdk.Analyzers;

internal static class Bisection
{
    /// <summary>For how many of the first indexes a test holds. Once it fails, it must fail for all that follow.</summary>
    public static int CountWhile(int count, Func<int, bool> holds)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = holds(middle) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
