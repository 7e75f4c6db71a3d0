namespace PanelSdk;

internal static class Divisors
{
    public static long GreatestCommon(long left, long right)
    {
        while (right != 0)
        {
            (left, right) = (right, left % right);
        }

        return left;
    }
}
