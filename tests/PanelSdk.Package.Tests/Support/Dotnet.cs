using System.Diagnostics;

namespace PanelSdk.Package.Tests;

/// <summary>Runs the <c>dotnet</c> command as a user would in a terminal.</summary>
internal static class Dotnet
{
    /// <summary>The project's address in these builds. The name is reserved for examples, and nothing opens it.</summary>
    public const string RepositoryUrl = "https://git.example/panel-sdk";

    private static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(15);

    public static Task<CommandResult> RunAsync(string directory, string packageCache, params string[] arguments) =>
        RunProgramAsync("dotnet", directory, packageCache, arguments);

    public static async Task<CommandResult> RunProgramAsync(
        string program,
        string directory,
        string packageCache,
        params string[] arguments
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test run's own MSBuild settings must not reach the child.
        foreach (
            var name in start
                .Environment.Keys.Where(name =>
                    name.TrimStart('_').StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)
                )
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_TieredPGO"] = "0";
        start.Environment["DOTNET_gcConcurrent"] = "0";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["NUGET_PACKAGES"] = packageCache;
        start.Environment["NuGetAudit"] = "false";
        start.Environment["PanelSdkRepositoryUrl"] = RepositoryUrl;

        using var process = Process.Start(start)!;
        using var hang = new CancellationTokenSource(HangLimit);
        using var stop = hang.Token.Register(() => process.Kill(entireProcessTree: true));
        var streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(hang.Token),
            process.StandardError.ReadToEndAsync(hang.Token)
        );
        await process.WaitForExitAsync(hang.Token);
        return new(process.ExitCode, string.Concat(streams).ReplaceLineEndings("\n"));
    }
}
