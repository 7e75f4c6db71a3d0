using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using PanelSdk.Tool;

namespace PanelSdk.Tests;

/// <summary>Runs the tool in this process, with a folder for its files. In a command, <c>@name</c> is a file there.</summary>
/// <remarks>Where <c>PANEL_BINARY</c> names a program, that runs instead.</remarks>
public abstract class ToolRig : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("panel-").FullName;

    protected string[] Files =>
        [.. Directory.GetFiles(_folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public void Dispose()
    {
        Directory.Delete(_folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(_folder, name);

    protected void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    /// <summary>Asserts the exit code, and returns standard output or, for exit code 2, standard error.</summary>
    protected string Run(int exitCode, string command, bool isColored = false)
    {
        var (output, errors) = (new StringWriter(), new StringWriter());
        string[] arguments =
        [
            .. command
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word[0] == '@' ? PathOf(word[1..]) : word),
        ];

        // A program colours only a terminal, which a test cannot give it.
        var actual =
            Environment.GetEnvironmentVariable("PANEL_BINARY") is { } binary && !isColored
                ? RunProgram(binary, arguments, output, errors)
                : CommandLine.Run(arguments, new(output, errors, isColored));

        Assert.True(actual == exitCode, $"'{command}' gave {actual}:\n{output}{errors}");
        return (exitCode == 2 && !arguments.Contains("--json") ? errors : output).ToString();
    }

    protected JsonNode Json(int exitCode, string command) => JsonNode.Parse(Run(exitCode, command + " --json"))!;

    private static int RunProgram(string binary, string[] arguments, TextWriter output, TextWriter errors)
    {
        var start = new ProcessStartInfo(binary, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start)!;
        var printedErrors = process.StandardError.ReadToEndAsync();
        output.Write(process.StandardOutput.ReadToEnd());
        errors.Write(printedErrors.Result);
        process.WaitForExit();
        return process.ExitCode;
    }
}
