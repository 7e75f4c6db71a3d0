using System.Diagnostics;

namespace PanelSdk.Fuzz;

/// <summary>Runs one input. It throws for a crash and for a runaway allocation, and afl-fuzz sees a hang.</summary>
internal static class Trial
{
    // The inputs have a few kibibytes.
    private const long MostAllocatedBytes = 512 * 1024 * 1024;

    public static void Run(string target, Stream input)
    {
        using var copy = new MemoryStream();
        input.CopyTo(copy);

        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        Refusals.Allow(() => Targets.Get(target)(copy.ToArray()));
        var allocatedBytes = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        if (allocatedBytes > MostAllocatedBytes)
        {
            throw new InvalidOperationException($"{copy.Length} bytes of input allocated {allocatedBytes} bytes.");
        }
    }

    public static bool Replay(string target, string file)
    {
        using var input = File.OpenRead(file);
        var watch = Stopwatch.StartNew();
        try
        {
            Run(target, input);
            Console.WriteLine($"{file}: fine, in {watch.ElapsedMilliseconds} ms");
            return true;
        }
        catch (Exception error)
        {
            Console.WriteLine($"{file}: {error}");
            return false;
        }
    }
}
