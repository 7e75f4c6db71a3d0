using System.Diagnostics;

namespace PanelSdk.Tests;

/// <summary>A program on the PATH that a test compares us with.</summary>
internal static class OutsideTool
{
    /// <summary>Null if it is not installed.</summary>
    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);

    public static string? SkipReason(string[] names) =>
        Array.Find(names, name => Find(name) is null) is { } missing ? $"{missing} is not on the PATH." : null;

    public static async Task<(int ExitCode, string Output, string Errors)> RunAsync(
        string name,
        params string[] arguments
    )
    {
        using var process = Process.Start(
            new ProcessStartInfo(Find(name) ?? name, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var stop = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await errors);
    }
}

/// <summary>A fact that is skipped, with the reason, where a tool is missing.</summary>
internal sealed class ToolFactAttribute : FactAttribute
{
    public ToolFactAttribute(params string[] tools) => Skip = OutsideTool.SkipReason(tools);
}

/// <summary>A theory that is skipped, with the reason, where a tool is missing.</summary>
internal sealed class ToolTheoryAttribute : TheoryAttribute
{
    public ToolTheoryAttribute(params string[] tools) => Skip = OutsideTool.SkipReason(tools);
}
